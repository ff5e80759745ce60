package emitter

func agentGatewayExamples() []example {
	request := func(reason, message string) fixture {
		return span("POST /*", kv{"reason": reason}).failed(message).in("agentgateway")
	}
	return []example{
		{"'reason' = 'Guardrail', rejected by 'regex'", request("Guardrail", "request rejected by regex guardrail"), "deny input other medium keeps_status"},
		{"the same, by 'openAIModeration' or 'azureContentSafety'", request("Guardrail", "request rejected by azureContentSafety guardrail"), "deny input moderation medium keeps_status"},
		{"'reason' = 'MCP', with 'mcpGuardrails rejected'", request("MCP", "mcp: mcpGuardrails rejected: no"), "deny tool_call tool_policy medium keeps_status"},
		{"any other reason", request("RateLimit", "rate limit exceeded"), "none"},
		{"", record("", kv{"reason": "Guardrail", "error": "request rejected by openAIModeration guardrail"}).in("agentgateway.access"), "deny input moderation medium keeps_status"},
		{"", request("Guardrail", "no").in("shop"), "none"},
	}
}
