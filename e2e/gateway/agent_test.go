//go:build gateway

package gateway

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// hugeDenial has 2 MB in one attribute, which is twice what a Kafka record holds.
func hugeDenial(key string) ptrace.Traces {
	traces := ptrace.NewTraces()
	span := traces.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans().AppendEmpty()
	span.SetTraceID(pcommon.TraceID{1})
	span.Attributes().PutStr("guardrail.decision", "deny")
	span.Attributes().PutStr(key, strings.Repeat("long text ", 200_000))
	return traces
}

func TestAgentCutsAPromptToFitARecord(t *testing.T) {
	b := startBroker(t)
	start(t, "agent.yaml", b, map[string]string{}).SendTraces(t, hugeDenial("gen_ai.prompt"))
	for _, traces := range b.read(t, 1) {
		assert.Contains(t, harness.Text(harness.Spans(traces...)[0].Attributes(), "gen_ai.prompt"), "[truncated:2000000]")
	}
}

func TestATraceOverAMegabyteArrivesWhole(t *testing.T) {
	f, traces := startFleet(t), ptrace.NewTraces()
	spans := traces.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()
	for i := range byte(50) {
		span := spans.AppendEmpty()
		span.SetTraceID(pcommon.TraceID{1})
		span.SetSpanID(pcommon.SpanID{1, i})
		span.Attributes().PutStr("gen_ai.prompt", strings.Repeat("long text ", 6_000))
	}
	spans.At(49).Attributes().PutStr("guardrail.decision", "deny")
	f.agents[0].SendTraces(t, traces)

	sent := traffic{denied: []string{spans.At(49).SpanID().String()}, inDeniedTraces: harness.SpanIDs(harness.Spans(traces))}
	f.awaitReported(t, sent)
	f.awaitSampled(t, sent)
	assert.Equal(t, sent.denied, f.reported())
}

func TestASpanOverAMegabyteIsStillReported(t *testing.T) {
	f := startFleet(t)
	_, err := f.agents[0].Post(t.Context(), harness.Traces, harness.Protobuf, []byte(harness.Wire([]ptrace.Traces{hugeDenial("acme.dump")}, nil)))
	require.NoError(t, err)
	f.awaitReported(t, traffic{denied: []string{""}})
}

func TestAgentAcknowledgesOnlyWhatKafkaTook(t *testing.T) {
	b := startBroker(t)
	agent := start(t, "agent.yaml", b, map[string]string{})
	status := func(traces ptrace.Traces) int {
		response, err := agent.Post(t.Context(), harness.Traces, harness.Protobuf, []byte(harness.Wire([]ptrace.Traces{traces}, nil)))
		require.NoError(t, err)
		return response.Status
	}
	traces := harness.LoadCapture(t, "forge").Traces
	assert.Equal(t, http.StatusOK, status(traces))
	assert.Equal(t, http.StatusServiceUnavailable, status(hugeDenial("acme.dump")), "too large")
	b.cluster.Close()
	// A producer that was connected cannot tell whether its write arrived, and would wait for the broker's return.
	agent.Restart(t)
	assert.Equal(t, http.StatusServiceUnavailable, status(traces), "worth a retry")
}
