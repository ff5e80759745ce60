package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

// liteLLM has two loggers: the first writes guardrail_*, the second litellm.guardrail.*.
var liteLLM = dialect.Dialect{
	Emitter:      "litellm",
	Scopes:       []string{"litellm*"},
	Keys:         []string{"litellm.*", "guardrail_name", "guardrail_status"},
	EventNameKey: "event_name",
	Roles: dialect.Roles{
		"guardrail_response":         evidence,
		"litellm.guardrail.response": evidence,
		"litellm.metadata.*":         metadata,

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
		"llm.*.extra_body":               input(dialect.Payload),
		"llm.*.documents":                input(dialect.Text),
		"llm.*.query":                    input(dialect.Text),
		"llm.*.prediction":               input(dialect.Text),
		"llm.*.systemInstruction":        input(dialect.Utterance),
		"llm.*.toolConfig":               input(dialect.Tools),
		"llm.*.message":                  both(dialect.Payload),
		"llm.*.text":                     both(dialect.Text),
		"llm.*.results":                  output(dialect.Payload),
		"llm.*.completion":               output(dialect.Completion),
		"llm.*.data":                     output(dialect.Payload),
		"llm.*.stringified_raw_response": output(dialect.Payload),
	},
	SharedRoles: dialect.Roles{
		"metadata.*":                             metadata,
		"metadata.mcp_tool_call_metadata":        both(dialect.Payload),
		"metadata.vector_store_request_metadata": both(dialect.Payload),
		"metadata.prompt_management_metadata":    input(dialect.Payload),
		"hidden_params":                          metadata,
		"llm.*.metadata":                         metadata,
		"exception":                              errorText,
		"error":                                  errorText,

		"guardrail_name": label, "guardrail_mode": label, "guardrail_status": label, "guardrail_action": label,
		"guardrail_violation_categories": label,
		"litellm.guardrail.name":         label, "litellm.guardrail.mode": label, "litellm.guardrail.status": label,
		"litellm.guardrail.action": label, "litellm.guardrail.violation_categories": label,
	},
	MatchFields: []string{"match", "keyword", "matched_text"},
	UserKeys: afterUsualUser(
		"metadata.user_api_key_end_user_id", "litellm.metadata.user_api_key_end_user_id", "llm.user",
		"metadata.user_api_key_user_id", "litellm.metadata.user_api_key_user_id", "metadata.user_api_key_user_email",
	),
	SessionKeys: afterUsualSession("metadata.requester_metadata#session_id"),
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
	if !o.Claimed {
		return readLiteLLMRequest(s)
	}
	if status.Is("not_run") {
		return o
	}
	response := s.First("litellm.guardrail.response", "guardrail_response").Unquoted()
	action := s.First("litellm.guardrail.action", "guardrail_action")
	if status.Blank() {
		o.Raise(bedrockActions.Of(action.Text()))
		readLiteLLMResponse(&o, response)
	} else {
		o.Translate(status, liteLLMStatuses)
	}
	masked := s.First("litellm.guardrail.masked_entity_count", "masked_entity_count")
	entities := countEntities(masked)
	// A provider that intervened in a call that went on has masked something.
	if (o.Silent() || o.Decision == decision.Allow) && (entities > 0 || action.Is("GUARDRAIL_INTERVENED") || response.Is("mask")) {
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
	o.EvidenceInErrors = o.Decision == decision.Deny
	o.Restate(dialect.Twin)
	return o
}

// readLiteLLMResponse reads releases that give no status. The response is a word,
// the text of the guardrail's exception, its list of findings, or its provider's answer.
func readLiteLLMResponse(o *dialect.Outcome, response dialect.Value) {
	text := response.Text()
	switch code, _, _ := strings.Cut(text, ": "); {
	case isRefusalCode(code) || startsWithAny(text, liteLLMRefusals...):
		o.Raise(decision.Deny)
	case len(code) == len("500") && glob.Match("5*", code):
		o.Raise(decision.Error)
	case text == "[]":
		o.Raise(decision.Allow)
	case o.Raise(commonVerdicts.Of(text)):
	default:
		for finding := range response.Items {
			readLiteLLMFinding(o, finding)
		}
	}
}

func readLiteLLMFinding(o *dialect.Outcome, finding dialect.Value) {
	var assessed dialect.Outcome
	readBedrockAssessments(&assessed, finding.Field("assessments"), "")
	if action := finding.Field("action").Text(); assessed.Silent() {
		o.Raise(commonVerdicts.Of(action))
		o.Raise(bedrockActions.Of(action))
	}
	o.Raise(assessed.Decision)
}

func isRefusalCode(code string) bool {
	return code == "400" || code == "403" || code == "422" || code == "451"
}

// liteLLMRefusals start the text of the exceptions that have no HTTP status.
var liteLLMRefusals = []string{"Guardrail raised an exception", "Blocked entity detected"}

// readLiteLLMRequest reads the error that a block leaves on the request. For a block after the call, it is all there is.
func readLiteLLMRequest(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	if !s.Failed() {
		return o
	}
	text, key := s.FirstText("error.message", "exception")
	code, detail, _ := strings.Cut(text, ": ")
	cause := dialect.TextValue(detail).Field("error").Text()
	o.EvidenceInErrors = startsWithAny(text, liteLLMRefusals...) || isRefusalCode(code) && startsWithAny(cause, "Violated ", "Content blocked")
	// The span with the key exception is a child of the request, and says the same.
	if o.EvidenceInErrors && key == "error.message" {
		o.Raise(decision.Deny)
		o.DropIfAllowed()
		o.Restate(dialect.Descendant)
	}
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
