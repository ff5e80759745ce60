package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const guardrailsAIWrapper = "openinference.instrumentation.guardrails"

// guardrailsAI nests validators in steps and guards. Only a validator has a verdict, so that a failure counts once.
var guardrailsAI = dialect.Dialect{
	Emitter: "guardrails_ai",
	Scopes:  []string{"guardrails-ai", guardrailsAIWrapper},
	Keys:    []string{"validator.on_fail", "validator_on_fail", "validation_passed", "guardrails.version"},
	Roles: dialect.Roles{
		"validator.validate.input.*":  evidence,
		"validator.validate.output.*": evidence,
	},
	SharedRoles: dialect.Roles{
		"input":        evidence,
		"input.value":  evidence,
		"output.value": evidence,
		// A validator's arguments may be keys in no known format.
		"args":             evidence,
		"validator.init.*": evidence,

		"validator.name": label, "validator_name": label, "validator.on_fail": label, "validator_on_fail": label,
	},
	UncitedKeys:   []string{"args", "validator.init.*"},
	AlsoReadWhere: guardrailSpan,
	ReadSpan:      readGuardrailsAI,
}

var guardrailsAIActions = dialect.Words[decision.Decision]{
	"exception": decision.Deny,
	"refrain":   decision.Deny,
	"fix":       decision.Mask,
	"filter":    decision.Mask,
	"fix_reask": decision.Mask,
	"noop":      decision.Warn,
	"reask":     decision.Warn,
	"custom":    decision.Warn,
}

func readGuardrailsAI(s dialect.Subject) dialect.Outcome {
	level, onFail := s.Text("type"), s.First("validator.on_fail", "validator_on_fail")
	isValidator := onFail.Exists() || level == "guardrails/guard/step/validator"
	o := dialect.Outcome{Claimed: isValidator || strings.HasPrefix(level, "guardrails/guard") ||
		s.Scope == "guardrails-ai" || s.Scope == guardrailsAIWrapper}
	// The exception of a failed validation quotes the validator's message, on each span that it passes.
	o.EvidenceInErrors = s.Failed() && strings.Contains(errorTextOf(s), "Validation failed for field")
	if !isValidator {
		return o
	}
	result := s.Get("output.value")
	switch word := validationOutcome(result, s.Get("validator.validate.output.outcome")); {
	case strings.EqualFold(word, "fail") && onFail.Blank():
		o.Raise(decision.Warn)
	case strings.EqualFold(word, "fail"):
		o.Translate(dialect.TextValue(dialect.EnumValue(onFail.Text())), guardrailsAIActions)
	case s.Failed():
		o.Raise(decision.Error)
	case strings.EqualFold(word, "pass"):
		o.Raise(decision.Allow)
	default:
		o.Unknown = word != ""
	}
	if o.Decision == "" {
		return o
	}
	o.CopyRule(s.Attributes, "validator.name", "validator_name")
	if o.Reason = result.Field("error_message").Text(); o.Reason != "" {
		o.From.Reason = "output.value"
	}
	o.ExplainByStatus(s)
	o.Categorize()
	return o
}

// validationOutcome looks in the result's JSON, then in its own key, and last takes the result for the bare word.
func validationOutcome(result, own dialect.Value) string {
	word := result.Field("outcome").Scalar()
	if word == "" {
		word = own.Unquoted().Scalar()
	}
	if bare := result.Unquoted().Scalar(); word == "" && !strings.HasPrefix(bare, "{") && bare != "__REDACTED__" {
		word = bare
	}
	return dialect.EnumValue(word)
}
