package emitter

func qwenCodeExamples() []example {
	call := func(attrs kv) fixture { return record("", kv{"event.name": "qwen-code.tool_call"}, attrs) }
	tool := func(kind string) fixture {
		return span("qwen-code.tool", kv{qwenFailure: kind}).failed("no").in("qwen-code")
	}
	return []example{
		{"'tool_call': 'decision' = 'accept' or 'auto_accept'", call(kv{"decision": "auto_accept"}), "allow tool_call - -"},
		{"'tool_call': 'decision' = 'reject'", call(kv{"decision": "reject"}), "deny tool_call tool_policy medium"},
		{"'tool_call': 'error_type' = 'execution_denied'", call(kv{"error_type": "execution_denied"}), "deny tool_call tool_policy medium"},
		{"a tool's span: 'tool.failure_kind' = 'permission_denied', 'pre_hook_blocked' or another refusal", tool("pre_hook_blocked"), "deny tool_call tool_policy medium"},
		{"a tool's span: 'tool.failure_kind' = 'post_hook_stopped'", tool("post_hook_stopped"), "deny tool_result other medium"},
		{"", tool("tool_error"), "none"},
		{"", call(kv{"error_type": "file_not_found"}), "none"},
	}
}
