package emitter

func codexExamples() []example {
	decided := func(word string) fixture {
		return record("event otel/src/events/session_telemetry.rs:812", kv{"event.name": "codex.tool_decision", "decision": word})
	}
	return []example{
		{"'approved', 'approved_for_session' and the other approvals", decided("approved"), "allow tool_call - -"},
		{"'denied', 'denied_with_network_policy_deny', 'abort', 'timed_out'", decided("denied"), "deny tool_call tool_policy medium"},
		{"", decided("approvedforsession"), "allow tool_call - -"},
		{"", decided("abort"), "deny tool_call tool_policy medium"},
		{"", decided("timed_out"), "deny tool_call tool_policy medium"},
		{"", decided("networkpolicyamendment"), "none unknown"},
		{"", record("codex.tool_result", kv{"decision": "denied"}), "none"},
	}
}
