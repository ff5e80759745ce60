package mask

import "github.com/otel-guardrail/guardrailprocessor/internal/scan"

// Scanners lets the walkers of one goroutine share their scanners, and so their buffers.
type Scanners map[*scan.Detectors]*scanner

type scanner struct {
	*scan.Scanner
	// counts is scratch space, with a place for each kind.
	counts []int64
}

// search is a finder with the scanner of one goroutine.
type search struct {
	*finder
	*scanner
}

func (s Scanners) search(f *finder) *search {
	if f == nil {
		return nil
	}
	if s[f.detectors] == nil {
		s[f.detectors] = &scanner{Scanner: f.detectors.NewScanner(), counts: make([]int64, len(f.styles))}
	}
	return &search{f, s[f.detectors]}
}

// restart replaces a scanner that a panic may have left in any state.
func (s *search) restart() {
	if s != nil {
		s.Scanner = s.detectors.NewScanner()
		clear(s.counts)
	}
}

func (s *search) name(kind scan.Kind) string { return s.detectors.Names()[kind] }

// Tally counts findings, by the name of their detector or pattern.
type Tally []Count

// Count is one line of a Tally.
type Count struct {
	Name     string
	Findings int64
}

func (t *Tally) add(name string, findings int64) {
	for i := range *t {
		if count := &(*t)[i]; count.Name == name {
			count.Findings += findings
			return
		}
	}
	*t = append(*t, Count{name, findings})
}
