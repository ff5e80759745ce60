package mask

import "github.com/otel-guardrail/guardrailprocessor/internal/scan"

// Scanners lets the walkers of one goroutine share their scanners, and so their buffers.
type Scanners map[*scan.Detectors]*scanner

type scanner struct{ *scan.Scanner }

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
		s[f.detectors] = &scanner{f.detectors.NewScanner()}
	}
	return &search{f, s[f.detectors]}
}

// restart replaces a scanner that a panic may have left in any state.
func (s *search) restart() {
	if s != nil {
		s.Scanner = s.detectors.NewScanner()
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

func (t *Tally) add(name string) {
	for i := range *t {
		if count := &(*t)[i]; count.Name == name {
			count.Findings++
			return
		}
	}
	*t = append(*t, Count{name, 1})
}
