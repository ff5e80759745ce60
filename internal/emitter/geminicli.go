package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// geminiCLI logs prompts, arguments and answers unless it is told not to.
var geminiCLI = dialect.Dialect{
	Emitter:    "gemini_cli",
	Scopes:     []string{"gemini-cli"},
	EventNames: []string{"gemini_cli.*"},
	SharedRoles: dialect.Roles{
		"prompt":            input(dialect.Utterance),
		"user_prompt":       input(dialect.Utterance),
		"request_text":      input(dialect.Payload),
		"response_text":     output(dialect.Payload),
		"function_args":     input(dialect.Arguments),
		"tool_call":         input(dialect.Arguments),
		"trusted_content":   input(dialect.Text),
		"hook_input":        both(dialect.Payload),
		"hook_output":       both(dialect.Payload),
		"stdout":            both(dialect.Text),
		"stderr":            both(dialect.Text),
		"policy":            both(dialect.Text),
		"verdict_rationale": both(dialect.Text),
		"reasoning":         both(dialect.Text),
		"analysis":          both(dialect.Text),
		"error":             errorText,
		"error_message":     errorText,

		"function_name": label, "decision": label, "error_type": label, "verdict": label, "model": label, "prompt_id": label,
		"hook_event_name": label, "finish_reasons": label, "installation.id": label,
	},
	RolesInEvent: map[string]dialect.Roles{
		"gemini_cli.tool_call": {"metadata": both(dialect.Payload)},
		// The name of a hook is its command line.
		"gemini_cli.hook_call": {"hook_name": input(dialect.Arguments)},
		// These bodies quote the error.
		"gemini_cli.api_error":                      {dialect.LogBody: errorText},
		"gen_ai.client.inference.operation.details": {dialect.LogBody: errorText},
	},
	UserKeys: afterUsualUser("installation.id"),
	ReadLog:  readGeminiCLI,
}

var (
	geminiConfirmations = dialect.Words[decision.Decision]{
		"accept":      decision.Allow,
		"auto_accept": decision.Allow,
		"modify":      decision.Mask,
		"reject":      decision.Deny,
	}
	geminiVerdicts = dialect.Words[decision.Decision]{"allow": decision.Allow, "deny": decision.Deny, "ask_user": decision.Approval}
)

func readGeminiCLI(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	switch s.Name {
	case "gemini_cli.tool_call":
		return readGeminiToolCall(s, "policy_violation")
	case "gemini_cli.conseca.verdict":
		return readGeminiChecker(s)
	case "gemini_cli.hook_call":
		return readGeminiHook(s)
	case "gemini_cli.api_response":
		for reason := range s.Get("finish_reasons").Names {
			if f := filters.Of(reason); f != nil {
				f.deny(&o)
			}
		}
	}
	return o
}

// readGeminiToolCall takes the type of error with which a policy or a hook refuses a call.
func readGeminiToolCall(s dialect.Subject, denialType string) dialect.Outcome {
	o := dialect.Decided(s.Get("decision"), geminiConfirmations)
	if s.First("error_type", "error.type").Is(denialType) {
		o.Raise(decision.Deny)
		o.AddRule(denialType)
		o.CopyReason(s.Attributes, "error")
	}
	if o.Decision != "" {
		o.CopyTool(s.Attributes, "function_name")
		placeAt(&o, decision.StageToolCall)
	}
	return o
}

// readGeminiChecker reads Conseca, a model that checks each tool call. It allows the call when it fails itself.
func readGeminiChecker(s dialect.Subject) dialect.Outcome {
	o := dialect.Decided(s.Get("verdict"), geminiVerdicts)
	if !o.Unknown && !s.Get("error").Blank() {
		o.Raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	o.AddRule("conseca")
	o.Tool = s.Get("tool_call").Field("name").Text()
	o.CopyReason(s.Attributes, "verdict_rationale")
	placeAt(&o, decision.StageToolCall)
	o.Restate(dialect.SameCall)
	return o
}

// readGeminiHook leaves a hook before a tool to that tool's own record, which has the policy violation.
func readGeminiHook(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	stage := hookStages.Of(s.Text("hook_event_name"))
	if stage == "" || stage == decision.StageToolCall {
		return o
	}
	const blockingExit = 2
	if code, _ := s.Get("exit_code").Count(); code == blockingExit {
		o.Raise(decision.Deny)
	}
	if readHookOutput(&o, s.Get("hook_output")); o.Decision != "" {
		o.CopyRule(s.Attributes, "hook_event_name")
		placeAt(&o, stage)
	}
	return o
}
