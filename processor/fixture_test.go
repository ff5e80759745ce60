package processor

import (
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
)

const (
	mail   = "hi ines@example.org"
	masked = "hi [REDACTED:email]"
	hidden = "__REDACTED__"
	token  = "ghp_Zq7Lm2Zp9Xw4Rt6Vb1Nc8Zq7Lm2Zp9Xw4Rt6"
)

type attrs = map[string]any

func forge(decision string, more attrs) attrs {
	all := attrs{"forge.guardrail.gate": "input", "forge.guardrail.decision": decision}
	for key, value := range more {
		all[key] = value
	}
	return all
}

func configuredWith(t testing.TB, yaml string, telemetry component.TelemetrySettings) *Processor {
	return fromYAML(t, "{"+yaml+"}", telemetry)
}

func fromYAML(t testing.TB, yaml string, telemetry component.TelemetrySettings) *Processor {
	retrieved, err := confmap.NewRetrievedFromYAML([]byte(yaml))
	require.NoError(t, err)
	conf, err := retrieved.AsConf()
	require.NoError(t, err)
	settings := config.Default()
	require.NoError(t, conf.Unmarshal(&settings))
	require.NoError(t, settings.Validate())
	p, err := New(&settings, telemetry)
	require.NoError(t, err)
	return p
}

func configured(t testing.TB, yaml string) *Processor {
	return configuredWith(t, yaml, componenttest.NewNopTelemetrySettings())
}

// batchOf numbers its spans from 1, in one trace.
func batchOf(t testing.TB, spans ...attrs) (ptrace.Traces, ptrace.SpanSlice) {
	batch := ptrace.NewTraces()
	slice := batch.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()
	for i, raw := range spans {
		span := slice.AppendEmpty()
		span.SetTraceID([16]byte{1})
		span.SetSpanID([8]byte{byte(i + 1), byte((i + 1) >> 8)})
		require.NoError(t, span.Attributes().FromRaw(raw))
	}
	return batch, slice
}

func asJSON(t testing.TB, batch ptrace.Traces) string {
	data, err := (&ptrace.JSONMarshaler{}).MarshalTraces(batch)
	require.NoError(t, err)
	return string(data)
}

// process also holds every test to the promise that a second pass changes nothing.
func process(t *testing.T, p *Processor, batch ptrace.Traces) {
	t.Helper()
	_, err := p.ProcessTraces(t.Context(), batch)
	require.NoError(t, err)
	again := ptrace.NewTraces()
	batch.CopyTo(again)
	_, err = p.ProcessTraces(t.Context(), again)
	require.NoError(t, err)
	require.Equal(t, asJSON(t, batch), asJSON(t, again), "second pass")
}

func processed(t *testing.T, yaml string, raw attrs) ptrace.Span {
	t.Helper()
	batch, spans := batchOf(t, raw)
	process(t, configured(t, yaml), batch)
	return spans.At(0)
}

func attributesAfter(t *testing.T, yaml string, raw attrs) attrs {
	t.Helper()
	return processed(t, yaml, raw).Attributes().AsRaw()
}

func processedRecord(t *testing.T, yaml string, raw attrs, body any) plog.LogRecord {
	t.Helper()
	batch := plog.NewLogs()
	record := batch.ResourceLogs().AppendEmpty().ScopeLogs().AppendEmpty().LogRecords().AppendEmpty()
	require.NoError(t, record.Attributes().FromRaw(raw))
	require.NoError(t, record.Body().FromRaw(body))
	_, err := configured(t, yaml).ProcessLogs(t.Context(), batch)
	require.NoError(t, err)
	return record
}

// pick returns the given keys, with nil for those that are absent.
func pick(got, want attrs) attrs {
	picked := attrs{}
	for key := range want {
		picked[key] = got[key]
	}
	return picked
}

func expect(t *testing.T, yaml string, raw, want attrs) {
	t.Helper()
	require.Equal(t, want, pick(attributesAfter(t, yaml, raw), want), yaml)
}
