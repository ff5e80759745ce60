package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// llamaStack has a span for each shield that it runs. The project is now called OGX, and its keys changed with it.
var llamaStack = dialect.Dialect{
	Emitter:   "llama_stack",
	SpanNames: []string{llamaStackSpan + "*"},
	Keys:      []string{"llama_stack.*", "ogx.*"},
	Roles: func() dialect.Roles {
		roles := dialect.Roles{}
		for _, keys := range shieldSpellings {
			roles[keys.shield], roles[keys.level] = label, label
			roles[keys.messages] = both(dialect.Messages)
			roles[keys.metadata], roles[keys.explanation] = evidence, evidence
		}
		return roles
	}(),
	ReadSpan: readLlamaStack,
}

const llamaStackSpan = "run_shield "

type shieldKeys struct{ shield, messages, level, metadata, explanation string }

var shieldSpellings = []shieldKeys{shieldKeysOf("llama_stack"), shieldKeysOf("ogx")}

func shieldKeysOf(project string) shieldKeys {
	return shieldKeys{
		shield:      project + ".safety.request.shield_id",
		messages:    project + ".safety.request.messages",
		level:       project + ".safety.response.violation.level",
		metadata:    project + ".safety.response.metadata",
		explanation: project + ".safety.response.violation.user_message",
	}
}

var violationLevels = dialect.Words[decision.Decision]{"error": decision.Deny, "warn": decision.Warn, "info": decision.Warn}

func readLlamaStack(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	for _, keys := range shieldSpellings {
		if !s.Has(keys.shield) && !s.Has(keys.level) {
			continue
		}
		if o.Translate(s.Get(keys.level), violationLevels); o.Silent() {
			o.Raise(decision.Allow)
		}
		if o.Decision != "" {
			o.CopyRule(s.Attributes, keys.shield)
			o.CopyReason(s.Attributes, keys.explanation)
		}
	}
	// The keys are written once the shield has answered, so one that failed has none.
	if shield, isShield := strings.CutPrefix(s.Name, llamaStackSpan); isShield && s.Failed() && !o.Unknown && o.Raise(decision.Error) {
		o.AddRule(shield)
		o.ExplainByStatus(s)
	}
	o.Categorize()
	return o
}
