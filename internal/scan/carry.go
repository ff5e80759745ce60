package scan

import (
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/learnt"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal"
)

// Learns reports whether Find can learn values. It is false while the group "personal" is off.
func (d *Detectors) Learns() bool {
	return slices.ContainsFunc(personal.Types, func(t *detect.Type) bool { return d.settings.Enabled[t.Kind] })
}

// HasLearnt reports whether Find has met the value of a personal field since Forget.
func (s *Scanner) HasLearnt() bool {
	return !s.Learnt.IsEmpty() || s.inner != nil && s.inner.HasLearnt()
}

// Forget drops the learnt values.
func (s *Scanner) Forget() {
	for ; s != nil; s = s.inner {
		s.Learnt.Clear()
	}
}

// FindLearnt is Find for the learnt values, wherever they stand as whole words.
func (s *Scanner) FindLearnt(text string, mode Mode) []Finding {
	for layer := s.inner; layer != nil; layer = layer.inner {
		if !layer.Learnt.IsEmpty() {
			if s.Learnt == nil {
				s.Learnt = new(learnt.Set)
			}
			s.Learnt.TakeFrom(layer.Learnt)
		}
	}
	if s.Learnt.IsEmpty() || mode.SecretsOnly {
		return nil
	}
	s.Text, s.Mode, s.Found, s.Opaque = text, mode, s.Found[:0], s.Opaque[:0]
	if personal.FindLearnt(&s.Cursor); len(s.Found) > 0 {
		s.resolve()
		s.fitToJSON()
	}
	found := s.Found
	s.release()
	return found
}
