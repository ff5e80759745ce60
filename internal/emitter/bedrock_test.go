package emitter

func bedrockExamples() []example {
	const (
		clean      = `{"sensitive": {"pii": [], "regex": []}, "topic": [], "content": [], "words": []}`
		address    = `{"sensitive": {"pii": ["EMAIL"], "regex": []}, "topic": [], "content": [], "words": ["Halloway"]}`
		intervened = `{"action": "GUARDRAIL_INTERVENED", "outputs": [{"text": "Sorry"}]}`
	)
	call := func(reason string, attrs kv) fixture {
		return span("chat", kv{bedrockGuardrailID: "gr-1", "gen_ai.response.finish_reasons": list{reason}}, attrs)
	}
	apply := func(attrs kv) fixture {
		return span("bedrock.apply_guardrail", guardrailKind, kv{"input.value": `{"source": "INPUT", "content": []}`}, attrs)
	}
	agent := func(action string) fixture {
		return span("Guardrails", guardrailKind, kv{"metadata": `{"non_intervening_guardrails": [], "intervening_guardrails": [{"outputAssessments": ` +
			`[{"sensitiveInformationPolicy": {"piiEntities": [{"type": "NAME", "match": "Halloway", "action": "` + action + `"}]}}]}]}`})
	}
	return []example{
		{"model call: 'aws.bedrock.guardrail.id' and the finish reason of a filter", call("content_filter", nil), "deny - other medium keeps_status"},
		{"the same, with 'pii' in 'gen_ai.bedrock.guardrail.input_filter'", call("guardrail_intervened", kv{bedrockInputFilter: address}), "deny input pii high keeps_status"},
		{"a match in 'output_filter', but an ordinary finish reason", call("stop", kv{bedrockOutputFilter: "[" + address + "]"}), "warn output pii medium keeps_status"},
		{"the same, on a 'text_completion' (InvokeModel)", call("stop", kv{operationName: "text_completion", bedrockOutputFilter: "[" + address + "]"}), "deny output pii high keeps_status"},
		{"filters with empty lists", call("stop", kv{bedrockInputFilter: clean, bedrockOutputFilter: "[" + clean + "]"}), "none"},
		{"'bedrock.apply_guardrail': action 'NONE'", apply(kv{"output.value": `{"action": "NONE"}`}).ok(), "allow input - -"},
		{"action 'GUARDRAIL_INTERVENED', status OK", apply(kv{"output.value": intervened}).ok(), "mask input other low"},
		{"action 'GUARDRAIL_INTERVENED', any other status", apply(kv{"output.value": intervened}).failed("Guardrail blocked."), "deny input other medium"},
		{"an exception, and no response", apply(nil).threw("throttled"), "error input other medium"},
		{"agent: 'intervening_guardrails' that block personal data", agent("BLOCKED").failed(""), "deny output pii high"},
		{"agent: the same, anonymised", agent("ANONYMIZED").ok(), "mask output pii medium"},
		{"agent: only 'non_intervening_guardrails'", span("check", guardrailKind, kv{"metadata": `{"intervening_guardrails": null, "non_intervening_guardrails": [{}]}`}).ok(), "allow - - -"},
		{"", span("chat", kv{bedrockInputFilter: address, outputMessages: `[{"parts": [], "finish_reason": ""}]`}), "deny input pii high keeps_status"},
		{"", span("chat", kv{bedrockInputFilter: `{"content": ["HATE", "PROMPT_ATTACK"]}`}), "deny input prompt_injection high keeps_status"},
		{"", apply(kv{"output.value": "__REDACTED__"}).failed("Guardrail blocked."), "deny input other medium"},
		{"", apply(kv{"output.value": `{"action": "DEFERRED"}`}).ok(), "none unknown"},
		{"", agent("ANONYMIZED"), "mask output pii medium"},
	}
}
