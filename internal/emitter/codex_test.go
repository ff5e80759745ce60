package emitter

func codexExamples() []example {
	decided := func(word string) fixture {
		return record("event otel/src/events/session_telemetry.rs:812", kv{"event.name": "codex.tool_decision", "decision": word})
	}
	network := func(word string) fixture {
		return record("codex.network_proxy.policy_decision", under("network.policy.", kv{"decision": word, "source": "baseline_policy"}))
	}
	review := func(attrs kv) fixture { return record("codex.guardian_assessment", attrs) }
	return []example{
		{"'tool_decision': 'approved', 'approved_for_session' and the other approvals", decided("approved"), "allow tool_call - -"},
		{"'tool_decision': 'denied', 'denied_with_network_policy_deny', 'abort', 'timed_out'", decided("denied"), "deny tool_call tool_policy medium"},
		{"'sandbox_outcome': 'denied'", record("codex.sandbox_outcome", kv{"outcome": "denied", "tool_name": "shell"}), "deny tool_call tool_policy medium"},
		{"'network_proxy.policy_decision': 'allow'", network("allow"), "allow tool_call - -"},
		{"'network_proxy.policy_decision': 'ask'", network("ask"), "approval tool_call tool_policy low"},
		{"'network_proxy.policy_decision': 'deny'", network("deny"), "deny tool_call tool_policy medium"},
		{"'guardian_assessment': 'allow'", review(kv{"outcome": "allow", "status": "approved"}), "allow tool_call - -"},
		{"'guardian_assessment': 'deny', 'risk_level' = 'critical'", review(kv{"outcome": "deny", "risk_level": "critical"}), "deny tool_call tool_policy critical"},
		{"'guardian_assessment': 'status' = 'timed_out'", review(kv{"status": "timed_out"}), "error tool_call tool_policy medium"},
		{"'sse_event' with the error of a filtered answer", record("codex.sse_event", kv{"error.message": "stream disconnected before completion: Incomplete response returned, reason: content_filter"}), "deny output moderation medium keeps_status"},
		{"", record("codex.sse_event", kv{"error.message": "Incomplete response returned, reason: max_output_tokens"}), "none"},
		{"", review(kv{"status": "denied"}), "deny tool_call tool_policy medium"},
		{"", review(kv{"status": "aborted"}), "none"},
		{"", record("codex.sandbox_outcome", kv{"outcome": "escalated"}), "none"},
		{"", decided("approvedforsession"), "allow tool_call - -"},
		{"", decided("abort"), "deny tool_call tool_policy medium"},
		{"", decided("timed_out"), "deny tool_call tool_policy medium"},
		{"", decided("networkpolicyamendment"), "none unknown"},
		{"", record("codex.tool_result", kv{"decision": "denied"}), "none"},
	}
}
