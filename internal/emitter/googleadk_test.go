package emitter

func googleADKExamples() []example {
	answered := func(response string) fixture { return span("call_llm", kv{adkResponse: response}) }
	return []example{
		{"'MODEL_ARMOR'", answered(`{"error_code": "MODEL_ARMOR"}`), "deny input other medium keeps_status"},
		{"'JAILBREAK'", answered(`{"error_code": "JAILBREAK"}`), "deny input jailbreak high keeps_status"},
		{"'SAFETY', 'IMAGE_SAFETY', 'BLOCKLIST', 'PROHIBITED_CONTENT'", answered(`{"errorCode": "BLOCKLIST"}`), "deny input moderation medium keeps_status"},
		{"the same, with a finish reason", answered(`{"errorCode": "SAFETY", "finishReason": "SAFETY"}`), "deny output moderation medium keeps_status"},
		{"any other code", answered(`{"error_code": "MAX_TOKENS", "finish_reason": "MAX_TOKENS"}`), "none"},
		{"", answered(`{"error_code": "OTHER"}`), "none"},
		{"", answered(`{"content": {"parts": [{"args": {"error_code": "SAFETY"}}]}}`), "none"},
	}
}
