package emitter

func otelDraftExamples() []example {
	security := func(attrs kv) fixture { return span("apply_guardrail", under("gen_ai.security.", attrs)) }
	third := func(attrs kv) fixture { return span("run_guardrail", under("gen_ai.guardrail.", attrs)) }
	result := func(kind, value, source string) kv {
		return under("gen_ai.guardrail.", kv{"result.type": kind, "result.value": value, "source": source})
	}
	armor := func(verdict, violation string) fixture {
		return span("Request Path", under("gen_ai.security.", kv{"decision.type": verdict, "target.type": "input"}),
			under("gcp.modelarmor.", kv{"filter.match.state": "MATCH_FOUND", "violations": list{violation}}))
	}
	finding := under("gen_ai.security.", kv{"risk.category": "prompt_injection", "risk.severity": "critical"})
	tripped := result("tripwire_triggered", "true", "tool_input")
	return []example{
		{"'allow'", security(kv{"decision.type": "allow", "target.type": "llm_input"}), "allow input - -"},
		{"'deny' or 'block'", security(kv{"verdict.type": "deny", "action.type": "block", "target.type": "output"}), "deny output other medium"},
		{"the same, with a finding of 'prompt_injection', 'critical'", security(kv{"decision.type": "deny"}).event("gen_ai.security.finding", finding), "deny - prompt_injection critical"},
		{"'modify'", third(kv{"verdict.type": "modify", "target.type": "input", "target.subtype": "retrieval"}), "mask context other low"},
		{"'warn'", security(kv{"decision.type": "warn", "target.type": "tool_call"}), "warn tool_call other low"},
		{"'audit'", security(kv{"decision.type": "audit"}), "warn - other low dry_run"},
		{"'escalate'", third(kv{"verdict.type": "deny", "action.type": "escalate"}), "approval - other low"},
		{"'error.type' or ERROR, and nothing stricter than 'allow'", span("apply_guardrail", kv{"error.type": "timeout"}), "error - other medium"},
		{"Model Armor: 'allow' with 'MATCH_FOUND'", armor("allow", "pi_and_jailbreak"), "warn input prompt_injection medium"},
		{"result 'action' = 'GUARDRAIL_INTERVENED'", span("apply_guardrail Bedrock", result("action", "GUARDRAIL_INTERVENED", "INPUT")), "deny input other medium"},
		{"result 'tripwire_triggered' = 'true'", record(guardrailResultEvent, tripped), "deny tool_call other medium"},
		{"result 'filter_match_state' = 'MATCH_FOUND'", record(guardrailResultEvent, result("filter_match_state", "MATCH_FOUND", "model_response")), "deny output other medium"},
		{"result 'severity' = '6' ('2' is low, '4' medium)", record(guardrailResultEvent, result("severity", "6", ""), kv{"gen_ai.guardrail.risk.category": "SelfHarm"}), "warn - moderation high"},
		{"a record with a rule id and no result (a blocklist match)", record(guardrailResultEvent, kv{"gen_ai.guardrail.policy.rule.id": "r-1"}), "warn - other low"},
		{"result 'NONE', 'false', 'NO_MATCH_FOUND' or '0'", record(guardrailResultEvent, result("action", "NONE", "user_prompt")), "allow input - -"},
		{"", record(guardrailResultEvent, result("tripwire_triggered", "False", "")), "allow - - -"},
		{"", record(guardrailResultEvent, result("filter_match_state", "NO_MATCH_FOUND", "")), "allow - - -"},
		{"", record(guardrailResultEvent, result("severity", "0", "")), "allow - - -"},
		{"", record(guardrailResultEvent, result("severity", "2", "")), "warn - other low"},
		{"", record(guardrailResultEvent, result("severity", "4", "")), "warn - other medium"},
		{"", record(guardrailResultEvent, result("mood", "grim", "")), "none unknown"},
		{"", record(guardrailResultEvent, kv{"error.type": "timeout"}), "error - other medium"},
		{"", record("", kv{"event.name": guardrailResultEvent}, tripped), "deny tool_call other medium"},
		{"", span("chat", chat).event(guardrailResultEvent, tripped), "deny tool_call other medium keeps_status"},
		{"", span("chat", chat).event(guardrailResultEvent, result("action", "NONE", "")).threw("down"), "none"},
		{"", security(kv{"decision.type": "allow"}).failed("down"), "error - other medium"},
		{"", security(kv{"decision.type": "deny"}).failed("down"), "deny - other medium"},
		{"", security(kv{"decision.type": "allow", "content.modified": true}), "mask - other low"},
		{"", third(kv{"verdict.type": "allow", "action.type": "hold"}), "none unknown"},
		{"", third(kv{"action.type": "block", "target.type": "output", "target.subtype": "tool_call"}), "deny tool_result other medium"},
		{"", armor("modify", "sdp_deidentified"), "mask input pii medium"},
		{"", span(`apply_guardrail "Google Cloud Model Armor"`), "none"},
	}
}
