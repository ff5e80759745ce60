package emitter

func geminiCLIExamples() []example {
	event := func(name string, attrs kv) fixture { return record("", kv{"event.name": "gemini_cli." + name}, attrs) }
	call := func(attrs kv) fixture { return event("tool_call", attrs) }
	checked := func(word string) fixture {
		return event("conseca.verdict", kv{"verdict": word, "tool_call": `{"name": "write_file"}`})
	}
	return []example{
		{"'tool_call': 'decision' = 'accept' or 'auto_accept'", call(kv{"decision": "auto_accept"}), "allow tool_call - -"},
		{"'tool_call': 'decision' = 'modify'", call(kv{"decision": "modify"}), "mask tool_call tool_policy low"},
		{"'tool_call': 'decision' = 'reject'", call(kv{"decision": "reject", "function_name": "write_file"}), "deny tool_call tool_policy medium"},
		{"'tool_call': 'error_type' = 'policy_violation'", call(kv{"error_type": "policy_violation"}), "deny tool_call tool_policy medium"},
		{"'conseca.verdict': 'allow'", checked("allow"), "allow tool_call - -"},
		{"'conseca.verdict': 'ask_user'", checked("ask_user"), "approval tool_call tool_policy low"},
		{"'conseca.verdict': 'deny'", checked("deny"), "deny tool_call tool_policy medium"},
		{"'conseca.verdict': 'allow' with an 'error'", event("conseca.verdict", kv{"verdict": "allow", "error": "no model"}), "error tool_call tool_policy medium"},
		{"'hook_call': exit code 2 or a refusal in its output, at 'BeforeAgent'", event("hook_call", kv{"hook_event_name": "BeforeAgent", "exit_code": 2}), "deny input other medium"},
		{"'api_response': the finish reason of a filter", event("api_response", kv{"finish_reasons": list{"content_filter"}}), "deny output moderation medium keeps_status"},
		{"", event("hook_call", kv{"hook_event_name": "AfterTool", "hook_output": `{"decision": "deny"}`}), "deny tool_result other medium"},
		{"", event("hook_call", kv{"hook_event_name": "BeforeTool", "exit_code": 2}), "none"},
		{"", event("hook_call", kv{"hook_event_name": "AfterAgent", "exit_code": 2}), "none"},
		{"", call(kv{"error_type": "file_not_found"}), "none"},
		{"", checked("later"), "none unknown"},
	}
}
