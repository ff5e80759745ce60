package siemconnector

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

func TestEventsCiteTheirSpansReferences(t *testing.T) {
	events := eventsOf(t, tracesOf(t, node{attrs: denied(attrs{
		"forge.guardrail.evidence":       "my SSN is [REDACTED:ssn]",
		"ai.governance.audit.record_id":  "rec-1",
		"ai.governance.audit.chain_hash": "9c1e",
	})}))
	assert.Equal(t, []string{"my SSN is [REDACTED:ssn]"}, column(events, "labels.evidence"))
	assert.Equal(t, []string{"rec-1"}, column(events, "labels.audit_record_id"))
	assert.Equal(t, []string{"9c1e"}, column(events, "labels.audit_chain_hash"))
}

func TestMetadataAndTagsComeFromTheNearestOpenInferenceSpan(t *testing.T) {
	events := eventsOf(t, tracesOf(t,
		node{id: 10, parent: 3, attrs: denied(nil)},
		node{id: 11, parent: 3, attrs: denied(attrs{"metadata": attrs{"own": 1}, "tag.tags": `["own"]`})},
		node{id: 12, parent: 4, attrs: denied(nil)},
		node{id: 13, parent: 5, attrs: denied(nil)},
		node{id: 14, parent: 99, attrs: denied(nil)},
		node{id: 3, parent: 2, attrs: attrs{"metadata": "unmasked", "tag.tags": "unmasked"}},
		node{id: 2, parent: 1, attrs: attrs{"openinference.span.kind": "CHAIN", "metadata": `{"near":1}`}},
		node{id: 1, attrs: attrs{"openinference.span.kind": "AGENT", "metadata": `{"far":1}`, "tag.tags": []any{"beta", "eu"}}},
		node{id: 4, attrs: attrs{"metadata": "unmasked", "tag.tags": "unmasked"}},
		node{id: 5, parent: 6},
		node{id: 6, parent: 5},
	))
	assert.Equal(t, []string{`{"near":1}`, `{"own":1}`, "", "", ""}, column(events, "labels.metadata"))
	assert.Equal(t, []string{`["beta","eu"]`, `["own"]`, "", "", ""}, column(events, "tags"))
}

func TestRequestIDIsNeMosAlone(t *testing.T) {
	nemo := denied(attrs{decision.KeyEmitter: "nemo"})
	events := eventsOf(t, tracesOf(t,
		node{id: 1, name: "POST /chat", attrs: attrs{"request.id": "unmasked"}},
		node{id: 2, parent: 1, name: "guardrails.request", attrs: attrs{"request.id": "982a2217e2c534bb"}},
		node{id: 3, parent: 2, attrs: nemo},
		node{id: 4, parent: 2, attrs: denied(attrs{decision.KeyEmitter: "nemo", "request.id": "own"})},
		node{id: 5, parent: 1, attrs: nemo},
		node{id: 6, parent: 2, attrs: denied(nil)},
		node{id: 7, attrs: denied(attrs{"request.id": "another's"})},
	))
	assert.Equal(t, []string{"982a2217e2c534bb", "own", "", "", ""}, column(events, "labels.request_id"))
}
