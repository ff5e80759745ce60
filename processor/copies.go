package processor

import (
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

// noValue stands for the value of a key whose text is copied.
var noValue = pcommon.NewValueEmpty()

// copyText masks text as the key that it comes from is masked, and then as the key that it goes to.
// from is empty for a constant or a span's name.
func (s *subject) copyText(text, from, to string) string {
	if text == "" {
		return ""
	}
	isKept := false
	if from != "" && from != to {
		t := s.sourceTreatment(from, to)
		text, isKept = s.walker.Copy(text, &t), t.Action == mask.Keep
	}
	if t := s.treatment(to, noValue); !isKept || t.NumbersOnly || s.lookUp(to).Rule.Match != "" {
		text = s.walker.Copy(text, &t)
	}
	return text
}

func (s *subject) sourceTreatment(from, to string) mask.Treatment {
	if to == decision.KeyReason {
		return s.treatment(from, noValue)
	}
	return s.policy.TreatmentOfName(&s.lookUp(from).Key, &s.Subject)
}
