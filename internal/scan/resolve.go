package scan

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

// resolve sorts the findings, merges those that overlap, and takes media and markers out of them.
func (s *Scanner) resolve() {
	if len(s.Found) > 1 {
		s.sortFindings()
	}
	kept, media := s.Found[:0], s.Opaque
	for _, f := range s.Found {
		for len(media) > 0 && media[0].End <= f.Start {
			media = media[1:]
		}
		if len(media) > 0 && media[0].Start <= f.Start && f.End <= media[0].End && !s.countsInMedia(f, media[0]) {
			continue
		}
		if f.Yields {
			s.yielding = s.merged(s.yielding, f)
		} else {
			kept = s.merged(kept, f)
		}
	}
	if s.Found = kept; len(s.yielding) > 0 {
		s.fillGaps()
	}
	if s.mayTouchMarker() {
		s.spareMarkers()
	}
}

// merged appends a finding, or joins it to the last one.
func (s *Scanner) merged(found []Finding, f Finding) []Finding {
	if len(found) == 0 || f.Start >= found[len(found)-1].End {
		return append(found, f)
	}
	last := &found[len(found)-1]
	// The raw reading of %20ines@example.org starts two characters early.
	if f.Start == last.Start+2 && chars.ByteAt(s.Text, last.Start-1) == '%' {
		*last = f.Over(f.Start, last.End)
	}
	if last.Added && !f.Added && f.Start == last.Start && f.End == last.End {
		if last.PseudonymKind, last.Added = f.PseudonymKind, false; last.Kind == secret.Password.Kind {
			// Its own name says more of a value than the map around it.
			last.Kind = f.Kind
		}
	}
	last.End = max(last.End, f.End)
	return found
}

// fillGaps adds what the other findings leave of those that yield.
func (s *Scanner) fillGaps() {
	others := s.Found
	for _, f := range s.yielding {
		for start := f.Start; start < f.End; {
			for len(others) > 0 && others[0].End <= start {
				others = others[1:]
			}
			next := chars.Range{Start: f.End, End: f.End}
			if len(others) > 0 && others[0].Start < f.End {
				next = chars.Range{Start: max(start, others[0].Start), End: others[0].End}
			}
			s.Found, start = s.withPiece(s.Found, f, start, next.Start), next.End
		}
	}
	s.yielding = s.yielding[:0]
	s.sortFindings()
}

// withPiece appends a part of a finding, unless that is only punctuation.
func (s *Scanner) withPiece(dst []Finding, f Finding, start, end int) []Finding {
	if end-start == f.End-f.Start || hasSubstance(s.Text[start:end]) {
		return append(dst, f.Over(start, end))
	}
	return dst
}

// mayTouchMarker searches around the findings, and takes those that lie close together as one.
func (s *Scanner) mayTouchMarker() bool {
	for i := 0; i < len(s.Found); i++ {
		start := s.Found[i].Start
		for i+1 < len(s.Found) && s.Found[i+1].Start-s.Found[i].End < 2*marker.Longest {
			i++
		}
		around := s.Text[max(0, start-marker.Longest):min(len(s.Text), s.Found[i].End+marker.Longest)]
		if strings.Contains(around, marker.Redacted) || strings.Contains(around, marker.Hidden) || strings.Contains(around, marker.Truncated) {
			return true
		}
	}
	return false
}

// countsInMedia holds for a value whose name gives it away, and for base64 that has proved to be text.
func (s *Scanner) countsInMedia(f Finding, media chars.Range) bool {
	class := s.detectors.types[f.Kind].Class
	return class == detect.Media || class == detect.NamedSecret || f.Added && f.Start == media.Start && f.End == media.End
}

func (s *Scanner) spareMarkers() {
	s.rewrite(func(dst []Finding, f Finding) []Finding {
		start := f.Start
		if inside := marker.Start(s.Text, start); inside < start {
			start = marker.End(s.Text, inside)
		}
		for start < f.End {
			next := marker.Next(s.Text, start, f.End)
			dst, start = s.withPiece(dst, f, start, next.Start), next.End
		}
		return dst
	})
}

// rewrite replaces each finding with those that split appends, in place until the result would overtake what is unread.
func (s *Scanner) rewrite(split func(dst []Finding, f Finding) []Finding) {
	result, inPlace := s.Found[:0], true
	for i, f := range s.Found {
		s.pieces = split(s.pieces[:0], f)
		if inPlace && len(result)+len(s.pieces) > i+1 {
			result, inPlace = slices.Clone(result), false
		}
		result = append(result, s.pieces...)
	}
	s.Found = result
	if cap(s.pieces) > detect.ManyFindings {
		s.pieces = nil
	}
}

// hasSubstance reports whether a piece of a finding is more than the punctuation between values.
func hasSubstance(piece string) bool {
	for i := 0; i < len(piece); i++ {
		if width := chars.LineBreakAt(piece, i); width > 0 {
			i += width - 1
		} else if piece[i] == '\\' {
			i = chars.BackslashesEnd(piece, i) - 1
		} else if !chars.OneOf(piece[i], " \t,:;=[]{}\"'") {
			return true
		}
	}
	return false
}
