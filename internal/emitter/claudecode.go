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
	},
	SharedRoles: dialect.Roles{
		"prompt":                input(dialect.Utterance),
		"user_prompt":           input(dialect.Utterance),
		"new_context":           input(dialect.Text),
		"user_system_prompt":    input(dialect.Utterance),
		"system_prompt_preview": input(dialect.Utterance),
		"response":              output(dialect.Utterance),
		"response.model_output": output(dialect.Utterance),
		"tool_parameters":       input(dialect.Arguments),
		"tool_input":            input(dialect.Arguments),
		"full_command":          input(dialect.Arguments),
		"bash_command":          input(dialect.Arguments),
		"file_path":             input(dialect.Arguments),
	},
	RolesInEvent: map[string]dialect.Roles{
		"*tool_decision":     {"tool_parameters": evidence},
		"*tool_result":       {"error": output(dialect.Text)},
		"*api_request_body":  {"body": input(dialect.Payload)},
		"*api_response_body": {"body": output(dialect.Payload)},
		"tool.output":        {"content": output(dialect.Text), "output": output(dialect.Text), "diff": output(dialect.Text)},
	},
	ReadSpan: readClaudeCode,
	ReadLog:  readClaudeCode,
}

var claudeCodeDecisions = dialect.Words[decision.Decision]{"accept": decision.Allow, "reject": decision.Deny}

func readClaudeCode(s dialect.Subject) dialect.Outcome {
	if name := strings.TrimPrefix(s.Name, "claude_code."); name != "tool_decision" && name != "tool.blocked_on_user" {
		return dialect.Outcome{}
	}
	return readToolDecision(s, claudeCodeDecisions)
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
