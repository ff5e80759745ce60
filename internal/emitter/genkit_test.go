package emitter

func genkitExamples() []example {
	step := func(kind string, attrs kv) fixture { return span("step", kv{"genkit:metadata:subtype": kind}, attrs) }
	blocked := kv{"genkit:output": `{"finishReason": "blocked"}`}
	return []example{
		{"a model's 'genkit:output' has 'finishReason' = 'blocked'", step("model", blocked), "deny output moderation medium keeps_status"},
		{"a step fails with 'Generation blocked: Jailbreak'", step("flow", nil).threw("FAILED_PRECONDITION: Generation blocked: Jailbreak"), "deny - jailbreak high keeps_status quotes"},
		{"a tool with 'genkit:metadata:interrupt'", step("tool", kv{"genkit:metadata:interrupt": "{}", "genkit:name": "refund"}), "approval tool_call tool_policy low keeps_status"},
		{"", step("tool", blocked), "none"},
		{"", step("flow", nil).threw("cannot parse"), "none"},
	}
}
