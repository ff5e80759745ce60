package emitter

func datadogExamples() []example {
	guard := func(target string, attrs kv, more ...kv) fixture {
		return span("ai_guard", append(more, kv{"ai_guard.target": target}, under("ai_guard.", attrs))...)
	}
	attack := kv{"ai_guard": []byte(`{"messages": [{"content": "hi"}], "attack_categories": ["jailbreak"]}`)}
	return []example{
		{"'ALLOW'", guard("prompt", kv{"action": "ALLOW", "redacted": "false"}), "allow input - -"},
		{"'ALLOW', 'redacted'", guard("prompt", kv{"action": "ALLOW", "redacted": "true"}), "mask input pii medium"},
		{"'DENY' or 'ABORT', 'blocked', attack category 'jailbreak'", guard("prompt", kv{"action": "DENY", "blocked": "true"}, attack).threw("no"), "deny input jailbreak high quotes"},
		{"'DENY' or 'ABORT', not 'blocked', target 'tool'", guard("tool", kv{"action": "ABORT"}), "deny tool_call other medium dry_run"},
		{"no action", guard("prompt", nil).threw("down"), "error input other medium"},
		{"", guard("prompt", kv{"action": "HOLD"}), "none unknown"},
		{"", span("POST /ask", kv{"ai_guard.event": "true"}).threw("no"), "none"},
	}
}
