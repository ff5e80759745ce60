//go:generate go -C ../../tools run ./asmgen -out ../internal/scan/kernels_amd64.s -stubs ../internal/scan/kernels_amd64.go -pkg scan

// Package scan finds secrets and personal data in text.
//
// One pass marks the few positions where a finding could be (candidates.go),
// and a detector looks at the text around each. Text without a finding costs no allocation.
package scan

import "slices"

// Finding is a range of the text that is to be replaced.
type Finding struct {
	Start, End int
	Kind       Kind
	// NumberDepth is 0, unless the range is a JSON number and so needs quotes
	// once replaced: then it is 1 in the outermost JSON, 2 in JSON inside that, and so on.
	NumberDepth uint8
}

// Quote returns what must stand on both sides of the finding's replacement.
func (f Finding) Quote() string {
	if f.NumberDepth == 0 {
		return ""
	}
	return escapedQuotes[len(escapedQuotes)-1<<(f.NumberDepth-1):]
}

// Mode adapts one search to the place that the text came from.
type Mode struct {
	// Field is what the name of the attribute or map entry says about its value.
	Field Field
	// SecretsOnly leaves personal data and users' patterns out.
	SecretsOnly bool
	// MaxImage is the length above which a base64 image is a finding.
	MaxImage int
}

// Scanner holds the buffers of one goroutine.
type Scanner struct {
	detectors     *Detectors
	mode          Mode
	text          string
	found, pieces []Finding
	// opaque holds media, inside which nothing is a finding.
	opaque []extent
	// escaped holds the parts of the text that must be read again with their escapes decoded.
	escaped []extent
	quotes  quoteTracker
	done    progress

	// layer counts the decodings between the caller's text and this scanner's.
	layer   int
	inner   *Scanner
	decoded []byte

	// matched holds, for each pattern, the position up to which it has been run.
	matched []int

	bitmaps bitmaps
	hits    hits
}

type extent struct{ start, end int }

// progress holds the position up to which each detector has read. Never going back keeps the time linear.
type progress struct {
	token, example, infix, jwt, number, field, media, blob, userinfo, pem int
}

// NewScanner returns a scanner for one goroutine.
func (d *Detectors) NewScanner() *Scanner {
	return &Scanner{detectors: d}
}

// Find returns the findings in order, without overlaps. Replacing them leaves
// JSON valid at every depth. The slice is valid until the next call.
func (s *Scanner) Find(text string, mode Mode) []Finding {
	s.collect(text, mode)
	if len(s.found) > 0 {
		s.fitToJSON()
	}
	s.text = ""
	if cap(s.found) > mostKeptFindings {
		found := s.found
		s.found = nil
		return found
	}
	return s.found
}

func (s *Scanner) collect(text string, mode Mode) {
	s.text, s.mode, s.done = text, mode, progress{}
	s.found, s.opaque, s.escaped = s.found[:0], s.opaque[:0], s.escaped[:0]
	s.quotes.reset()

	if mode.Field.secret != notSecret {
		s.secretValue(mode.Field.secret, 0, len(text))
	}
	if len(text) >= shortestFinding || len(s.detectors.patterns) > 0 {
		s.visitCandidates()
		if s.detectors.enabled[ipAddress] {
			s.findIPv6()
		}
	}
	if len(s.detectors.patterns) > 0 && !mode.SecretsOnly {
		s.findPatterns()
	}
	if len(s.escaped) > 0 {
		s.findBehindEscapes()
	}
	if len(s.found) > 0 {
		s.resolve()
	}
}

// report records a finding, unless the settings exempt it.
func (s *Scanner) report(kind Kind, start, end int) {
	d := s.detectors
	if start >= end || !d.enabled[kind] || s.mode.SecretsOnly && kind.isPersonal() {
		return
	}
	if len(d.allow) > 0 && kind != Image && d.allows(s.text[start:end]) {
		return
	}
	s.add(Finding{Start: start, End: end, Kind: kind})
}

// add makes room for a text that goes on as it began, since append's small
// steps would leave five times a huge slice behind as garbage.
func (s *Scanner) add(f Finding) {
	if count := len(s.found); count == cap(s.found) && count >= mostKeptFindings {
		spacing := max(shortestFinding, f.End/count)
		s.found = slices.Grow(s.found, max(count/2, (len(s.text)-f.End)/spacing+mostKeptFindings))
	}
	s.found = append(s.found, f)
}
