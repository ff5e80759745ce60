package dialect

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

var claudeCode = dialect{
	emitter: "claude_code",
	scopes:  []string{"com.anthropic.claude_code*"},
	spans:   []string{"claude_code.*"},
	events: []string{
		"claude_code.*", "tool_decision", "tool_result", "user_prompt", "assistant_response", "api_request_body", "api_response_body",
	},
	shared: roles{
		"prompt":                input(Utterance),
		"user_prompt":           input(Utterance),
		"new_context":           input(Text),
		"user_system_prompt":    input(Utterance),
		"system_prompt_preview": input(Utterance),
		"response":              output(Utterance),
		"response.model_output": output(Utterance),
		"tool_parameters":       input(Arguments),
		"tool_input":            input(Arguments),
		"full_command":          input(Arguments),
		"bash_command":          input(Arguments),
		"file_path":             input(Arguments),
	},
	sharedInEvent: map[string]roles{
		"*tool_decision":     {"tool_parameters": evidence},
		"*tool_result":       {"error": output(Text)},
		"*api_request_body":  {"body": input(Payload)},
		"*api_response_body": {"body": output(Payload)},
		"tool.output":        {"content": output(Text), "output": output(Text), "diff": output(Text)},
	},
	readSpan: readClaudeCode,
	readLog:  readClaudeCode,
}

var claudeCodeDecisions = words[decision.Decision]{"accept": decision.Allow, "reject": decision.Deny}

func readClaudeCode(s subject) outcome {
	if name := strings.TrimPrefix(s.name, "claude_code."); name != "tool_decision" && name != "tool.blocked_on_user" {
		return outcome{}
	}
	return readToolDecision(s, claudeCodeDecisions)
}

// readToolDecision reads a coding agent's permission check. Its source, such as a hook or the user, is the rule.
func readToolDecision(s subject, meanings words[decision.Decision]) outcome {
	o := decided(s.get("decision"), meanings)
	if o.Decision == "" {
		return o
	}
	o.Stage, o.Category = decision.StageToolCall, decision.ToolPolicy
	o.copyTool(s.attributes, "tool_name")
	o.copyRule(s.attributes, "source")
	return o
}
