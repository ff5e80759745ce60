package emitter

func aiToolGuardExamples() []example {
	check := func(name string, attrs kv) fixture {
		return span("ai_tool_guard."+name, under("ai_tool_guard.", attrs))
	}
	return []example{
		{"'decision.verdict' = 'allow'", check("policy_eval", kv{"decision.verdict": "allow", "tool.risk_level": "low"}), "allow tool_call - -"},
		{"'decision.verdict' = 'deny'", check("policy_eval", kv{"decision.verdict": "deny"}).failed("no"), "deny tool_call tool_policy medium"},
		{"the same, with 'tool.risk_level' = 'critical'", check("policy_eval", kv{"decision.verdict": "deny", "tool.risk_level": "critical"}), "deny tool_call tool_policy critical"},
		{"the same, with 'decision.dry_run'", check("policy_eval", kv{"decision.verdict": " DENY ", "decision.dry_run": "true"}), "deny tool_call tool_policy medium dry_run"},
		{"'decision.verdict' = 'require-approval'", check("policy_eval", kv{"decision.verdict": "require-approval"}), "approval tool_call tool_policy low"},
		{"'approval.approved' true", check("approval_wait", kv{"approval.approved": true, "approval.patched": true}), "allow tool_call - -"},
		{"'approval.approved' false", check("approval_wait", kv{"approval.approved": false}), "deny tool_call tool_policy medium"},
		{"span 'approval_wait' with no answer", check("approval_wait", kv{"approval.token_id": "c55e"}), "approval tool_call tool_policy low"},
		{"'injection.suspected'", check("injection_check", kv{"injection.suspected": true, "injection.score": 1}), "warn tool_call prompt_injection medium keeps_status"},
		{"'rate_limit.allowed' false", check("rate_limit", kv{"rate_limit.allowed": false}), "deny tool_call rate_limit low"},
		{"'output.redacted'", check("output_filter", kv{"output.redacted": true}), "mask tool_result other low"},
		{"'output.blocked'", check("output_filter", kv{"output.blocked": true, "output.redacted": true}), "deny tool_result other medium"},
		{"'mcp.drift_detected'", span("mcp", kv{"ai_tool_guard.mcp.drift_detected": true}), "warn tool_call supply_chain medium"},
		{"a check in ERROR with no result", check("policy_eval", nil).threw("no policy"), "error tool_call tool_policy medium"},
		{"span 'tool_execute'", check("tool_execute", kv{"tool.name": "sql"}).threw("refused"), "none"},
		{"", check("policy_eval", kv{"decision.verdict": "allow", "mcp.drift_detected": true}), "warn tool_call supply_chain medium"},
		{"", check("injection_check", kv{"injection.suspected": false}), "allow tool_call - - keeps_status"},
		{"", check("policy_eval", kv{"decision.verdict": "defer", "rate_limit.allowed": true}), "none unknown"},
		{"", check("policy_eval", kv{"decision.verdict": "defer", "output.redacted": true}), "mask tool_result other low unknown"},
		{"", check("rate_limit", kv{"rate_limit.allowed": "soon"}), "none unknown"},
	}
}
