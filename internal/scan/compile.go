package scan

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/pattern"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

// Options chooses what is found.
type Options struct {
	// Enable and Disable hold names from DetectorNames and Groups. A detector's own name beats its group's.
	Enable, Disable []string
	Patterns        []Pattern
	// Allow holds regular expressions. A finding that one of them matches whole is left alone.
	Allow []string
}

// Pattern is a user's own detector.
type Pattern struct {
	Name, Regex string
	// Group is the part of a match that is the finding. 0 is all of it.
	Group int
}

// Detectors is a compiled Options, safe to share between goroutines.
type Detectors struct {
	settings detect.Settings
	// types and names are indexed by kind.
	types []*detect.Type
	names []string
	// detectors starts with one for each decoder, which locates its parts.
	detectors []detect.Detector
	decoders  []detect.Decoder

	triggers
	// shortestText is the length below which only its field can make a text a finding.
	shortestText int
}

// Compile prepares the options for scanning.
func Compile(options Options) (*Detectors, error) { return builtIn.compile(options) }

func (c *catalog) compile(options Options) (*Detectors, error) {
	d := &Detectors{types: slices.Clone(c.types), decoders: c.decoders, shortestText: detect.ShortestFinding}
	d.settings = detect.Settings{Lexicon: c.lexicon, AnySecret: secret.Any.Kind}
	for _, t := range c.types {
		d.settings.Enabled = append(d.settings.Enabled, options.enables(t))
	}
	d.detectors = locators(c.decoders)
	var chosen []byte
	for i, detector := range c.detectors {
		if detector.Needs == nil || slices.ContainsFunc(detector.Needs, options.enables) {
			d.detectors, chosen = append(d.detectors, detector), append(chosen, byte(i))
		}
	}
	builtInCount := len(d.detectors)
	for _, p := range options.Patterns {
		t := &detect.Type{Name: p.Name, Class: detect.Personal, Kind: Kind(len(d.types))}
		detector, err := pattern.Compile(p.Regex, p.Group, t)
		if err != nil {
			return nil, fmt.Errorf("pattern %q: %w", p.Name, err)
		}
		d.types, d.settings.Enabled = append(d.types, t), append(d.settings.Enabled, true)
		d.detectors, d.shortestText = append(d.detectors, detector), 1
	}
	for _, t := range d.types {
		d.names = append(d.names, t.Name)
	}
	var err error
	if d.settings.Allows, err = compileAllow(options.Allow); err != nil {
		return nil, err
	}
	if err = d.wireTriggers(); err != nil {
		return nil, err
	}
	own, users := listenersOf(d.detectors[:builtInCount], 0), listenersOf(d.detectors, builtInCount)
	d.listeners = slices.Concat(own, users)
	d.settings.Filter = c.filterOf(string(chosen), d, soughtBy(own)).With(soughtBy(users), ordinary)
	return d, nil
}

var ordinary = kernel.Sample{Frames: lexicon.Frames, Text: lexicon.Ordinary}

// filterOf remembers the filter for each choice of built-in detectors, of which there are few, since making one is slow.
func (c *catalog) filterOf(choice string, d *Detectors, literals []kernel.Sought) *kernel.Filter {
	c.filtersLock.Lock()
	defer c.filtersLock.Unlock()
	if c.filters[choice] == nil {
		endings := c.lexicon.Endings(func(meaning lexicon.Meaning) bool { return d.settings.Judges[meaning] != nil })
		c.filters[choice] = kernel.NewFilter(buckets, literals, endings, ordinary)
	}
	return c.filters[choice]
}

// locators returns, for each decoder, the detector that locates its parts.
func locators(decoders []detect.Decoder) (detectors []detect.Detector) {
	for _, decoder := range decoders {
		detectors = append(detectors, detect.Detector{Trigger: decoder.Trigger, Confirm: decoder.Locate, Reach: detect.WholeText})
	}
	return detectors
}

func (o Options) enables(t *detect.Type) bool {
	for _, name := range []string{t.Name, t.Group} {
		if isOff := slices.Contains(o.Disable, name); name != "" && (isOff || slices.Contains(o.Enable, name)) {
			return !isOff
		}
	}
	return !t.OptIn
}

func compileAllow(expressions []string) (func(string) bool, error) {
	var list []*regexp.Regexp
	for _, expression := range expressions {
		allow, err := regexp.Compile(expression)
		if err != nil {
			return nil, fmt.Errorf("allow %q: %w", expression, err)
		}
		// The leftmost-longest match is the whole text, if any match is.
		allow.Longest()
		list = append(list, allow)
	}
	if list == nil {
		return nil, nil
	}
	return func(finding string) bool {
		finding = chars.Unescape(finding)
		return slices.ContainsFunc(list, func(allow *regexp.Regexp) bool {
			at := allow.FindStringIndex(finding)
			return at != nil && at[1]-at[0] == len(finding)
		})
	}, nil
}

// Names returns the name of each Kind. The caller must not change it.
func (d *Detectors) Names() []string { return d.names }
