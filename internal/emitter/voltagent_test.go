package emitter

func voltAgentExamples() []example {
	check := func(direction string, attrs kv) fixture {
		return span("guardrail."+direction+".1", kv{"guardrail.direction": direction}, under("guardrail.", attrs))
	}
	return []example{
		{"'action' = 'allow'", check("input", kv{"pass": true, "action": "allow", "severity": "critical"}).ok(), "allow input - -"},
		{"'action' = 'modify', id 'email-redactor', 'severity' = 'info'", check("output", kv{"pass": true, "action": "modify", "id": "email-redactor", "severity": "info"}), "mask output pii low"},
		{"'action' = 'block' or 'pass' false, 'severity' = 'warning'", check("input", kv{"pass": false, "action": "allow", "severity": "warning"}).failed("no"), "deny input other medium quotes"},
		{"a stream with modified or filtered chunks", check("output", kv{"mode": "stream", "pass": true, "action": "allow", "stream.modified": 1}), "mask stream other low"},
		{"event 'guardrail.stream.abort'", check("output", kv{"mode": "stream"}).failed("no").event("guardrail.stream.abort"), "deny stream other medium quotes"},
		{"any other ERROR", check("input", nil).threw("down"), "error input other medium"},
		{"an agent that fails with 'TOOL_FORBIDDEN'", span("Support").in("@voltagent/core").failed("no").event("exception", kv{"exception.type": "TOOL_FORBIDDEN"}), "deny tool_call tool_policy medium keeps_status"},
		{"", span("Support", kv{"error.code": "GUARDRAIL_INPUT_BLOCKED"}).in("@voltagent/core").threw("Halloway"), "none quotes"},
		{"", check("output", kv{"pass": true, "action": "block", "severity": "critical"}), "deny output other critical quotes"},
		{"", check("input", kv{"pass": true, "action": "modify"}).failed("parallel"), "error input other medium"},
		{"", check("input", kv{"pass": true, "action": "hold"}), "none unknown"},
		{"", span("Support").in("@voltagent/core").threw("no"), "none"},
	}
}
