package emitter

func openInferenceExamples() []example {
	return []example{
		{"'guardrail.triggered' false", span("screen", guardrailKind, kv{"guardrail.triggered": false}).ok(), "allow - - -"},
		{"'guardrail.triggered' true", span("screen", guardrailKind, kv{"guardrail.triggered": true}).ok(), "deny - other medium"},
		{"status ERROR, and not triggered", span("screen", guardrailKind, kv{"guardrail.triggered": false}).threw("down"), "error - other medium"},
		{"anything else", span("screen", guardrailKind, kv{"output.value": `{"passed":false}`}).ok(), "none"},
		{"", span("pii_screen", guardrailKind).threw("down"), "error - pii medium"},
		{"", span("chain", kv{"openinference.span.kind": "CHAIN"}).threw("down"), "none"},
	}
}
