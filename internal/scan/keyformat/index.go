// Package keyformat finds keys and tokens by their prefix or shape, with no name beside them.
package keyformat

import (
	"fmt"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// shortestUnprefixed is the least length of any format that has no prefix.
const shortestUnprefixed = 32

// Index is compiled formats.
type Index struct {
	// Types has one for each name. Rows of one name share it.
	Types []*detect.Type

	// secondBytes has, for each first byte of a prefix, a bit for each second. It is small enough to stay in the cache.
	secondBytes [256]uint32
	byFirstByte [256][]row
	unprefixed  []row
	// short holds the prefixes of keys that can be too short to be one of the kernel's runs.
	short []kernel.Literal
}

type row struct {
	*Format
	prefix string
	found  *detect.Type
}

// NewIndex refuses a row that no trigger reaches.
func NewIndex(formats []Format) (*Index, error) {
	const shortestPrefix, shortestLiteral = 2, 3
	x := &Index{}
	for i := range formats {
		f := &formats[i]
		found := x.typeNamed(f.Name)
		if f.Prefixes == nil {
			if f.Extent == nil && f.Least < shortestUnprefixed {
				return nil, fmt.Errorf("%s: without a prefix, a key needs %d characters", f.Name, shortestUnprefixed)
			}
			x.unprefixed = append(x.unprefixed, row{f, "", found})
		}
		for _, prefix := range f.Prefixes {
			isShort := f.Extent == nil && len(prefix)-chars.Token.Start(prefix, len(prefix), 0)+f.Least < kernel.ShortestRun
			if len(prefix) < shortestPrefix || isShort && len(prefix) < shortestLiteral {
				return nil, fmt.Errorf("%s: the prefix %q is too short to be found", f.Name, prefix)
			}
			if isShort {
				x.short = append(x.short, kernel.Exactly(prefix))
			}
			x.secondBytes[prefix[0]] |= 1 << (prefix[1] & 31)
			x.byFirstByte[prefix[0]] = append(x.byFirstByte[prefix[0]], row{f, prefix, found})
		}
	}
	return x, nil
}

func (x *Index) typeNamed(name string) *detect.Type {
	at := slices.IndexFunc(x.Types, func(t *detect.Type) bool { return t.Name == name })
	if at < 0 {
		at, x.Types = len(x.Types), append(x.Types, &detect.Type{Name: name})
	}
	return x.Types[at]
}

// Detectors returns those that find the formats.
func (x *Index) Detectors() []detect.Detector {
	detectors := []detect.Detector{
		{Trigger: detect.Trigger{Shape: detect.Run | detect.PlainRun}, Confirm: x.visitRun},
		{Trigger: detect.On(kernel.Sequence(chars.Digits.String(), "Q", "~")), Confirm: x.visitTilde},
	}
	if x.short != nil {
		detectors = append(detectors, detect.Detector{Trigger: detect.On(x.short...), Confirm: x.visitShort})
	}
	return detectors
}
