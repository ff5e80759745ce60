package scan

import (
	"unsafe"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// decodeParts has the next layer's scanner read what the decoders located, and takes over its findings.
func (s *Scanner) decodeParts() {
	s.HasParts = false
	for i, parts := range s.Parts {
		s.Parts[i] = parts[:0]
		for _, part := range parts {
			if s.Layer < chars.DeepestLayer {
				s.decodePart(&s.detectors.decoders[i], part)
			}
		}
	}
}

func (s *Scanner) decodePart(decoder *detect.Decoder, part chars.Range) {
	raw := s.Text[part.Start:part.End]
	if *s.budget -= len(raw); *s.budget < 0 {
		s.maskUnread(part.Start, part.End)
		return
	}
	if s.decoded = decoder.Decode(s.decoded[:0], raw, nil); len(s.decoded) == 0 {
		return
	}
	if s.inner == nil {
		s.inner = s.detectors.NewScanner()
		s.inner.Layer, s.inner.budget = s.Layer+1, s.budget
	}
	mode := s.Mode
	if mode.Field.Meaning = lexicon.Nothing; part.Start > 0 {
		mode.Field = Field{}
	}
	// The view ends with this call: findings hold positions, never text.
	s.inner.collect(unsafe.String(&s.decoded[0], len(s.decoded)), mode)
	found := s.inner.Found
	s.inner.release()
	if len(found) == 0 {
		return
	}
	var back detect.Offsets
	decoder.Decode(s.decoded[:0], raw, &back)
	for _, f := range found {
		if decoder.Added {
			f.Added, f.PseudonymKind = true, s.AnySecret
		}
		back.Raw(f.Start, f.End, func(start, end int) { s.Add(f.Over(part.Start+start, part.Start+end)) })
	}
}
