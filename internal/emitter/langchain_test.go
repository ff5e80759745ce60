package emitter

func langChainExamples() []example {
	observed := func(name, message string) fixture { return span(name, kv{langfuseStatus: message}) }
	resumed := func(answer string) fixture {
		command := `{"resume": {"decisions": [{"type": "` + answer + `", "message": "I would not reject it"}]}}`
		return span("workflow CompiledStateGraph", kv{"traceloop.entity.input": command}).in("@traceloop/instrumentation-langchain")
	}
	return []example{
		{"'PIIDetectionError', in 'before_model'", observed("PIIMiddleware[email].before_model", "PIIDetectionError: PII detected: email found 1 occurrence(s)"), "deny input pii high"},
		{"'OpenAIModerationError', in 'after_model'", observed("OpenAIModerationMiddleware.after_model", "OpenAIModerationError: flagged"), "deny output moderation medium"},
		{"a tool call limit or a model call limit", observed("shop", "ToolCallLimitExceededError: run limit exceeded"), "deny - rate_limit low"},
		{"an interrupt of 'HumanInTheLoopMiddleware'", observed("HumanInTheLoopMiddleware.after_model", "GraphInterrupt: []"), "approval tool_call tool_policy low"},
		{"its output holds a tool result with 'status' = 'error'", span(humanInTheLoop+".after_model", kv{"output.value": `{"messages": [{"type": "tool", "status": "error"}]}`}), "deny tool_call tool_policy medium"},
		{"its output holds 'decision' = 'reject'", span(humanInTheLoop+".after_model", kv{"langfuse.observation.output": `{"messages": [{"lc_data": {"decision": "reject"}}]}`}), "deny tool_call tool_policy medium"},
		{"OpenLLMetry for JavaScript: a graph that is resumed with 'reject'", resumed("reject"), "deny tool_call tool_policy medium"},
		{"", resumed("approve"), "none"},
		{"any other error", observed("PolicyMiddleware.before_model", "Error: cannot parse"), "none"},
		{"", span("workflow CompiledStateGraph").threw("PII detected: ip found 1 occurrence(s)").in("@traceloop/instrumentation-langchain"), "none"},
		{"", span(humanInTheLoop+".after_model", kv{"output.value": `{"messages": [{"status": "success"}]}`}), "none"},
		{"", observed("shop", "Detected 2 instance(s) of email in text content"), "deny - pii high"},
		{"", span("shop").failed("").event("exception", kv{"exception.message": "PII detected: ip found 1 occurrence(s)"}).in("langsmith"), "deny - pii high"},
		{"", observed("shop", "TypeError: no such class\n  except PIIDetectionError:"), "none"},
	}
}
