package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const (
	copilotDecision   = "github.copilot.hook.decision"
	copilotPermission = "github.copilot.permission.result"
	copilotHookOutput = "copilot_chat.hook_output"
)

// copilot is GitHub Copilot's agent. The editor has a span for each hook that it runs, and the CLI fails the span of a denied tool.
var copilot = dialect.Dialect{
	Emitter:    "copilot",
	Scopes:     []string{"copilot-chat", "github.copilot*"},
	EventNames: []string{"copilot_chat.*"},
	Keys:       []string{"copilot_chat.*", "github.copilot.*"},
	Roles: dialect.Roles{
		"copilot_chat.hook_input":          both(dialect.Payload),
		copilotHookOutput:                  both(dialect.Payload),
		"copilot_chat.hook_command":        input(dialect.Arguments),
		"copilot_chat.user_request":        input(dialect.Utterance),
		"copilot_chat.prompt_instructions": input(dialect.Utterance),
		"copilot_chat.prompt_context":      input(dialect.Text),
		"copilot_chat.request.options":     input(dialect.Parameters),
		"copilot_chat.reasoning_content":   output(dialect.Utterance),
		"copilot_chat.markdown_content":    both(dialect.Text),

		"github.copilot.tool.parameters.command":   input(dialect.Arguments),
		"github.copilot.tool.parameters.file_path": input(dialect.Arguments),
		"github.copilot.hook.error_message":        errorText,

		copilotDecision: label, "github.copilot.hook.type": label, "github.copilot.hook.tool_names": label,
		"copilot_chat.hook_type": label, "copilot_chat.hook_result_kind": label, "github.copilot.permission.*": label,
	},
	RolesInEvent: map[string]dialect.Roles{
		"user_message":    {"content": input(dialect.MessageText)},
		"tools_available": {"toolDefinitions": input(dialect.Tools)},
	},
	SessionKeys: afterUsualSession("copilot_chat.chat_session_id", "copilot_chat.session_id"),
	ReadSpan:    readCopilot,
}

var copilotPermissions = dialect.Words[decision.Decision]{"approved": decision.Allow, "denied": decision.Deny}

var copilotDecisions = dialect.Words[decision.Decision]{
	"pass":               decision.Allow,
	"approve":            decision.Allow,
	"block":              decision.Deny,
	"non_blocking_error": decision.Error,
}

func readCopilot(s dialect.Subject) dialect.Outcome {
	if s.Has(copilotPermission) {
		return readCopilotPermission(s)
	}
	if s.Is(operationName, "execute_tool") {
		return readCopilotTool(s)
	}
	return readCopilotHook(s)
}

// readCopilotTool reads a call that a rule, a hook or the user kept the CLI from making.
func readCopilotTool(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	if !s.Is("error.type", "denied") && !s.Is("error.type", "rejected") {
		return o
	}
	o.Raise(decision.Deny)
	o.ExplainByStatus(s)
	placeAt(&o, decision.StageToolCall)
	o.Restate(dialect.Descendant | dialect.SameCall)
	return o
}

// readCopilotPermission reads the CLI's permission check, whose result goes on to say why: denied-by-rules.
func readCopilotPermission(s dialect.Subject) dialect.Outcome {
	word, _, _ := strings.Cut(s.Text(copilotPermission), "-")
	o := dialect.Decided(dialect.TextValue(word), copilotPermissions)
	if o.Decision != "" {
		o.CopyRule(s.Attributes, copilotPermission)
		o.CopyTool(s.Attributes, "github.copilot.permission.tool_name")
		placeAt(&o, decision.StageToolCall)
	}
	return o
}

func readCopilotHook(s dialect.Subject) dialect.Outcome {
	hook, _ := s.FirstText("copilot_chat.hook_type", "github.copilot.hook.type")
	stage := hookStages.Of(hook)
	if hook != "" && stage == "" {
		return dialect.Outcome{}
	}
	o := dialect.Decided(s.Get(copilotDecision), copilotDecisions)
	if o.Silent() && hook != "" && s.Failed() {
		o.Raise(decision.Error)
	}
	if readHookOutput(&o, s.Get(copilotHookOutput)); o.Decision == "" {
		return o
	}
	o.CopyRule(s.Attributes, "copilot_chat.hook_type", "github.copilot.hook.type")
	for tool := range s.Get("github.copilot.hook.tool_names").Names {
		o.Tool, o.From.Tool = tool, "github.copilot.hook.tool_names"
	}
	o.ExplainByStatus(s)
	placeAt(&o, stage)
	return o
}
