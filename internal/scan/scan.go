// Package scan finds secrets and personal data in text. It knows nothing of the collector.
//
// This package is the engine. The kernel marks the few positions where a finding could be, the engine hands each to
// the detectors and decoders in catalog.go that asked for it, and then merges their findings and fits them to JSON.
// Text without a finding costs no allocation.
package scan

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/position"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/quotes"
)

type (
	// Finding is a range of the text that is to be replaced.
	Finding = detect.Finding
	// Kind identifies the detector or pattern behind a finding.
	Kind = detect.Kind
	// Mode adapts one search to the place that the text came from.
	Mode = detect.Mode
	// Field is what a name says about its value.
	Field = lexicon.Field
	// Command reads a list of arguments.
	Command = position.Command
)

// What masking writes, and scanning does not read as text.
const (
	Hidden          = marker.Hidden
	RedactedMarker  = marker.Redacted
	TruncatedMarker = marker.Truncated
)

// Scanner holds the buffers of one goroutine.
type Scanner struct {
	detect.Cursor
	detectors *Detectors
	search    *kernel.Search
	hits      []kernel.Hit
	// resumes holds each detector's and decoder's. It is stale until started is set.
	resumes []int
	started bool
	// runEnd is the end of the last run that was visited.
	runEnd int
	// yielding, pieces and quotes serve the merging and fitting of findings.
	yielding, pieces []Finding
	quotes           quotes.Tracker
	// budget is shared by all layers. See limits.go.
	budget *int

	// inner scans what is decoded.
	inner   *Scanner
	decoded []byte
}

// NewScanner returns a scanner for one goroutine.
func (d *Detectors) NewScanner() *Scanner {
	s := &Scanner{detectors: d, search: new(kernel.Search), resumes: make([]int, len(d.detectors)), budget: new(int)}
	s.Settings, s.Parts = &d.settings, make([][]chars.Range, len(d.decoders))
	return s
}

// Find returns the findings in order, without overlaps. Replacing them leaves
// JSON valid at every depth. The slice is valid until the next call.
func (s *Scanner) Find(text string, mode Mode) []Finding {
	*s.budget = mostRereads*len(text) + leastBudget
	s.collect(text, mode)
	if len(s.Found) > 0 {
		s.fitToJSON()
	}
	found := s.Found
	s.release()
	return found
}

// release lets go of the text, and of buffers that have grown large.
func (s *Scanner) release() {
	if len(s.Text) > mostKeptBytes {
		s.decoded, s.Buffers = nil, [len(s.Buffers)][]byte{}
	}
	if s.Text = ""; cap(s.Found) > detect.ManyFindings {
		s.Found, s.yielding = nil, nil
	}
}

// FieldNamed reads the name of an attribute or a map entry.
func FieldNamed(name string) Field { return lexicon.Standard.FieldNamed(name) }

// Kernel names the implementation that finds candidates on this machine.
func Kernel() string { return kernel.Name() }

// IsMarkerName reports whether a pattern's name can stand in a marker.
func IsMarkerName(name string) bool { return marker.IsName(name) }

// IsMarker reports whether a text is one marker and nothing else.
func IsMarker(text string) bool { return text != "" && marker.End(text, 0) == len(text) }

// MarkerStart returns the start of the marker that a cut at i would split, or i.
func MarkerStart(text string, i int) int { return marker.Start(text, i) }
