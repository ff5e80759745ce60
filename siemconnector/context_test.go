package siemconnector

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/consumer/consumertest"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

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

func TestIdentityIsTakenFromTheBestKeyThatHoldsOne(t *testing.T) {
	f := func(given attrs, path, want string) {
		t.Helper()
		assert.Equal(t, []string{want}, column(eventsOf(t, tracesOf(t, node{attrs: denied(given)})), path))
	}
	f(attrs{"user.id": 48213}, "user.id", "48213")
	f(attrs{"user.id": 48213.0}, "user.id", "48213")
	f(attrs{"user.id": "u-1", "enduser.id": "u-2"}, "user.id", "u-1")
	f(attrs{"user.id": "", "enduser.id": "u-2"}, "user.id", "u-2")
	f(attrs{"user.id": attrs{"a": "b"}, "user.hash": "9f"}, "user.id", "9f")
	f(attrs{"user.id": []byte{1}}, "user.id", "")
	f(attrs{"session.id": 4, "gen_ai.conversation.id": "c-2"}, "labels.session_id", "4")
	f(attrs{"gen_ai.conversation.id": "c-2"}, "labels.session_id", "c-2")
	f(attrs{"conversation.id": "c-3"}, "labels.session_id", "c-3")
}

func TestARepeatMakesNoEventButIsCopied(t *testing.T) {
	spans, events := new(consumertest.TracesSink), new(consumertest.LogsSink)
	newRoutes(t, nopSettings(), ecsOf("deny"), spans, events).consumeAll(t,
		node{id: 1, name: "check", attrs: denied(nil)},
		node{id: 2, name: "agent", attrs: denied(attrs{decision.KeyRepeat: true})},
	)
	assert.Equal(t, 2, spans.SpanCount())
	assert.Equal(t, []string{"check", "check"}, column(events.AllLogs(), "labels.operation"))
}

func TestRecordsOfOneInstantAreToldApart(t *testing.T) {
	events := new(consumertest.LogsSink)
	r := newRoutes(t, nopSettings(), ecsOf("deny"), consumertest.NewNop(), events)
	batch := logsOf(t, node{attrs: denied(attrs{"user.id": "u-1"})}, node{attrs: denied(attrs{"user.id": "u-2"})})
	require.NoError(t, r.logsToLogs.ConsumeLogs(t.Context(), batch))
	require.NoError(t, r.logsToLogs.ConsumeLogs(t.Context(), batch))
	ids := column(events.AllLogs(), "event.id")
	assert.NotEqual(t, ids[0], ids[1])
	assert.Equal(t, ids[:2], ids[2:], "a resent batch has the same ids")
}

func TestAStructuredBodyNamesThePerson(t *testing.T) {
	record := plog.NewLogRecord()
	fill(t, record.Attributes(), denied(attrs{"session.id": "s-4"}))
	fill(t, record.Body().SetEmptyMap(), attrs{"user.id": "u-17", "session.id": "other"})
	event := recordEvent(pcommon.NewInstrumentationScope(), record)
	assert.Equal(t, []string{"u-17", "s-4"}, []string{event.User, event.Session})
}

func TestASpansEventsNameWhatTheyAgreeOn(t *testing.T) {
	span := ptrace.NewSpan()
	fill(t, span.Attributes(), denied(nil))
	for _, call := range []string{"a", "b", "a"} {
		fill(t, span.Events().AppendEmpty().Attributes(), attrs{"user.id": "u-17", "gen_ai.tool.call.id": call})
	}
	event := spanEvent(pcommon.NewInstrumentationScope(), span)
	assert.Equal(t, []string{"u-17", ""}, []string{event.User, event.CallID})
}
