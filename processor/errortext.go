package processor

import (
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

const (
	// shortestQuote keeps a word such as "blocked" from counting as quoted evidence.
	shortestQuote = 12
	// mostCompared bounds the error texts that each piece of evidence is sought in, and those pieces.
	mostCompared = 8
)

// followQuotes compares the error texts of a model's span or record with what they may repeat, before any of it is masked.
func (s *subject) followQuotes(message string, events ptrace.SpanEventSlice) {
	if message == "" && events.Len() == 0 && s.Traits&policy.ErrorText == 0 {
		return
	}
	texts := make([]string, 0, mostCompared)
	if message != "" && !strings.HasPrefix(message, deniedPrefix) {
		texts = append(texts, message)
	}
	texts = s.appendTexts(texts, s.Attrs, dialect.ErrorText)
	for _, event := range events.All() {
		if event.Name() == "exception" {
			texts = s.appendTexts(texts, event.Attributes(), dialect.ErrorText)
		}
	}
	if len(texts) == 0 {
		return
	}
	isQuoted := func(quote string) bool {
		return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(text, quote) })
	}
	for _, evidence := range s.appendTexts(make([]string, 0, mostCompared), s.Attrs, dialect.Evidence) {
		s.ErrorsQuoteEvidence = s.ErrorsQuoteEvidence || len(evidence) >= shortestQuote && isQuoted(evidence)
	}
	// An earlier processor, which let content through, may have taken its reason from the error.
	if reason, ok := s.Attrs.Get(decision.KeyReason); ok && s.policy.SilencesErrors(&s.Subject) && decision.Marked(s.Attrs) {
		s.dropsReason = reason.Str() != "" && isQuoted(reason.Str())
	}
}

func (s *subject) appendTexts(texts []string, attrs pcommon.Map, part dialect.Part) []string {
	for key, value := range attrs.All() {
		if value.Str() != "" && len(texts) < mostCompared && s.policy.Role(&s.lookUp(key).Key, &s.Subject).Part == part {
			texts = append(texts, value.Str())
		}
	}
	return texts
}

// noEvents stands for the events of a log record.
var noEvents = ptrace.NewSpanEventSlice()
