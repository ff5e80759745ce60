package emitter

func openAIAgentsExamples() []example {
	contrib := func(triggered bool) fixture {
		return span("guardrail_check jailbreak", kv{
			"gen_ai.operation.name": "guardrail_check", "gen_ai.guardrail.name": "jailbreak", "gen_ai.guardrail.triggered": triggered,
		})
	}
	const trip = "Guardrail tripwire triggered: {'guardrail': 'pii_check'}"
	invoke, agentKind := kv{"gen_ai.operation.name": "invoke_agent"}, kv{"openinference.span.kind": "AGENT"}
	return []example{
		{"OpenTelemetry contrib, OpenLIT: 'gen_ai.guardrail.triggered' true, name 'jailbreak'", contrib(true), "deny - jailbreak high"},
		{"Logfire: 'triggered' true", span("check", kv{"logfire.msg_template": logfireGuardrailSpan, "name": "homework", "triggered": true}), "deny - other medium"},
		{"OpenInference for JS: 'guardrail.triggered' true", span("homework", guardrailKind, kv{"guardrail.triggered": true}).in(agentsOpenInferenceJS), "deny - other medium"},
		{"any of these false", contrib(false), "allow - - -"},
		{"any of these false, in ERROR", contrib(false).failed("down"), "error - jailbreak medium"},
		{"OpenInference for Python: status 'Guardrail tripwire triggered' on the enclosing span, name 'pii_check'", span("Support", agentKind).failed(trip).in(agentsOpenInferencePy), "deny - pii high keeps_status"},
		{"that status under any other instrumentation", span("invoke_agent Support", invoke).failed(trip), "none"},
		{"", span("invoke_agent topic", invoke, kv{"gen_ai.agent.name": "topic", "gen_ai.guardrail.triggered": true}), "deny - topic low"},
		{"", span("Support", agentKind).failed(trip), "deny - pii high keeps_status"},
		{"", span("Support", agentKind).failed(`Guardrail tripwire triggered: {"guardrail":"pii_check"}`), "none"},
		{"", span("Support", agentKind).failed("Guardrail tripwire triggered").in(agentsOpenInferenceJS), "none"},
		{"", span("pii_check", guardrailKind).ok().in(agentsOpenInferencePy), "none"},
		{"", span("alarm", kv{"logfire.msg_template": "alarm", "triggered": true}), "none"},
	}
}
