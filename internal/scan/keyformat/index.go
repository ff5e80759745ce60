// Package keyformat finds keys and tokens by their prefix or shape, with no name beside them.
//
// A format is one row in a file named rows_*.go. The formats of the first release stand apart, in released*.go.
package keyformat

import (
	"fmt"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// Index is compiled formats.
type Index struct {
	// Types has one for each name. Rows of one name share it.
	Types []*detect.Type

	prefixes   prefixTable
	unprefixed landmarks
	released   releasedUnprefixed
	// short holds the prefixes of keys that can be too short to hold one of the kernel's runs.
	short []kernel.Literal
}

// NewIndex compiles the released formats and the given ones. It refuses a row that no trigger reaches.
func NewIndex(formats []Format) (*Index, error) {
	x, types := &Index{}, map[string]*detect.Type{}
	typeNamed := func(name string, added bool) *detect.Type {
		if types[name] == nil {
			types[name] = &detect.Type{Name: name, Added: added}
			x.Types = append(x.Types, types[name])
		}
		return types[name]
	}
	for i := range Released {
		x.addReleased(&Released[i], typeNamed(Released[i].Name, false))
	}
	for _, f := range formats {
		found := typeNamed(f.Name, true)
		if !found.Added {
			return nil, fmt.Errorf("%s: a new format under a released name would change stored pseudonyms", f.Name)
		}
		if err := x.add(f, found); err != nil {
			return nil, err
		}
	}
	return x, nil
}

func (x *Index) add(f Format, found *detect.Type) error {
	const shortestPrefix, shortestLiteral = 2, 3
	m, err := newMatcher(f, found)
	if err != nil {
		return err
	}
	if f.Prefixes == "" {
		offset, literal := m.parts.landmark()
		if literal == "" || f.Trust != Weak || m.parts.longestRun("") < kernel.ShortestRun {
			return fmt.Errorf("%s: without a prefix, a key must be weak, and needs a literal at a fixed place and a run of %d characters", f.Name, kernel.ShortestRun)
		}
		m.landmark = literal
		mark := x.unprefixed.add(offset, literal[:1])
		mark.matchers = append(mark.matchers, m)
	}
	for prefix := range strings.FieldsSeq(f.Prefixes) {
		isShort := m.parts.longestRun(prefix) < kernel.ShortestRun
		if len(prefix) < shortestPrefix || isShort && len(prefix) < shortestLiteral {
			return fmt.Errorf("%s: the prefix %q is too short to be found", f.Name, prefix)
		}
		if isShort {
			x.short = append(x.short, kernel.Exactly(prefix))
		}
		x.prefixes.add(entry{prefix: prefix, matcher: m})
	}
	return nil
}

// Detectors returns those that find the formats.
func (x *Index) Detectors() []detect.Detector {
	detectors := []detect.Detector{
		{Trigger: detect.Trigger{Shape: detect.Run | detect.PlainRun}, Confirm: x.visitRun},
		{Trigger: detect.On(kernel.Sequence(chars.Digits.String(), "Q", "~")), Confirm: x.released.visitTilde},
	}
	if x.short != nil {
		detectors = append(detectors, detect.Detector{Trigger: detect.On(x.short...), Confirm: x.visitShort})
	}
	return detectors
}
