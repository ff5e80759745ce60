package e2e

import (
	"encoding/binary"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// startEvents returns a collector without queues, so a request's events are in the sink once it is acknowledged.
func startEvents(t *testing.T, format, masking string) (*harness.Collector, *harness.Sink) {
	t.Helper()
	siem := harness.NewSink(t)
	return harness.Start(t, harness.Config{YAML: `
receivers:
  otlp: {protocols: {http: {endpoint: "${env:OTLP_HTTP_ENDPOINT}"}}}
processors:
  guardrail: {masking: {` + masking + `}}
connectors:
  guardrail_siem: {format: ` + format + `}
exporters:
  otlp_http: {endpoint: "` + siem.URL + `", sending_queue: {enabled: false}}
service:
  pipelines:
    traces: {receivers: [otlp], processors: [guardrail], exporters: [guardrail_siem]}
    logs: {receivers: [otlp], processors: [guardrail], exporters: [guardrail_siem]}
    logs/siem: {receivers: [guardrail_siem], exporters: [otlp_http]}
`}), siem
}

func TestEachCapturedDenialIsOneEventWithNothingPlanted(t *testing.T) {
	for _, format := range []string{"ocsf", "ecs", "cef"} {
		t.Run(format, func(t *testing.T) {
			collector, siem := startEvents(t, format, "evidence: {action: scrub}")
			for _, capture := range harness.LoadCaptures(t) {
				siem.Reset()
				collector.SendCapture(t, capture)
				assert.Empty(t, capture.Expect.Leaked(harness.Wire(nil, siem.Logs())), capture.Name)
				if capture.Signal != harness.Traces {
					continue
				}
				var ids []string
				for _, record := range siem.Records() {
					ids = append(ids, record.SpanID().String())
				}
				slices.Sort(ids)
				assert.Equal(t, capture.Expect.Denied(), ids, capture.Name)
			}
		})
	}
}

func TestEventsLeadBackToTheEmittersOwnRecords(t *testing.T) {
	collector, siem := startEvents(t, "ocsf", "")

	nemo := harness.LoadCapture(t, "nemo")
	collector.SendCapture(t, nemo)
	requestIDs := map[pcommon.TraceID]string{} // The older engine has none.
	for _, span := range harness.Spans(nemo.Traces) {
		requestIDs[span.TraceID()] += harness.Text(span.Attributes(), "request.id")
	}
	assert.Contains(t, harness.Wire(nil, siem.Logs()), "request_id")
	for _, record := range siem.Records() {
		assert.Equal(t, requestIDs[record.TraceID()], eventField(record, "unmapped.request_id"))
		assert.Empty(t, eventField(record, "evidences.0.data"), "evidence is dropped by default")
	}

	siem.Reset()
	aumos := harness.LoadCapture(t, "aumos")
	collector.SendCapture(t, aumos)
	spans := harness.Spans(aumos.Traces)
	for _, record := range siem.WaitRecords(t, 1) {
		attrs := spans[slices.IndexFunc(spans, func(span ptrace.Span) bool { return span.SpanID() == record.SpanID() })].Attributes()
		assert.Equal(t, harness.Text(attrs, "ai.governance.audit.record_id"), eventField(record, "metadata.original_event_uid"))
		assert.Equal(t, harness.Text(attrs, "ai.governance.audit.chain_hash"), eventField(record, "unmapped.audit_chain_hash"))
	}
}

func TestEventsTakeContextFromAncestorsButNothingLeftUnmasked(t *testing.T) {
	batch := forgeDenials(1, 3)
	batch.ResourceSpans().At(0).Resource().Attributes().PutStr("owner", "ines@example.org")
	spans := harness.Spans(batch)
	denial, handler, agent := spans[0], spans[1], spans[2]
	denial.SetParentSpanID(handler.SpanID())
	handler.SetParentSpanID(agent.SpanID())
	handler.SetName("handle")
	agent.SetName("Helpdesk")
	require.NoError(t, handler.Attributes().FromRaw(map[string]any{"metadata": "ines@example.org", "tag.tags": "ines@example.org"}))
	require.NoError(t, agent.Attributes().FromRaw(map[string]any{
		"openinference.span.kind": "AGENT", "user.id": 48213, "session.id": "s-4",
		"metadata": `{"owner":"ines@example.org"}`, "tag.tags": []any{"beta"},
	}))

	collector, siem := startEvents(t, "ecs", "scope: ai")
	collector.SendTraces(t, batch)

	event := siem.WaitRecords(t, 1)[0]
	assert.Equal(t, "48213", eventField(event, "user.id"))
	assert.Equal(t, "s-4", eventField(event, "labels.session_id"))
	assert.JSONEq(t, `{"owner":"[REDACTED:email]"}`, eventField(event, "labels.metadata"))
	assert.Contains(t, eventField(event, "tags"), "beta")
	assert.NotContains(t, harness.Wire(nil, siem.Logs()), "ines@")
}

func TestVerdictsInLogRecordsBecomeEvents(t *testing.T) {
	logs := codingAgentRecords(t)
	d := startDurable(t, "")
	d.SendLogs(t, logs)
	d.SendLogs(t, logs)

	hashed := append(binary.BigEndian.AppendUint64(nil, uint64(denialTime)), "s-4\x00claude_code\x00deny\x00Bash\x00config\x00"...)
	id := documentedEventID(pcommon.TraceID{}, pcommon.SpanID{}, hashed...)
	events := d.siem.WaitRecords(t, 2)
	assert.Equal(t, []string{id, id}, ocsfEventIDs(events))
	assert.Equal(t, denialTime, events[0].Timestamp())
	assert.Equal(t, "Blocked", eventField(events[0], "disposition"))
	assert.Equal(t, "Bash", eventField(events[0], "resources.0.name"))
	assert.Equal(t, "u-17", eventField(events[0], "evidences.0.actor.user.uid"))
}
