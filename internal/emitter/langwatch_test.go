package emitter

func langWatchExamples() []example {
	check := func(result string) fixture {
		return span("jailbreak check", kv{langWatchType: "guardrail", langWatchOutput: `{"type": "json", "value": {"type": "guardrail_result", "value": ` + result + `}}`})
	}
	return []example{
		{"'passed' true", check(`{"passed": true}`), "allow - - -"},
		{"'passed' false, span 'jailbreak check'", check(`{"passed": false, "details": "no"}`), "deny - jailbreak high"},
		{"'status' = 'error'", check(`{"status": "error"}`), "error - jailbreak medium"},
		{"", check(`{"status": "skipped"}`), "none"},
		{"", span("quality", kv{langWatchType: "evaluation", langWatchOutput: `{"passed": false}`}), "none"},
	}
}
