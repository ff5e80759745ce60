package emitter

func strandsExamples() []example {
	cycle := span("execute_agent_loop_cycle")
	return []example{
		{"a cycle that fails with 'Interrupt raised'", cycle.failed("Interrupt raised: check"), "approval - other low keeps_status"},
		{"any other error", cycle.failed("down"), "none"},
		{"", span("GET /").failed("Interrupt raised: timer"), "none"},
	}
}
