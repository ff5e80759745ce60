package scan

import (
	"cmp"
	"slices"
	"strings"
)

// resolve sorts the findings, merges those that overlap, and takes media and markers out of them.
func (s *Scanner) resolve() {
	if len(s.found) > 1 {
		slices.SortFunc(s.found, func(a, b Finding) int {
			if a.Start != b.Start {
				return a.Start - b.Start
			}
			return cmp.Or(b.End-a.End, int(b.Kind)-int(a.Kind))
		})
	}
	kept, media := s.found[:0], s.opaque
	for _, f := range s.found {
		for len(media) > 0 && media[0].end <= f.Start {
			media = media[1:]
		}
		if f.Kind != Image && len(media) > 0 && media[0].start <= f.Start && f.End <= media[0].end && !f.Kind.isNamedValue() {
			continue
		}
		if len(kept) == 0 || f.Start >= kept[len(kept)-1].End {
			kept = append(kept, f)
			continue
		}
		last := &kept[len(kept)-1]
		// The raw reading of %20ines@example.org starts two characters early.
		if f.Start == last.Start+2 && byteAt(s.text, last.Start-1) == '%' {
			last.Start, last.Kind = f.Start, f.Kind
		}
		last.End = max(last.End, f.End)
	}
	s.found = kept
	if s.mayTouchMarker() {
		s.spareMarkers()
	}
}

// mayTouchMarker searches around the findings, and takes those that lie close together as one.
func (s *Scanner) mayTouchMarker() bool {
	for i := 0; i < len(s.found); i++ {
		start := s.found[i].Start
		for i+1 < len(s.found) && s.found[i+1].Start-s.found[i].End < 2*longestMarker {
			i++
		}
		around := s.text[max(0, start-longestMarker):min(len(s.text), s.found[i].End+longestMarker)]
		if strings.Contains(around, "REDACTED") || strings.Contains(around, TruncatedMarker) {
			return true
		}
	}
	return false
}

// isNamedValue reports whether a finding stands even though it looks like a blob.
func (k Kind) isNamedValue() bool {
	return k <= authorization || k == privateKey
}

func (s *Scanner) spareMarkers() {
	s.rewrite(func(dst []Finding, f Finding) []Finding {
		start := f.Start
		if inside := MarkerStart(s.text, start); inside < start {
			start = markerEnd(s.text, inside)
		}
		for start < f.End {
			marker := nextMarker(s.text, start, f.End)
			if piece := s.text[start:marker.start]; len(piece) == f.End-f.Start || hasSubstance(piece) {
				dst = append(dst, Finding{Start: start, End: marker.start, Kind: f.Kind})
			}
			start = marker.end
		}
		return dst
	})
}

// rewrite replaces each finding with those that split appends, in place until the result would overtake what is unread.
func (s *Scanner) rewrite(split func(dst []Finding, f Finding) []Finding) {
	result, inPlace := s.found[:0], true
	for i, f := range s.found {
		s.pieces = split(s.pieces[:0], f)
		if inPlace && len(result)+len(s.pieces) > i+1 {
			result, inPlace = slices.Clone(result), false
		}
		result = append(result, s.pieces...)
	}
	s.found = result
	if cap(s.pieces) > mostKeptFindings {
		s.pieces = nil
	}
}

// hasSubstance reports whether a piece of a finding is more than the punctuation between values.
func hasSubstance(piece string) bool {
	for i := 0; i < len(piece); i++ {
		if width := lineBreakAt(piece, i); width > 0 {
			i += width - 1
		} else if piece[i] == '\\' {
			i = backslashesEnd(piece, i) - 1
		} else if !oneOf(piece[i], " \t,:;=[]{}\"'") {
			return true
		}
	}
	return false
}
