package emitter

func copilotExamples() []example {
	hook := func(point, word string, attrs ...kv) fixture {
		return span("execute_hook "+point, append(attrs, kv{"copilot_chat.hook_type": point, copilotDecision: word})...)
	}
	answers := func(word string) kv {
		return kv{copilotHookOutput: `{"hookSpecificOutput": {"permissionDecision": "` + word + `"}}`}
	}
	tool := func(errorType string) fixture {
		return span("execute_tool bash", kv{operationName: "execute_tool", "error.type": errorType}).failed("no").in("github.copilot")
	}
	return []example{
		{"'pass'", hook("PreToolUse", "pass").ok(), "allow tool_call - -"},
		{"'pass', and the hook answers 'permissionDecision' = 'ask'", hook("PreToolUse", "pass", answers("ask")), "approval tool_call tool_policy low"},
		{"'pass', and the hook answers 'permissionDecision' = 'deny'", hook("PreToolUse", "pass", answers("deny")), "deny tool_call tool_policy medium"},
		{"'block', at 'UserPromptSubmit'", hook("UserPromptSubmit", "block").failed("no"), "deny input other medium"},
		{"'non_blocking_error'", hook("PostToolUse", "non_blocking_error").failed("down"), "error tool_result other medium"},
		{"any hook at 'Stop', or at the start or end of a session", hook("Stop", "block"), "none"},
		{"'github.copilot.permission.result' = 'approved'", span("permission", kv{copilotPermission: "approved"}), "allow tool_call - -"},
		{"'github.copilot.permission.result' starts with 'denied'", span("permission", kv{copilotPermission: "denied-interactively-by-user"}), "deny tool_call tool_policy medium"},
		{"", hook("PreToolUse", "pass", kv{copilotHookOutput: `{"hookSpecificOutput": {"updatedInput": {"path": "a"}}}`}), "mask tool_call tool_policy low"},
		{"a tool's span with 'error.type' = 'denied' or 'rejected'", tool("denied"), "deny tool_call tool_policy medium"},
		{"", tool("failure"), "none"},
		{"", hook("PreToolUse", "later"), "none unknown"},
		{"", span("chat", kv{"copilot_chat.turn_count": 2}).failed("down"), "none"},
	}
}
