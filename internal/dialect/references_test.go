package dialect

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestReferencesOf(t *testing.T) {
	f := func(attrs kv, want References) {
		t.Helper()
		assert.Equal(t, want, ReferencesOf(span("x", attrs).span().Attributes()))
	}
	f(kv{"input.value": "a prompt", "request.id": 7}, References{})
	f(kv{aumosAuditRecord: "f7b5", aumosAuditHash: "02a2", "request.id": "982a"},
		References{AuditRecordID: "f7b5", AuditChainHash: "02a2", RequestID: "982a"})
	f(kv{"forge.guardrail.evidence": "quoted"}, References{Evidence: "quoted"})
	f(kv{"ai_guard": []byte(`{"sds":[]}`)}, References{Evidence: `{"sds":[]}`})
	f(kv{"guardrail_response": kv{"match": "quoted"}}, References{Evidence: `{"match":"quoted"}`})
	f(kv{"args": "{}", "input": "quoted", "validator.on_fail": "fix"}, References{Evidence: "quoted"})
	f(kv{"event.name": "tool_decision", "tool_parameters": "quoted"}, References{Evidence: "quoted"})
}
