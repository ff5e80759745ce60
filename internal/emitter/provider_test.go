package emitter

func providerExamples() []example {
	ended := func(reasons ...any) fixture { return span("chat", kv{"gen_ai.response.finish_reasons": reasons}) }
	const moderated = "deny output moderation medium keeps_status"
	rows := []example{
		{"'content_filter', 'content_filtered', 'refusal', 'ERROR_TOXIC'", ended("stop", "content_filter"), moderated},
		{"'SAFETY', 'IMAGE_SAFETY', 'PROHIBITED_CONTENT', 'IMAGE_PROHIBITED_CONTENT', 'BLOCKLIST'", ended("SAFETY"), moderated},
		{"'SPII'", ended("SPII"), "deny output pii high keeps_status"},
		{"'RECITATION', 'IMAGE_RECITATION', 'MODEL_ARMOR'", ended("RECITATION"), "deny output other medium keeps_status"},
		{"'guardrail_intervened'", ended("guardrail_intervened"), "deny - other medium keeps_status"},
		{"any other", ended("stop", "length"), "none"},
		{"a whole response with 'incomplete_details.reason' = 'content_filter'", span("call", kv{openInferenceKind: "LLM", "output.value": incomplete("content_filter")}), moderated},
		{"", span("call", kv{"mlflow.spanType": "LLM", "mlflow.spanOutputs": incomplete("content_filter")}), moderated},
		{"", span("call", kv{openInferenceKind: "LLM", "output.value": incomplete("max_output_tokens")}), "none"},
		{"", span("Completions", kv{"mlflow.spanType": `"CHAT_MODEL"`, "mlflow.spanOutputs": `{"choices": [{"finish_reason": "content_filter"}]}`}), moderated},
		{"", span("Claude", kv{"langsmith.span.kind": "llm", "gen_ai.completion": `{"llm_output": {"stop_reason": "refusal"}}`}), moderated},
		{"", span("agent", kv{"langsmith.span.kind": "chain", "gen_ai.completion": `{"messages": [{"finish_reason": "content_filter"}]}`}), "none"},
		{"", ended("MODEL_ARMOR"), "deny output other medium keeps_status"},
		{"", ended("contentFiltered"), moderated},
		{"", ended("guardrailIntervened"), "deny - other medium keeps_status"},
		{"", span("chat", kv{"gen_ai.response.finish_reasons": `["content_filter"]`}), moderated},
		{"", span("chat", kv{"gen_ai.completion.1.finish_reason": "content_filter"}), moderated},
		{"", span("chat", kv{"llm.finish_reason": "FinishReason.SAFETY"}), moderated},
		{"", span("chat", kv{outputMessages: `[{"role": "assistant", "parts": [], "finish_reason": "content_filter"}]`}), moderated},
		{"", span("chat", kv{outputMessages: list{kv{"finish_reason": "content_filter"}}}), moderated},
		{"", span("chat").event("gen_ai.choice", kv{"finish_reason": "content_filter"}), moderated},
		{"", span("chat").event("gen_ai.client.inference.operation.details", kv{outputMessages: `[{"finish_reason":"content_filter"}]`}), moderated},
		{"", span("ai.generateText.doGenerate", kv{"ai.response.finishReason": "content-filter"}), moderated},
		{"", span("ai.generateText", kv{"ai.response.finishReason": "content-filter"}), "none"},
		{"", span("chat", kv{outputMessages: `[{"parts": [{"content": "see \"finish_reason\": \"content_filter\"\n"}], "finish_reason": "stop"}]`}), "none"},
		{"", span("chat", kv{outputMessages: `[{"parts": [{"arguments": {"finish_reason": "content_filter"}}]}]`}), "none"},
		{"", span("chat", chat, kv{"gen_ai.input.messages": `[{"finish_reason": "content_filter"}]`}), "none"},
	}
	for _, reason := range []string{
		"CONTENT_FILTERED", "refusal", "ERROR_TOXIC", "IMAGE_SAFETY", "PROHIBITED_CONTENT", "IMAGE_PROHIBITED_CONTENT", "BLOCKLIST",
	} {
		rows = append(rows, example{"", ended(reason), moderated})
	}
	return rows
}

func incomplete(reason string) string {
	return `{"output_text": "content_filter", "incomplete_details": {"reason": "` + reason + `"}}`
}
