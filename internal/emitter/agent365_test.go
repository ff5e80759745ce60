package emitter

func agent365Examples() []example {
	check := func(verdict string) fixture {
		return span("apply_guardrail", kv{"gen_ai.operation.name": "apply_guardrail"},
			under("microsoft.security.", kv{"decision.type": verdict, "target.type": "llm_output"}))
	}
	finding := under("microsoft.security.", kv{"risk.category": "sensitive_info_disclosure", "risk.severity": "low"})
	return []example{
		{"'allow'", check("allow"), "allow output - -"},
		{"'deny', with a finding of 'sensitive_info_disclosure', 'low'", check("deny").event("microsoft.security.finding", finding), "deny output pii low"},
		{"'modify'", check("modify"), "mask output other low"},
		{"'warn'", check("warn"), "warn output other low"},
		{"'audit'", check("audit"), "warn output other low dry_run"},
		{"'allow', in ERROR", check("allow").threw("down"), "error output other medium"},
	}
}
