package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// liteLLM has two loggers: the first writes guardrail_*, the second litellm.guardrail.*.
var liteLLM = dialect.Dialect{
	Emitter: "litellm",
	Scopes:  []string{"litellm*"},
	Keys:    []string{"litellm.*", "guardrail_name", "guardrail_status"},
	Roles: dialect.Roles{
		"guardrail_response":         evidence,
		"litellm.guardrail.response": evidence,

		"gen_ai.tool.*.description": input(dialect.Tools),
		"gen_ai.tool.*.parameters":  input(dialect.Tools),

		// The raw request and response, as llm.<provider>.<field>.
		"llm.*.messages":                 input(dialect.Messages),
		"llm.*.contents":                 input(dialect.Messages),
		"llm.*.input":                    input(dialect.Payload),
		"llm.*.prompt":                   input(dialect.Completion),
		"llm.*.system":                   input(dialect.Utterance),
		"llm.*.system_instruction":       input(dialect.Utterance),
		"llm.*.instructions":             input(dialect.Utterance),
		"llm.*.tools":                    input(dialect.Tools),
		"llm.*.functions":                input(dialect.Tools),
		"llm.*.choices":                  output(dialect.Payload),
		"llm.*.candidates":               output(dialect.Payload),
		"llm.*.content":                  output(dialect.Utterance),
		"llm.*.output":                   output(dialect.Payload),
		"llm.*.data":                     output(dialect.Payload),
		"llm.*.stringified_raw_response": output(dialect.Payload),
	},
	SharedRoles: dialect.Roles{"metadata.*": metadata, "hidden_params": metadata},
	ReadSpan:    readLiteLLM,
}

var (
	liteLLMStatuses = dialect.Words[decision.Decision]{
		"success":                     decision.Allow,
		"guardrail_intervened":        decision.Deny,
		"guardrail_flagged":           decision.Warn,
		"guardrail_failed_to_respond": decision.Error,
	}
	liteLLMModes = dialect.Words[decision.Stage]{
		"pre_call":        decision.StageInput,
		"during_call":     decision.StageInput,
		"post_call":       decision.StageOutput,
		"pre_mcp_call":    decision.StageToolCall,
		"during_mcp_call": decision.StageToolCall,
		"post_mcp_call":   decision.StageToolResult,
	}
)

func readLiteLLM(s dialect.Subject) dialect.Outcome {
	status := s.First("litellm.guardrail.status", "guardrail_status")
	o := dialect.Outcome{Claimed: status.Exists() || s.Has("litellm.guardrail.name") || s.Has("guardrail_name")}
	if !o.Claimed || status.Is("not_run") {
		return o
	}
	action := s.First("litellm.guardrail.action", "guardrail_action")
	if status.Blank() {
		// Older releases give no status, and the provider's own action is all there is.
		o.Raise(bedrockActions.Of(action.Text()))
	} else {
		o.Translate(status, liteLLMStatuses)
	}
	masked := s.First("litellm.guardrail.masked_entity_count", "masked_entity_count")
	entities := countEntities(masked)
	// A provider that intervened in a call that went on has masked something.
	if (o.Silent() || o.Decision == decision.Allow) && (entities > 0 || action.Is("GUARDRAIL_INTERVENED") ||
		s.First("litellm.guardrail.response", "guardrail_response").Unquoted().Is("mask")) {
		o.Raise(decision.Mask)
	}
	if o.Silent() && s.Failed() {
		o.Raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	mode := s.First("litellm.guardrail.mode", "guardrail_mode")
	o.Stage = liteLLMStage(mode)
	o.DryRun = o.Intervened() && dialect.EnumValue(mode.Text()) == "logging_only"
	o.CopyRules(s.Attributes, "litellm.guardrail.violation_categories")
	o.CopyRules(s.Attributes, "guardrail_violation_categories")
	if entities > 0 {
		o.ViolationCount, o.HasViolationCount = entities, true
		if o.Decision == decision.Mask {
			o.Category = decision.PII
		}
	}
	o.CopyRule(s.Attributes, "litellm.guardrail.name", "guardrail_name")
	o.Categorize()
	return o
}

// countEntities takes a total, or an object of counts by entity type.
func countEntities(masked dialect.Value) int64 {
	const most = 1 << 53
	total, _ := masked.Count()
	for _, byType := range masked.Fields {
		n, _ := byType.Count()
		total = min(total+n, most)
	}
	return total
}

// liteLLMStage reads a mode, or a list of configured modes that agree on a stage.
func liteLLMStage(modes dialect.Value) decision.Stage {
	var stage decision.Stage
	for mode := range modes.Names {
		next := liteLLMModes.Of(dialect.EnumValue(mode))
		if stage != "" && next != stage {
			return ""
		}
		stage = next
	}
	return stage
}
