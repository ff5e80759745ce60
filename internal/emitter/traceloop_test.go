package emitter

func traceloopExamples() []example {
	step := func(operation string, attrs kv) fixture {
		return span("screen.guard", kv{"gen_ai.operation.name": operation}, under("gen_ai.guardrail.", attrs))
	}
	return []example{
		{"'PASSED'", step("guard", kv{"status": "PASSED"}), "allow - - -"},
		{"'FAILED', on a guard named 'toxicity_guard'", step("guard", kv{"status": "FAILED", "name": "toxicity_guard"}), "deny - moderation medium quotes"},
		{"'FAILED', on the run", step("guardrail.run", kv{"status": "FAILED", "failed_guard_count": 2}).threw("GuardValidationError"), "deny - other medium quotes"},
		{"'FAILED', with 'gen_ai.guardrail.error.type'", step("guard", kv{"status": "FAILED", "error.type": "Timeout"}).failed("down"), "error - other medium"},
		{"", step("guard", kv{"status": "FAILED"}).failed("down"), "error - other medium"},
		{"", step("guard", kv{"status": "SKIPPED"}), "none unknown"},
	}
}
