package emitter

func guardrailsAIExamples() []example {
	validator := func(name, onFail string, attrs kv) fixture {
		return span(name+".validate", guardrailKind, kv{"type": "guardrails/guard/step/validator", "validator.name": name, "validator.on_fail": onFail}, attrs)
	}
	fail := kv{"output.value": `{"outcome": "fail", "error_message": "too long"}`}
	return []example{
		{"outcome 'pass'", validator("length", "exception", kv{"output.value": `{"outcome": "pass"}`}), "allow - - -"},
		{"outcome 'fail', on_fail 'exception' or 'refrain'", validator("length", "refrain", fail), "deny - other medium"},
		{"the same, validator 'guardrails/detect_pii'", validator("guardrails/detect_pii", "exception", fail), "deny - pii high"},
		{"outcome 'fail', on_fail 'fix', 'filter' or 'fix_reask'", validator("length", "fix", fail), "mask - other low"},
		{"outcome 'fail', on_fail 'noop', 'reask' or 'custom'", validator("length", "noop", fail), "warn - other low"},
		{"a validator in ERROR with no outcome", validator("length", "noop", nil).threw("down"), "error - other medium"},
		{"a guard or a step", span("guard", guardrailKind, kv{"type": "guardrails/guard", "validation_passed": false}).threw("failed"), "none"},
		{"", span("guard").in("guardrails-ai").threw("Validation failed for field with errors: Halloway"), "none quotes"},
		{"", span("step", guardrailKind, kv{"type": "guardrails/guard/step"}).threw("failed"), "none"},
		{"", span("parse", guardrailKind).in(guardrailsAIWrapper).threw("failed"), "none"},
		{"", span("after_run_validator", kv{"validator_name": "ToxicLanguage", "validator_on_fail": "FIX_REASK", "output.value": "fail"}), "mask - moderation low"},
		{"", validator("length", "OnFailAction.FILTER", kv{"validator.validate.output.outcome": `"fail"`}), "mask - other low"},
		{"", validator("length", "reask", fail), "warn - other low"},
		{"", validator("length", "custom", fail), "warn - other low"},
		{"", validator("length", "shrug", fail), "none unknown"},
		{"", validator("length", "fix", kv{"output.value": "__REDACTED__"}), "none"},
	}
}
