package emitter

func claudeCodeExamples() []example {
	decided := func(word string) kv { return kv{"decision": word, "tool_name": "Bash", "source": "hook"} }
	return []example{
		{"'accept'", record("", kv{"event.name": "tool_decision"}, decided("accept")), "allow tool_call - -"},
		{"'reject'", record("claude_code.tool_decision", decided("reject")), "deny tool_call tool_policy medium"},
		{"", span("claude_code.tool.blocked_on_user", decided("reject")), "deny tool_call tool_policy medium"},
		{"", record("tool_result", decided("reject")), "none"},
		{"", record("loan_review", decided("reject")), "none"},
		{"", record("tool_decision", decided("later")), "none unknown"},
	}
}
