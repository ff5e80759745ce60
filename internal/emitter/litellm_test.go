package emitter

func liteLLMExamples() []example {
	v1 := func(status string, attrs kv) fixture {
		return span("guardrail", guardrailKind, kv{"guardrail_name": "screen", "guardrail_mode": "pre_call", "guardrail_status": status}, attrs)
	}
	v2 := func(attrs kv) fixture {
		return span("execute_guardrail screen", under("litellm.guardrail.", attrs), kv{"litellm.guardrail.name": "screen"})
	}
	old := func(response string) fixture {
		return span("guardrail", guardrailKind, kv{"guardrail_name": "screen", "guardrail_mode": "pre_call", "guardrail_response": response})
	}
	request := func(key, text string) fixture {
		return span("Received Proxy Server Request", kv{key: text}).failed("").in("litellm")
	}
	const violated = "400: {'error': 'Violated guardrail policy', 'match': 'Halloway'}"
	return []example{
		{"status 'success'", v1("success", kv{"masked_entity_count": "{}"}), "allow input - -"},
		{"the same, with masked entities", v1("success", kv{"masked_entity_count": `{"PERSON": 2}`}), "mask input pii medium"},
		{"the same, with the response '\"mask\"' or the action 'GUARDRAIL_INTERVENED'", v1("success", kv{"guardrail_response": `"mask"`}), "mask input other low"},
		{"status 'guardrail_flagged'", v1("guardrail_flagged", nil), "warn input other low"},
		{"status 'guardrail_intervened'", v1("guardrail_intervened", nil), "deny input other medium quotes"},
		{"the same, mode 'post_call', violation category 'VIOLENCE'", v2(kv{"status": "guardrail_intervened", "mode": "post_call", "violation_categories": list{"VIOLENCE"}}).failed("no"), "deny output moderation medium quotes"},
		{"the same, mode 'logging_only'", v2(kv{"status": "guardrail_intervened", "mode": "logging_only"}), "deny - other medium dry_run quotes"},
		{"status 'guardrail_failed_to_respond'", v2(kv{"status": "guardrail_failed_to_respond"}).failed("down"), "error - other medium"},
		{"status 'not_run'", v1("not_run", nil).failed("down"), "none"},
		{"no status, action 'GUARDRAIL_INTERVENED'", v1("", kv{"guardrail_action": "GUARDRAIL_INTERVENED"}), "deny input other medium quotes"},
		{"no status, response 'allow'", old("allow"), "allow input - -"},
		{"no status, an exception with HTTP status 400, 403, 422 or 451", old(violated), "deny input other medium quotes"},
		{"no status, a finding with action 'BLOCK'", old("[{'action': 'MASK'}, {'keyword': 'Halloway', 'action': 'BLOCK'}]"), "deny input other medium quotes"},
		{"no status, a finding with action 'MASK'", old("[{'pattern_name': 'email', 'action': 'MASK'}]"), "mask input other low"},
		{"a request that fails with 'Violated …' or 'Content blocked'", request("error.message", violated), "deny - other medium keeps_status quotes"},
		{"", request("exception", violated), "none quotes"},
		{"", request("error.message", "400: {'error': 'Invalid model name'}"), "none"},
		{"", old("[]"), "allow input - -"},
		{"", old("deny"), "deny input other medium quotes"},
		{"", old("Blocked entity detected: PERSON by Guardrail: presidio"), "deny input other medium quotes"},
		{"", old("503: moderation is down"), "error input other medium"},
		{"", old("{'action': 'GUARDRAIL_INTERVENED'}"), "deny input other medium quotes"},
		{"", old("{'action': 'GUARDRAIL_INTERVENED', 'assessments': [{'sensitiveInformationPolicy': {'piiEntities': [{'action': 'ANONYMIZED'}]}}]}"), "mask input other low"},
		{"", old("something else"), "none"},
		{"", v1("success", kv{"guardrail_action": "GUARDRAIL_INTERVENED"}), "mask input other low"},
		{"", v2(kv{"status": "success", "masked_entity_count": 3, "mode": "pre_mcp_call"}), "mask tool_call pii medium"},
		{"", v1("success", kv{"guardrail_mode": "['pre_call', 'during_call']"}), "allow input - -"},
		{"", v1("success", kv{"guardrail_mode": "['pre_call', 'post_call']"}), "allow - - -"},
		{"", v1("success", kv{"guardrail_mode": "GuardrailEventHooks.post_call"}), "allow output - -"},
		{"", v1("guardrail_intervened", kv{"guardrail_violation_categories": `["PROMPT_ATTACK"]`}), "deny input prompt_injection high quotes"},
		{"", v1("", nil), "none"},
		{"", v1("skipped", nil), "none unknown"},
	}
}
