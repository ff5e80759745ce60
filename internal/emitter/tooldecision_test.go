package emitter

func toolDecisionExamples() []example {
	outcome := func(word string) kv { return kv{toolDecisionOutcome: word, "gen_ai.tool.name": "refund"} }
	return []example{
		{"tool decision 'allow'", record(toolDecisionEvent, outcome("allow")), "allow tool_call - -"},
		{"tool decision 'require_approval'", record(toolDecisionEvent, outcome("require_approval")), "approval tool_call tool_policy low"},
		{"tool decision 'deny'", record(toolDecisionEvent, outcome("deny")), "deny tool_call tool_policy medium"},
		{"", span("agent").event(toolDecisionEvent, outcome("require_approval")).event(toolDecisionEvent, outcome("deny")), "deny tool_call tool_policy medium keeps_status"},
		{"", span("agent").event(toolDecisionEvent, outcome("allow")), "none"},
		{"", record(toolDecisionEvent, outcome("later")), "none unknown"},
	}
}
