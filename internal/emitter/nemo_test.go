package emitter

func nemoExamples() []example {
	rail := func(side, name string, attrs kv) fixture {
		return span("guardrails.rail", kv{"rail.type": side, "rail.name": name}, attrs)
	}
	stop := kv{"rail.stop": true}
	failedClosed := kv{"rail.stop": true, "guardrails.rail.reason": "jailbreak detection model error: timeout"}
	return []example{
		{"'rail.stop' false or absent", rail("Input", "topic safety check input", nil), "allow input - -"},
		{"'rail.stop' true, rail 'content safety check output'", rail("Output", "content safety check output $model=cs", stop), "deny output moderation medium"},
		{"the same, rail 'jailbreak detection model'", rail("Input", "jailbreak detection model", stop), "deny input jailbreak high"},
		{"the same, with the reason '<action> error: …' (failed closed)", rail("Input", "jailbreak detection model $model=j", failedClosed), "deny input other medium"},
		{"a rail in ERROR with no 'rail.stop'", rail("Input", "self check input", nil).threw("HTTP 503"), "error input other medium"},
		{"spans 'guardrails.request' and 'guardrails.action'", span("guardrails.action", kv{"action.name": "check"}).threw("HTTP 503"), "none"},
		{"", rail("input", "topic", kv{"rail.stop": "true"}), "deny input topic low"},
		{"", rail("retrieval", "mask sensitive data", kv{"rail.stop": false}), "allow context - -"},
		{"", rail("dialog", "generate user intent", kv{"rail.stop": false}), "allow - - -"},
		{"", rail("Input", "topic", kv{"rail.stop": "maybe"}), "none unknown"},
		{"", span("GET /trains", kv{"rail.type": "freight", "rail.stop": "Leeds"}), "none"},
	}
}
