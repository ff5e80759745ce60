package emitter

func nativeExamples() []example {
	wrote := func(word string, attrs kv) fixture {
		return span("check", kv{"guardrail.decision": word}, under("guardrail.", attrs))
	}
	return []example{
		{"'allow', 'allowed', 'permit', 'permitted', 'pass', 'passed'", wrote("Permit", nil), "allow - - -"},
		{"'deny', 'denied', 'block', 'blocked', 'reject', 'rejected'", wrote(" BLOCKED ", nil), "deny - other medium"},
		{"'mask', 'masked', 'redact', 'redacted', 'modify', 'modified'", wrote("redact", nil), "mask - other low"},
		{"'warn', 'warned', 'warning', 'flag', 'flagged'", wrote("warn", nil), "warn - other low"},
		{"'approval', 'require_approval', 'escalate'", wrote("require-approval", nil), "approval - other low"},
		{"'error'", wrote("error", nil), "error - other medium"},
		{"", wrote("deny", kv{"stage": "Output", "category": "pii", "severity": "low", "dry_run": "true"}), "deny output pii low dry_run"},
		{"", wrote("deny", kv{"stage": "checkout", "category": 4, "severity": "warning"}), "deny - other medium"},
		{"", record("", kv{"guardrail.decision": "deny"}), "deny - other medium"},
		{"", wrote("quarantine", nil), "none unknown"},
		{"", span("check", kv{"guardrail.decision": true}), "none unknown"},
		{"", span("guardrail.decision", kv{"guardrail.category": "pii", "guardrail.findings": "[]"}), "none"},
	}
}
