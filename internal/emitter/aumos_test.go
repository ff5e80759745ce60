package emitter

func aumosExamples() []example {
	audit := func(name string, attrs kv) fixture {
		return span("ai.governance."+name, under("ai.governance.", attrs))
	}
	engine := func(attrs kv) fixture { return span("aumos.governance.evaluate", under("aumos.", attrs)).ok() }
	return []example{
		{"'decision' = 'permitted'", audit("evaluate", kv{"decision": "permitted"}).ok(), "allow - - -"},
		{"'decision' = 'denied'", audit("evaluate", kv{"decision": "denied"}).failed("no"), "deny - other medium"},
		{"the same, with 'trust.level' below 'trust.required'", audit("evaluate", kv{"decision": "denied", "trust.level": 3, "trust.required": 5}), "deny - trust medium"},
		{"the same, with 'budget.remaining' below 'budget.cost'", audit("evaluate", kv{"decision": "denied", "budget.remaining": 1.2, "budget.cost": 42}), "deny - budget low"},
		{"the same, with a reason that names consent", audit("evaluate", kv{"decision": "denied", "decision.reason": "Consent was revoked"}), "deny - consent medium"},
		{"a trust, budget or consent check with status OK", audit("budget_check", kv{"budget.cost": 1}).ok(), "allow - - -"},
		{"'trust.decision' = 'failed'", audit("trust_check", kv{"trust.decision": "failed"}), "deny - trust medium"},
		{"span 'budget_check' in ERROR", audit("budget_check", kv{"budget.cost": 1}).failed("Budget limit exceeded"), "deny - budget low"},
		{"span 'budget_check' with no status", audit("budget_check", kv{"budget.cost": 1}), "none"},
		{"span 'consent_check' in ERROR", audit("consent_check", kv{"consent.status": "granted"}).failed("no"), "deny - consent medium"},
		{"'consent.status' = 'revoked' or 'absent', with no status", audit("consent_check", kv{"consent.status": "revoked"}), "deny - consent medium"},
		{"'aumos.decision' = 'permit'", engine(kv{"decision": "permit"}), "allow - - -"},
		{"'aumos.decision' = 'deny', protocol 'ATP'", engine(kv{"decision": "deny", "protocol": "ATP"}), "deny - trust medium"},
		{"'aumos.decision' = 'deny', protocol 'AEAP'", engine(kv{"decision": "deny", "protocol": "AEAP"}), "deny - budget low"},
		{"an evaluation in ERROR with no decision", engine(nil).failed("down").event("governance.error"), "error - other medium"},
		{"", engine(nil).event("governance.deny"), "deny - other medium"},
		{"", audit("consent_check", kv{"consent.status": "absent"}).ok(), "allow - - -"},
		{"", audit("consent_check", kv{"consent.status": "expired"}).ok(), "none unknown"},
		{"", audit("trust_check", kv{"trust.decision": "passed"}), "allow - - -"},
		{"", audit("budget_check", nil).threw("down"), "error - budget medium"},
		{"", audit("audit_log", kv{"audit.record_id": "f7b5"}).failed("disk full"), "none"},
		{"", span("aumos.governance.audit", kv{"aumos.step": "audit"}).ok(), "none"},
	}
}
