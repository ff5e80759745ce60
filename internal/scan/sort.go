package scan

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// sortFindings moves each finding back to its place, since most are near it. It gives up on that if many are far.
func (s *Scanner) sortFindings() {
	const few, mostMovesEach = 16, 32
	found := s.Found
	if len(found) > few && len(found) <= detect.ManyFindings {
		s.sortRoughly()
	}
	for i, moves := 1, mostMovesEach*len(found); i < len(found); i++ {
		f, place := found[i], i
		if found[i-1].Start < f.Start {
			continue
		}
		for ; place > 0 && compareFindings(found[place-1], f) > 0; place-- {
			found[place] = found[place-1]
		}
		found[place] = f
		if moves -= i - place; moves < 0 {
			slices.SortFunc(found, compareFindings)
			return
		}
	}
}

// sortRoughly sorts by the part of the text that a finding starts in. It counts, and so has no branch to guess wrong.
func (s *Scanner) sortRoughly() {
	const partBits = 8
	var next [1<<partBits + 1]uint16
	shift := max(0, bits.Len(uint(len(s.Text)))-partBits)
	s.pieces = append(s.pieces[:0], s.Found...)
	for i := range s.pieces {
		next[s.pieces[i].Start>>shift+1]++
	}
	for part, sum := 0, uint16(0); part < len(next); part++ {
		sum += next[part]
		next[part] = sum
	}
	for _, f := range s.pieces {
		place := &next[f.Start>>shift]
		s.Found[*place] = f
		*place++
	}
}

func compareFindings(a, b Finding) int {
	if a.Start != b.Start {
		return a.Start - b.Start
	}
	return cmp.Or(b.End-a.End, int(b.Kind)-int(a.Kind))
}
