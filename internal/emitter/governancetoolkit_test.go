package emitter

func governanceToolkitExamples() []example {
	policy := func(action, stage string) fixture {
		return span("agt.policy.evaluate", under("agt.policy.", kv{"action": action, "stage": stage, "rule": "no-refunds"}))
	}
	return []example{
		{"'agt.policy.action' = 'allow' or 'log', stage 'pre_input'", policy("allow", "pre_input"), "allow input - -"},
		{"'warn', stage 'post_tool'", policy("warn", "post_tool"), "warn tool_result other low"},
		{"'require_approval', stage 'pre_tool'", policy("require_approval", "pre_tool"), "approval tool_call tool_policy low"},
		{"'deny', stage 'pre_output'", policy("deny", "pre_output").ok(), "deny output other medium"},
		{"an evaluation that raises", policy("unknown", "pre_input").threw("down"), "error input other medium"},
		{"'agt.approval.outcome' = 'rejected'", span("agt.approval.request", kv{"agt.approval.outcome": "rejected"}), "deny - other medium"},
		{"record 'audit_entry': 'agt.audit.decision' = 'deny'", record(toolkitAuditEvent, kv{"agt.audit.decision": "deny"}), "deny - other medium"},
		{"'agentmesh.policy.decision' = 'rate_limited'", span("agentmesh.policy.evaluate", kv{"agentmesh.policy.decision": "rate_limited"}).failed("no"), "deny - rate_limit low"},
		{"", span("agentmesh.policy.evaluate", kv{"agentmesh.policy.decision": "requires_approval"}).failed("no"), "approval - other low"},
		{"", span(toolkitMeshSpan, kv{"policy.decision": "DENY", "policy.name": "budget"}), "deny - budget low"},
		{"", policy("later", "pre_tool"), "none unknown"},
		{"", span("agt.trust.verify", kv{"agt.trust.score": 0.2}), "none"},
	}
}
