package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

var claudeCode = dialect.Dialect{
	Emitter:   "claude_code",
	Scopes:    []string{"com.anthropic.claude_code*"},
	SpanNames: []string{"claude_code.*"},
	EventNames: []string{
		"claude_code.*", "tool_decision", "tool_result", "user_prompt", "assistant_response", "api_request_body", "api_response_body",
		"api_refusal", "hook_execution_complete",
	},
	SharedRoles: dialect.Roles{
		"prompt":                input(dialect.Utterance),
		"user_prompt":           input(dialect.Utterance),
		"prompt_text":           input(dialect.Utterance),
		"system_prompt":         input(dialect.Utterance),
		"system_reminders":      input(dialect.Utterance),
		"new_context":           both(dialect.Text),
		"tool":                  input(dialect.Tools),
		"tools":                 input(dialect.Tools),
		"hook_definitions":      input(dialect.Tools),
		"user_system_prompt":    input(dialect.Utterance),
		"system_prompt_preview": input(dialect.Utterance),
		"response":              output(dialect.Utterance),
		"response.model_output": output(dialect.Utterance),
		"tool_parameters":       input(dialect.Arguments),
		"tool_input":            input(dialect.Arguments),
		"full_command":          input(dialect.Arguments),
		"bash_command":          input(dialect.Arguments),
		"file_path":             input(dialect.Arguments),
		"error":                 errorText,

		"decision": label, "source": label, "tool_name": label, "model": label, "hook_event": label, "hook_name": label,
		"num_blocking": label, "category": label, "prompt.id": label,
	},
	RolesInEvent: map[string]dialect.Roles{
		"*tool_decision":     {"tool_parameters": evidence},
		"*tool_result":       {"error": output(dialect.Text)},
		"*api_request_body":  {"body": input(dialect.Payload)},
		"*api_response_body": {"body": output(dialect.Payload)},
		"tool.output":        {"content": output(dialect.Text), "output": output(dialect.Text), "diff": output(dialect.Text)},
	},
	// Its user.id stands for the installation.
	UserKeys: []string{"user.email", "enduser.id", "user.account_id", "user.account_uuid"},
	CallKeys: []string{"tool_use_id", "request_id"},
	ReadSpan: readClaudeCode,
	ReadLog:  readClaudeCode,
}

var claudeCodeDecisions = dialect.Words[decision.Decision]{"accept": decision.Allow, "reject": decision.Deny}

func readClaudeCode(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	switch strings.TrimPrefix(s.Name, "claude_code.") {
	case "tool_decision", "tool.blocked_on_user":
		return readToolDecision(s, claudeCodeDecisions)
	case "hook_execution_complete", "hook":
		// A hook that blocks a tool call is the source of that call's tool_decision.
		if blocking, _ := s.Get("num_blocking").Count(); blocking > 0 && hookStages.Of(s.Text("hook_event")) == decision.StageInput {
			o.Raise(decision.Deny)
			o.CopyRule(s.Attributes, "hook_name", "hook_event")
			placeAt(&o, decision.StageInput)
		}
	case "api_refusal":
		// After a hop another model answers, or has a refusal of its own.
		if !s.Get("server_fallback_hop").IsTrue() {
			o.Raise(decision.Deny)
			o.Stage, o.Category = decision.StageOutput, decision.Moderation
			o.AddRule("refusal")
			o.CopyRule(s.Attributes, "category")
		}
	}
	return o
}

// readToolDecision reads a coding agent's permission check. Its source, such as a hook or the user, is the rule.
func readToolDecision(s dialect.Subject, meanings dialect.Words[decision.Decision]) dialect.Outcome {
	o := dialect.Decided(s.Get("decision"), meanings)
	if o.Decision == "" {
		return o
	}
	o.Stage, o.Category = decision.StageToolCall, decision.ToolPolicy
	o.CopyTool(s.Attributes, "tool_name")
	o.CopyRule(s.Attributes, "source")
	return o
}
