package emitter

func vercelExamples() []example {
	agent := func(parts string) fixture {
		return span("invoke_agent", kv{operationName: "invoke_agent", outputMessages: `[{"parts": [{"type": "tool_approval_request"}` + parts + `]}]`}).in("gen_ai")
	}
	resumed := func(later string) fixture {
		history := `[{"parts": [{"type": "tool_approval_response", "approved": false}]}` + later + `]`
		return span("invoke_agent", kv{operationName: "invoke_agent", inputMessages: history}).in("gen_ai")
	}
	return []example{
		{"a 'tool_approval_request' with no response", agent(""), "approval tool_call tool_policy low keeps_status"},
		{"a 'tool_approval_response' with 'approved' false", agent(`, {"type": "tool_approval_response", "approved": false}`), "deny tool_call tool_policy medium keeps_status"},
		{"the same, true", agent(`, {"type": "tool_approval_response", "approved": true}`), "none"},
		{"a refusal in the last input message", resumed(""), "deny tool_call tool_policy medium keeps_status"},
		{"a refusal earlier in the conversation", resumed(`, {"parts": [{"type": "text", "content": "And now?"}]}`), "none"},
	}
}
