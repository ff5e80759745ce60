package processor

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/otel/sdk/metric/metricdata"
)

func filtered() attrs { return attrs{"gen_ai.response.finish_reasons": []any{"content_filter"}} }

func repeatsIn(spans ptrace.SpanSlice) (flags []any) {
	for _, span := range spans.All() {
		flags = append(flags, span.Attributes().AsRaw()["guardrail.repeat"])
	}
	return flags
}

func TestARepeatKeepsItsVerdictAndIsNotCounted(t *testing.T) {
	telemetry := componenttest.NewTelemetry()
	batch, spans := chainOf(t, filtered(), nil, filtered())
	process(t, configuredWith(t, "", telemetry.NewTelemetrySettings()), batch)
	assert.Equal(t, []any{nil, nil, true}, repeatsIn(spans))
	assert.Equal(t, "deny", spans.At(2).Attributes().AsRaw()["guardrail.decision"])
	assert.Equal(t, ptrace.StatusCodeError, spans.At(2).Status().Code())

	decisions, err := telemetry.GetMetric("otelcol_processor_guardrail_decisions")
	require.NoError(t, err)
	points := decisions.Data.(metricdata.Sum[int64]).DataPoints
	require.Len(t, points, 1)
	assert.EqualValues(t, 1, points[0].Value, "in both passes together")
	require.NoError(t, telemetry.Shutdown(t.Context()))
}

func TestRepeatsAndRules(t *testing.T) {
	f := func(rule string, want ...any) {
		t.Helper()
		inner := filtered()
		inner["inner"] = true
		batch, spans := chainOf(t, inner, filtered())
		process(t, configured(t, "rules: [{"+rule+"}]"), batch)
		assert.Equal(t, want, repeatsIn(spans))
	}
	f("condition: 'true', decision: deny, category: topic", nil, true)
	f(`condition: 'span.attributes["inner"] == true', decision: warn`, nil, nil)
}

func TestAnEchoOfAnotherBatchIsSentAgain(t *testing.T) {
	p := configured(t, "")
	call, _ := chainOf(t, filtered(), nil)
	process(t, p, call)
	agent, spans := batchOf(t, nil, filtered())
	process(t, p, agent)
	assert.Equal(t, []any{nil, nil}, repeatsIn(spans))
}

func TestAMarkedVerdictCanBeAnOriginal(t *testing.T) {
	batch, spans := chainOf(t, filtered(), nil)
	process(t, configured(t, ""), batch)
	require.NoError(t, spans.At(1).Attributes().FromRaw(filtered()))
	process(t, configured(t, ""), batch)
	assert.Equal(t, []any{nil, true}, repeatsIn(spans))
}

func TestRepeatsAmongLogRecords(t *testing.T) {
	batch := plog.NewLogs()
	records := batch.ResourceLogs().AppendEmpty().ScopeLogs().AppendEmpty().LogRecords()
	for _, raw := range []attrs{
		{"event.name": "codex.guardian_assessment", "outcome": "deny", "item.id": "call-1"},
		{"event.name": "codex.tool_decision", "decision": "denied", "tool_name": "shell", "call_id": "call-1"},
	} {
		raw["conversation.id"] = "s-4"
		require.NoError(t, records.AppendEmpty().Attributes().FromRaw(raw))
	}
	_, err := configured(t, "").ProcessLogs(t.Context(), batch)
	require.NoError(t, err)
	for i, want := range []attrs{{"guardrail.decision": "deny", "guardrail.repeat": true}, {"guardrail.decision": "deny", "guardrail.repeat": nil}} {
		assert.Equal(t, want, pick(records.At(i).Attributes().AsRaw(), want))
	}
}
