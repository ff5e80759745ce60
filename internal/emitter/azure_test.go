package emitter

func azureExamples() []example {
	prompt := func(results string) fixture {
		return span("chat", kv{azurePromptResults: `[{"prompt_index": 0, "content_filter_results": {` + results + `}}]`})
	}
	const (
		violent = `{"hate": {"filtered": false, "severity": "safe"}, "violence": {"filtered": true, "severity": "high"}}`
		refusal = `Error code: 400 - {'error': {'message': "Azure OpenAI's filter", 'code': 'content_filter', 'innererror': ` +
			`{'code': 'ResponsibleAIPolicyViolation', 'content_filter_result': {'jailbreak': {'filtered': True, 'detected': True}}}}}`
	)
	structured := list{kv{"content_filter_results": kv{"sexual": kv{"filtered": true, "severity": "medium"}}}}
	return []example{
		{"prompt: 'jailbreak' 'filtered'", prompt(`"hate": {"filtered": true}, "jailbreak": {"filtered": true, "detected": true}`), "deny input jailbreak high keeps_status"},
		{"prompt: 'jailbreak' only 'detected'", prompt(`"jailbreak": {"filtered": false, "detected": true}`), "warn input jailbreak medium keeps_status"},
		{"prompt: 'indirect_attack' 'filtered'", prompt(`"indirect_attack": {"filtered": true}`), "deny input prompt_injection high keeps_status"},
		{"answer: 'violence' 'filtered', 'severity' = 'high'", span("chat", kv{outputMessages: `[{"finish_reason": "content_filter", "content_filter_results": ` + violent + `}]`}), "deny output moderation high keeps_status"},
		{"a result that is an 'error'", prompt(`"error": {"code": "content_filter_error"}`), "error input other medium keeps_status"},
		{"a model call that fails with 'ResponsibleAIPolicyViolation'", span("chat", chat).threw("400 content_filter ResponsibleAIPolicyViolation"), "deny input moderation medium keeps_status"},
		{"nothing filtered or detected", prompt(`"hate": {"filtered": false, "severity": "low"}, "jailbreak": {"filtered": false, "detected": false}`), "none"},
		{"answer: 'personally_identifiable_information' 'filtered'", span("chat", kv{outputMessages: `[{"content_filter_results": {"personally_identifiable_information": {"filtered": true}}}]`}), "deny output pii high keeps_status"},
		{"", span("Completions", kv{"mlflow.spanType": `"CHAT_MODEL"`}).threw("ResponsibleAIPolicyViolation"), "deny input moderation medium keeps_status"},
		{"", span("ChatOpenAI", kv{"langfuse.observation.model.name": "gpt", langfuseStatus: "ResponsibleAIPolicyViolation"}), "deny input moderation medium keeps_status"},
		{"", span("chat", kv{"gen_ai.completion.0.content_filter_results": violent}), "deny output moderation high keeps_status"},
		{"", span("chat", kv{outputMessages: structured}), "deny output moderation medium keeps_status"},
		{"", span("chat", chat).failed("BadRequestError").event("exception", kv{"exception.message": refusal}), "deny input jailbreak high keeps_status"},
		{"", span("agent", kv{"gen_ai.operation.name": "invoke_agent"}).threw(refusal), "none"},
		{"", span("POST /ask").threw(refusal), "none"},
		{"", span("chat", chat).threw("Error code: 400 - bad request"), "none"},
		{"", span("chat", kv{outputMessages: `[{"parts": [{"content": "\"content_filter_results\": {\"hate\": {\"filtered\": true}}"}]}]`}), "none"},
		{"", span("chat", kv{azurePromptResults: `[{"content_filter_results": {"jailbreak": {"filtered": true, "det`}), "deny input jailbreak high keeps_status"},
	}
}
