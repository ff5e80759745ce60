package emitter

func forgeExamples() []example {
	gate := func(name string, attrs ...kv) fixture {
		f := span("guardrail."+name, kv{"forge.guardrail.gate": name})
		for _, group := range attrs {
			f.attrs = append(f.attrs, under("forge.guardrail.", group))
		}
		return f
	}
	ssn := kv{"type": "pii", "category": "ssn", "violation_count": 1}
	toolOutput := span("guardrail.output", kv{"forge.guardrail.gate": "output", "forge.guardrail.decision": "mask", "forge.tool.name": "sql"})
	admission := func(attrs kv) fixture { return span("admission.check", under("forge.admission.", attrs)) }
	return []example{
		{"'decision' = 'allow', or empty with no violations", gate("input", kv{"decision": "", "violation_count": 0}), "allow input - -"},
		{"'decision' empty, with violations", gate("output", kv{"decision": ""}, ssn), "warn output pii medium"},
		{"'decision' = 'warn'", gate("stream", kv{"decision": "warn"}), "warn stream other low"},
		{"'decision' = 'warned'", gate("input", kv{"decision": "warned"}, ssn), "warn input pii medium dry_run"},
		{"'decision' = 'mask' or 'masked'", gate("context", kv{"decision": "masked"}, ssn), "mask context pii medium"},
		{"the same, at the output gate with 'forge.tool.name'", toolOutput, "mask tool_result other low"},
		{"'decision' = 'block' or 'blocked', 'type' = 'moderation'", gate("output", kv{"decision": " BLOCK ", "type": "moderation"}), "deny output moderation medium"},
		{"the same, 'category' = 'prompt_injection'", gate("input", kv{"decision": "blocked", "type": "security", "category": "prompt_injection"}), "deny input prompt_injection high"},
		{"the same, 'category' = 'command_injection'", gate("tool_call", kv{"decision": "blocked", "type": "security", "category": "command_injection"}), "deny tool_call other medium"},
		{"the span of a gate, with no result", span("guardrail.input").in("github.com/initializ/forge"), "error input other medium"},
		{"'forge.admission.decision' = 'admit'", admission(kv{"decision": "admit"}), "allow input - -"},
		{"the same, with 'forge.admission.fallback'", admission(kv{"decision": "admit", "fallback": true}), "error input budget medium"},
		{"'forge.admission.decision' = 'deny'", admission(kv{"decision": "deny"}), "deny input budget low"},
		{"", gate("input", kv{"decision": "allow"}), "allow input - -"},
		{"", gate("input", kv{"decision": nil, "violation_count": 2.0}), "warn input other low"},
		{"", gate("input", kv{"decision": "", "violation_count": "many"}), "none unknown"},
		{"", gate("input", kv{"decision": ""}).failed("down"), "error input other medium"},
		{"", gate("input", kv{"decision": "quarantine"}), "none unknown"},
		{"", gate("input", kv{"decision": 7}), "none unknown"},
		{"", span("guardrail.tool_call", kv{"forge.tool.name": "sql"}), "error tool_call other medium"},
		{"", span("guardrail.input").in("shop"), "none"},
		{"", span("tool.sql", kv{"forge.tool.name": "sql"}).threw("refused"), "none"},
		{"", span("auth.verify", kv{"forge.auth.decision": "fail"}), "none"},
	}
}
