package emitter

func pydanticAIExamples() []example {
	stepped := func(verb, direction, action string) fixture {
		return span("guardrail "+verb+" "+direction, under("guardrail.", kv{"direction": direction, "action": action}))
	}
	return []example{
		{"'block', direction 'input'", stepped("blocked", "input", "block"), "deny input other medium"},
		{"'block', direction 'tool args'", stepped("blocked", "tool args", "block").in(pydanticScope), "deny tool_call tool_policy medium"},
		{"'replace', direction 'tool result'", stepped("redacted", "tool result", "replace"), "mask tool_result other low"},
		{"'approve', direction 'tool args'", stepped("deferred", "tool args", "approve"), "approval tool_call tool_policy low"},
		{"", stepped("blocked", "output", "later"), "none unknown"},
	}
}
