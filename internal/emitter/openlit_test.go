package emitter

func openLITExamples() []example {
	guard := func(name, phase, action string) kv {
		return under("guard.", kv{"name": name, "phase": phase, "action": action})
	}
	passed := span("chat", chat).event(openLITEvent, guard("schema", "preflight", "allow"))
	return []example{
		{"'deny', guard 'prompt_injection', phase 'preflight'", passed.event(openLITEvent, guard("prompt_injection", "preflight", "deny")), "deny input prompt_injection high keeps_status quotes"},
		{"'redact', guard 'pii', phase 'postflight'", passed.event(openLITEvent, guard("pii", "postflight", "redact")), "mask output pii medium keeps_status"},
		{"'warn', guard 'sensitive_topic'", passed.event(openLITEvent, guard("sensitive_topic", "preflight", "warn")), "warn input topic low keeps_status"},
		{"'allow'", passed, "none"},
		{"", span("job").event(openLITEvent, guard("pii", "", "deny")).event(openLITEvent, guard("moderation", "", "warn")), "deny - pii high keeps_status quotes"},
		{"", passed.event(openLITEvent, guard("pii", "", "hold")), "none unknown"},
	}
}
