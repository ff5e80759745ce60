// Package mask rewrites values: it replaces what the scanner finds, hides parts of messages, and truncates.
package mask

import (
	"fmt"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Masker holds compiled settings, and is safe to share.
type Masker struct {
	// all finds everything that is on. Where some findings are only counted, masked and counted
	// divide it between them, so that a finding that stays can shield none that overlaps it.
	all, masked, counted *finder
	hmacKey              []byte
}

// finder is a set of detectors with the replacement of each kind.
type finder struct {
	detectors *scan.Detectors
	// styles and markers are indexed by kind.
	styles  []style
	markers []string
}

// style is how a marker is written.
type style uint8

const (
	typedStyle style = iota
	plainStyle
	hmacStyle
	last4Style
)

var styles = map[string]style{config.ReplacePlain: plainStyle, config.ReplaceHMAC: hmacStyle, config.ReplaceLast4: last4Style}

// Compiler makes maskers. Those that search for the same things share their detectors.
type Compiler struct {
	compiled map[string]*scan.Detectors
}

// Compile compiles valid settings.
func (c *Compiler) Compile(settings *config.Masking) (m *Masker, err error) {
	options := settings.ScanOptions()
	m = &Masker{hmacKey: []byte(settings.HMACKey)}
	if m.all, err = c.finder(settings, options); err != nil {
		return nil, err
	}
	masked, counted := only(settings, options, false), only(settings, options, true)
	if len(masked.Disable) == len(options.Disable) && len(counted.Patterns) == 0 {
		m.masked = m.all
		return m, nil
	}
	if m.masked, err = c.finder(settings, masked); err != nil {
		return nil, err
	}
	m.counted, err = c.finder(settings, counted)
	return m, err
}

// Counts reports whether some findings are only counted.
func (m *Masker) Counts() bool { return m.counted != nil }

// only narrows the options to the detectors and patterns that are counted, or to the others.
func only(settings *config.Masking, options scan.Options, counted bool) scan.Options {
	others := slices.DeleteFunc(scan.DetectorNames(), func(name string) bool {
		return (config.ReplacementOf(settings, name) == config.ReplaceNone) == counted
	})
	options.Enable = slices.DeleteFunc(slices.Clone(options.Enable), func(name string) bool { return slices.Contains(others, name) })
	options.Disable = slices.Concat(options.Disable, others)
	options.Patterns = slices.DeleteFunc(slices.Clone(options.Patterns), func(p scan.Pattern) bool {
		return (config.ReplacementOfPattern(settings, p.Name) == config.ReplaceNone) != counted
	})
	return options
}

func (c *Compiler) finder(settings *config.Masking, options scan.Options) (*finder, error) {
	identity := fmt.Sprintf("%#v", options)
	detectors := c.compiled[identity]
	if detectors == nil {
		var err error
		if detectors, err = scan.Compile(options); err != nil {
			return nil, err
		}
		if c.compiled == nil {
			c.compiled = map[string]*scan.Detectors{}
		}
		c.compiled[identity] = detectors
	}
	f := &finder{detectors: detectors}
	for kind, name := range detectors.Names() {
		replacementOf := config.ReplacementOf
		if scan.IsPattern(scan.Kind(kind)) {
			replacementOf = config.ReplacementOfPattern
		}
		f.styles = append(f.styles, styles[replacementOf(settings, name)])
		f.markers = append(f.markers, fixedMarker(scan.Kind(kind), name, f.styles[kind]))
	}
	return f, nil
}
