package emitter

func claudeCodeExamples() []example {
	decided := func(word string) kv { return kv{"decision": word, "tool_name": "Bash", "source": "hook"} }
	hook := func(event, blocking string) fixture {
		return record("hook_execution_complete", kv{"hook_event": event, "num_blocking": blocking})
	}
	return []example{
		{"'tool_decision': 'accept'", record("", kv{"event.name": "tool_decision"}, decided("accept")), "allow tool_call - -"},
		{"'tool_decision': 'reject'", record("claude_code.tool_decision", decided("reject")), "deny tool_call tool_policy medium"},
		{"'hook_execution_complete': 'num_blocking' above 0 at 'UserPromptSubmit'", hook("UserPromptSubmit", "1"), "deny input other medium"},
		{"the same at 'PreToolUse', whose 'tool_decision' follows, or at 'Stop'", hook("PreToolUse", "1"), "none"},
		{"'api_refusal'", record("api_refusal", kv{"server_fallback_hop": false}), "deny output moderation medium"},
		{"the same, with 'server_fallback_hop'", record("api_refusal", kv{"server_fallback_hop": "true"}), "none"},
		{"", hook("Stop", "2"), "none"},
		{"", hook("UserPromptSubmit", "0"), "none"},
		{"", span("claude_code.tool.blocked_on_user", decided("reject")), "deny tool_call tool_policy medium"},
		{"", record("tool_result", decided("reject")), "none"},
		{"", record("loan_review", decided("reject")), "none"},
		{"", record("tool_decision", decided("later")), "none unknown"},
	}
}
