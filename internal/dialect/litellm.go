package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

// liteLLM has two loggers: the first writes guardrail_*, the second litellm.guardrail.*.
var liteLLM = dialect{
	emitter: "litellm",
	scopes:  []string{"litellm*"},
	keys:    []string{"litellm.*", "guardrail_name", "guardrail_status"},
	roles: roles{
		"guardrail_response":         evidence,
		"litellm.guardrail.response": evidence,

		"gen_ai.tool.*.description": input(Tools),
		"gen_ai.tool.*.parameters":  input(Tools),

		// The raw request and response, as llm.<provider>.<field>.
		"llm.*.messages":                 input(Messages),
		"llm.*.contents":                 input(Messages),
		"llm.*.input":                    input(Payload),
		"llm.*.prompt":                   input(Completion),
		"llm.*.system":                   input(Utterance),
		"llm.*.system_instruction":       input(Utterance),
		"llm.*.instructions":             input(Utterance),
		"llm.*.tools":                    input(Tools),
		"llm.*.functions":                input(Tools),
		"llm.*.choices":                  output(Payload),
		"llm.*.candidates":               output(Payload),
		"llm.*.content":                  output(Utterance),
		"llm.*.output":                   output(Payload),
		"llm.*.data":                     output(Payload),
		"llm.*.stringified_raw_response": output(Payload),
	},
	shared:   roles{"metadata.*": metadata, "hidden_params": metadata},
	readSpan: readLiteLLM,
}

var (
	liteLLMStatuses = words[decision.Decision]{
		"success":                     decision.Allow,
		"guardrail_intervened":        decision.Deny,
		"guardrail_flagged":           decision.Warn,
		"guardrail_failed_to_respond": decision.Error,
	}
	liteLLMModes = words[decision.Stage]{
		"pre_call":        decision.StageInput,
		"during_call":     decision.StageInput,
		"post_call":       decision.StageOutput,
		"pre_mcp_call":    decision.StageToolCall,
		"during_mcp_call": decision.StageToolCall,
		"post_mcp_call":   decision.StageToolResult,
	}
)

func readLiteLLM(s subject) outcome {
	status := s.first("litellm.guardrail.status", "guardrail_status")
	o := outcome{claimed: status.exists() || s.has("litellm.guardrail.name") || s.has("guardrail_name")}
	if !o.claimed || status.is("not_run") {
		return o
	}
	action := s.first("litellm.guardrail.action", "guardrail_action")
	if status.blank() {
		// Older releases give no status, and the provider's own action is all there is.
		o.raise(bedrockActions.of(action.text()))
	} else {
		o.translate(status, liteLLMStatuses)
	}
	masked := s.first("litellm.guardrail.masked_entity_count", "masked_entity_count")
	entities := countEntities(masked)
	// A provider that intervened in a call that went on has masked something.
	if (o.silent() || o.Decision == decision.Allow) && (entities > 0 || action.is("GUARDRAIL_INTERVENED") ||
		s.first("litellm.guardrail.response", "guardrail_response").unquoted().is("mask")) {
		o.raise(decision.Mask)
	}
	if o.silent() && s.failed() {
		o.raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	mode := s.first("litellm.guardrail.mode", "guardrail_mode")
	o.Stage = liteLLMStage(mode)
	o.DryRun = o.hit() && enumValue(mode.text()) == "logging_only"
	o.copyRules(s.attributes, "litellm.guardrail.violation_categories")
	o.copyRules(s.attributes, "guardrail_violation_categories")
	if entities > 0 {
		o.ViolationCount, o.HasViolationCount = entities, true
		if o.Decision == decision.Mask {
			o.Category = decision.PII
		}
	}
	o.copyRule(s.attributes, "litellm.guardrail.name", "guardrail_name")
	o.categorize()
	return o
}

// countEntities takes a total, or an object of counts by entity type.
func countEntities(masked value) int64 {
	const most = 1 << 53
	total, _ := masked.count()
	for _, byType := range masked.fields {
		n, _ := byType.count()
		total = min(total+n, most)
	}
	return total
}

// liteLLMStage reads a mode, or a list of configured modes that agree on a stage.
func liteLLMStage(modes value) decision.Stage {
	var stage decision.Stage
	for mode := range modes.names {
		next := liteLLMModes.of(enumValue(mode))
		if stage != "" && next != stage {
			return ""
		}
		stage = next
	}
	return stage
}
