package dialect

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const guardrailsAIWrapper = "openinference.instrumentation.guardrails"

// guardrailsAI nests validators in steps and guards. Only a validator has a verdict, so that a failure counts once.
var guardrailsAI = dialect{
	emitter: "guardrails_ai",
	scopes:  []string{"guardrails-ai", guardrailsAIWrapper},
	keys:    []string{"validator.on_fail", "validator_on_fail", "validation_passed", "guardrails.version"},
	roles: roles{
		"validator.validate.input.*":  evidence,
		"validator.validate.output.*": evidence,
	},
	shared: roles{
		"input":        evidence,
		"input.value":  evidence,
		"output.value": evidence,
		// A validator's arguments may be keys in no known format.
		"args":             evidence,
		"validator.init.*": evidence,
	},
	guardrailKind: true,
	readSpan:      readGuardrailsAI,
}

var guardrailsAIActions = words[decision.Decision]{
	"exception": decision.Deny,
	"refrain":   decision.Deny,
	"fix":       decision.Mask,
	"filter":    decision.Mask,
	"fix_reask": decision.Mask,
	"noop":      decision.Warn,
	"reask":     decision.Warn,
	"custom":    decision.Warn,
}

func readGuardrailsAI(s subject) outcome {
	level, onFail := s.text("type"), s.first("validator.on_fail", "validator_on_fail")
	isValidator := onFail.exists() || level == "guardrails/guard/step/validator"
	o := outcome{claimed: isValidator || strings.HasPrefix(level, "guardrails/guard") ||
		s.scope == "guardrails-ai" || s.scope == guardrailsAIWrapper}
	if !isValidator {
		return o
	}
	result := s.get("output.value")
	switch word := validationOutcome(result, s.get("validator.validate.output.outcome")); {
	case strings.EqualFold(word, "fail") && onFail.blank():
		o.raise(decision.Warn)
	case strings.EqualFold(word, "fail"):
		o.translate(textValue(enumValue(onFail.text())), guardrailsAIActions)
	case s.failed():
		o.raise(decision.Error)
	case strings.EqualFold(word, "pass"):
		o.raise(decision.Allow)
	default:
		o.unknown = word != ""
	}
	if o.Decision == "" {
		return o
	}
	o.copyRule(s.attributes, "validator.name", "validator_name")
	if o.Reason = result.field("error_message").text(); o.Reason != "" {
		o.From.Reason = "output.value"
	}
	o.explainBy(s)
	o.categorize()
	return o
}

// isValidatorSetting recognises the keys that are dropped like evidence, but quote nothing.
func isValidatorSetting(key string) bool {
	return key == "args" || strings.HasPrefix(key, "validator.init.")
}

// validationOutcome looks in the result's JSON, then in its own key, and last takes the result for the bare word.
func validationOutcome(result, own value) string {
	word := result.field("outcome").scalar()
	if word == "" {
		word = own.unquoted().scalar()
	}
	if bare := result.unquoted().scalar(); word == "" && !strings.HasPrefix(bare, "{") && bare != "__REDACTED__" {
		word = bare
	}
	return enumValue(word)
}
