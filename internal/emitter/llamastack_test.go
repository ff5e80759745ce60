package emitter

func llamaStackExamples() []example {
	shield := func(project, level string) fixture {
		attrs := kv{"request.shield_id": "llama-guard", "response.violation.level": level}
		if level == "" {
			delete(attrs, "response.violation.level")
		}
		return span("run_shield llama-guard", under(project+".safety.", attrs))
	}
	return []example{
		{"no violation", shield("ogx", ""), "allow - - -"},
		{"level 'error', shield 'llama-guard'", shield("llama_stack", "error"), "deny - moderation medium"},
		{"level 'warn' or 'info'", shield("ogx", "warn"), "warn - moderation low"},
		{"a shield in ERROR", span("run_shield screen").threw("down"), "error - other medium"},
		{"", shield("ogx", "info"), "warn - moderation low"},
		{"", shield("ogx", "fatal"), "none unknown"},
	}
}
