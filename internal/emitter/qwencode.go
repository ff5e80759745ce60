package emitter

import (
	"maps"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const qwenFailure = "tool.failure_kind"

// qwenCode began as a fork of Gemini CLI, whose records it still sends under names of its own.
var qwenCode = dialect.Dialect{
	Emitter:     "qwen_code",
	Scopes:      []string{"qwen-code"},
	EventNames:  []string{"qwen-code.*"},
	SharedRoles: qwenRoles(),
	RolesInEvent: map[string]dialect.Roles{
		"qwen-code.tool_call": geminiCLI.RolesInEvent["gemini_cli.tool_call"],
		"qwen-code.hook_call": geminiCLI.RolesInEvent["gemini_cli.hook_call"],
		"qwen-code.api_error": geminiCLI.RolesInEvent["gemini_cli.api_error"],
	},
	CallKeys: []string{"call_id"},
	ReadSpan: readQwenSpan,
	ReadLog:  readQwenRecord,
}

func qwenRoles() dialect.Roles {
	roles := dialect.Roles{"new_context": input(dialect.Text), qwenFailure: label, "tool_name": label, "finish_reason": label}
	maps.Copy(roles, geminiCLI.SharedRoles)
	return roles
}

var qwenRefusals = dialect.Words[decision.Stage]{
	"permission_denied":       decision.StageToolCall,
	"permission_hook_denied":  decision.StageToolCall,
	"pre_hook_blocked":        decision.StageToolCall,
	"plan_mode_blocked":       decision.StageToolCall,
	"non_interactive_denied":  decision.StageToolCall,
	"background_agent_denied": decision.StageToolCall,
	"invocation_guard_denied": decision.StageToolCall,
	"post_hook_stopped":       decision.StageToolResult,
}

func readQwenSpan(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	if stage := qwenRefusals.Of(s.Text(qwenFailure)); stage != "" {
		o.Raise(decision.Deny)
		o.CopyRule(s.Attributes, qwenFailure)
		placeAt(&o, stage)
	}
	return o
}

func readQwenRecord(s dialect.Subject) dialect.Outcome {
	if s.Name != "qwen-code.tool_call" {
		return dialect.Outcome{}
	}
	return readGeminiToolCall(s, "execution_denied")
}
