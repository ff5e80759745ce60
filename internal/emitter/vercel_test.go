package emitter

func vercelExamples() []example {
	agent := func(parts string) fixture {
		return span("invoke_agent", kv{operationName: "invoke_agent", outputMessages: `[{"parts": [{"type": "tool_approval_request"}` + parts + `]}]`}).in("gen_ai")
	}
	return []example{
		{"a 'tool_approval_request' with no response", agent(""), "approval tool_call tool_policy low keeps_status"},
		{"a 'tool_approval_response' with 'approved' false", agent(`, {"type": "tool_approval_response", "approved": false}`), "deny tool_call tool_policy medium keeps_status"},
		{"the same, true", agent(`, {"type": "tool_approval_response", "approved": true}`), "none"},
	}
}
