package scan

import (
	"fmt"
	"regexp"
	"slices"
)

// Options chooses what is found.
type Options struct {
	// Enable and Disable hold names from DetectorNames.
	Enable, Disable []string
	Patterns        []Pattern
	// Allow holds regular expressions. A finding that one of them matches whole is left alone.
	Allow []string
}

// Pattern is a user's own detector.
type Pattern struct{ Name, Regex string }

// Detectors is a compiled Options, safe to share between goroutines.
type Detectors struct {
	names    []string
	enabled  []bool
	patterns []pattern
	literals literalFilter
	allow    []*regexp.Regexp
}

// Compile prepares the options for scanning.
func Compile(options Options) (*Detectors, error) {
	d := &Detectors{}
	for kind, detector := range builtIn {
		on := Kind(kind) != ipAddress || slices.Contains(options.Enable, detector.name)
		d.names = append(d.names, detector.name)
		d.enabled = append(d.enabled, on && !slices.Contains(options.Disable, detector.name))
	}
	for _, p := range options.Patterns {
		compiled, err := compilePattern(p.Regex, Kind(len(d.names)))
		if err != nil {
			return nil, fmt.Errorf("pattern %q: %w", p.Name, err)
		}
		d.patterns = append(d.patterns, compiled)
		d.names, d.enabled = append(d.names, p.Name), append(d.enabled, true)
	}
	d.literals = newLiteralFilter(d.patterns)
	for _, expression := range options.Allow {
		allow, err := regexp.Compile(expression)
		if err != nil {
			return nil, fmt.Errorf("allow %q: %w", expression, err)
		}
		// The leftmost-longest match is the whole text, if any match is.
		allow.Longest()
		d.allow = append(d.allow, allow)
	}
	return d, nil
}

// Names returns the name of each Kind. The caller must not change it.
func (d *Detectors) Names() []string { return d.names }

// IsPattern reports whether a kind is a user's pattern.
func (k Kind) IsPattern() bool { return int(k) >= len(builtIn) }

func (d *Detectors) allows(finding string) bool {
	finding = unescape(finding)
	for _, allow := range d.allow {
		if at := allow.FindStringIndex(finding); at != nil && at[1]-at[0] == len(finding) {
			return true
		}
	}
	return false
}
