package emitter

func openAIAgentsExamples() []example {
	contrib := func(triggered bool) fixture {
		return span("guardrail_check jailbreak", kv{
			"gen_ai.operation.name": "guardrail_check", "gen_ai.guardrail.name": "jailbreak", "gen_ai.guardrail.triggered": triggered,
		})
	}
	const trip = "Guardrail tripwire triggered: {'guardrail': 'pii_check'}"
	tool := func(cause string) fixture {
		return span("refund", kv{"tool.name": "refund"}).failed("Error running tool: {'tool_name': 'refund', 'error': '" + cause + "'}").in(agentsOpenInferencePy)
	}
	invoke, agentKind := kv{"gen_ai.operation.name": "invoke_agent"}, kv{"openinference.span.kind": "AGENT"}
	return []example{
		{"OpenTelemetry contrib, OpenLIT: 'gen_ai.guardrail.triggered' true, name 'jailbreak'", contrib(true), "deny - jailbreak high"},
		{"Logfire: 'triggered' true", span("check", kv{"logfire.msg_template": logfireGuardrailSpan, "name": "homework", "triggered": true}), "deny - other medium"},
		{"OpenInference for JS: 'guardrail.triggered' true", span("homework", guardrailKind, kv{"guardrail.triggered": true}).in(agentsOpenInferenceJS), "deny - other medium"},
		{"any of these false", contrib(false), "allow - - -"},
		{"any of these false, in ERROR", contrib(false).failed("down"), "error - jailbreak medium"},
		{"OpenInference for Python: status 'Guardrail tripwire triggered' on the enclosing span, name 'pii_check'", span("Support", agentKind).failed(trip).in(agentsOpenInferencePy), "deny - pii high keeps_status"},
		{"that status under any other instrumentation", span("invoke_agent Support", invoke).failed(trip), "none"},
		{"a tool fails with 'Tool input guardrail … triggered'", tool("Tool input guardrail ToolInputGuardrail triggered tripwire"), "deny tool_call tool_policy medium keeps_status"},
		{"a tool fails with 'Tool output guardrail … triggered'", tool("Tool output guardrail ToolOutputGuardrail triggered tripwire"), "deny tool_result other medium keeps_status"},
		{"", span("POST /chat").threw(`Input guardrail triggered: "Halloway"`), "none quotes"},
		{"", span("refund").failed(`Error running tool: {"error":"Error: Tool input guardrail triggered: limit"}`), "deny tool_call tool_policy medium keeps_status"},
		{"", tool("no such order"), "none"},
		{"", span("invoke_agent topic", invoke, kv{"gen_ai.agent.name": "topic", "gen_ai.guardrail.triggered": true}), "deny - topic low"},
		{"", span("Support", agentKind).failed(trip), "deny - pii high keeps_status"},
		{"", span("Support", agentKind).failed(`Guardrail tripwire triggered: {"guardrail":"pii_check"}`), "none"},
		{"", span("Support", agentKind).failed("Guardrail tripwire triggered").in(agentsOpenInferenceJS), "none"},
		{"", span("pii_check", guardrailKind).ok().in(agentsOpenInferencePy), "none"},
		{"", span("alarm", kv{"logfire.msg_template": "alarm", "triggered": true}), "none"},
	}
}
