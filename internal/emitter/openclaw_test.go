package emitter

func openClawExamples() []example {
	blocked := kv{"openclaw.outcome": "blocked"}
	security := func(category string) fixture {
		return record("", under("openclaw.security.", kv{"category": category, "outcome": "denied", "severity": "high"}))
	}
	return []example{
		{"span 'openclaw.tool.execution': 'openclaw.outcome' = 'blocked'", span("openclaw.tool.execution", blocked, kv{"openclaw.deniedReason": "tools.deny"}), "deny tool_call tool_policy medium keeps_status"},
		{"span 'openclaw.run': the same", span("openclaw.run", blocked), "deny input other medium keeps_status"},
		{"a record with 'openclaw.security.outcome' = 'denied', of a tool or an approval, severity 'high'", security("tool"), "deny tool_call tool_policy high"},
		{"", security("auth"), "none"},
		{"", span("openclaw.tool.execution", kv{"openclaw.errorCategory": "timeout"}).failed("timeout"), "none"},
	}
}
