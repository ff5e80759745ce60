package emitter

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEvidenceThatAnEventCites(t *testing.T) {
	f := func(attrs kv, want string) {
		t.Helper()
		assert.Equal(t, want, index.Evidence(span("x", attrs).span().Attributes()))
	}
	f(kv{"input.value": "a prompt"}, "")
	f(kv{"forge.guardrail.evidence": "quoted"}, "quoted")
	f(kv{"ai_guard": []byte(`{"sds":[]}`)}, `{"sds":[]}`)
	f(kv{"guardrail_response": kv{"match": "quoted"}}, `{"match":"quoted"}`)
	f(kv{"args": "{}", "input": "quoted", "validator.on_fail": "fix"}, "quoted")
	f(kv{"event.name": "tool_decision", "tool_parameters": "quoted"}, "quoted")
}
