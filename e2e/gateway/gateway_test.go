//go:build gateway

package gateway

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func TestTopicHoldsNoSecretAndEachTraceInOnePartition(t *testing.T) {
	f := startFleet(t)
	sent := f.sendCaptures(t)

	records := f.broker.read(t, sent.spans)
	assert.Len(t, records, partitions)
	homes := map[pcommon.TraceID]int32{}
	for partition, traces := range records {
		wire := harness.Wire(traces, nil)
		for _, expectation := range sent.expectations {
			assert.Empty(t, expectation.Leaked(wire))
		}
		for _, span := range harness.Spans(traces...) {
			if home, seen := homes[span.TraceID()]; seen {
				assert.Equal(t, home, partition, "trace %s", span.TraceID())
			}
			homes[span.TraceID()] = partition
		}
	}
}

func TestEveryDenialArrivesAndItsTraceIsKeptWhole(t *testing.T) {
	f := startFleet(t)
	sent := f.sendCaptures(t)
	require.Less(t, len(sent.inDeniedTraces), sent.spans, "there must be something to sample away")

	f.awaitReported(t, sent)
	f.awaitSampled(t, sent)
	for _, g := range f.gateways {
		require.NoError(t, g.Stop())
		assert.NotEmpty(t, g.siem.Records(), "the gateways share the work")
		assert.NotEmpty(t, g.backend.Spans(), "the gateways share the work")
	}
	assert.Equal(t, sent.denied, f.reported())
	assert.Equal(t, sent.inDeniedTraces, f.sampled())
}

func TestKilledGatewayLosesNoDenial(t *testing.T) {
	// By itself, the exporter takes the first for a passing error and the second for a permanent one.
	for _, status := range []int{http.StatusServiceUnavailable, http.StatusUnauthorized} {
		t.Run(http.StatusText(status), func(t *testing.T) {
			f := startFleet(t)
			doomed := f.gateways[0]
			doomed.siem.Fail(status)
			sent := f.sendCaptures(t)

			harness.Wait(t, "a refused event", func() bool { return doomed.siem.Refused() > 0 })
			// Traces flow meanwhile. They take many commit intervals, so an offset marked too early is committed by now.
			f.awaitSampled(t, sent)
			require.Less(t, len(f.reported()), len(sent.denied))
			doomed.Kill()

			f.awaitReported(t, sent)
			assert.Equal(t, sent.denied, f.reported())
		})
	}
}

func TestGatewaysOutlastASIEMOutage(t *testing.T) {
	f := startFleet(t)
	f.gateways[0].siem.Fail(http.StatusServiceUnavailable)
	f.gateways[1].siem.Fail(http.StatusUnauthorized)
	sent := f.sendCaptures(t)
	for _, g := range f.gateways {
		harness.Wait(t, "a retry", func() bool { return g.siem.Refused() > 1 })
		g.siem.Recover()
	}
	f.awaitReported(t, sent)
	assert.Equal(t, sent.denied, f.reported())
}

func TestARefusedEventStopsNoPartition(t *testing.T) {
	f := startFleet(t)
	for _, g := range f.gateways {
		g.siem.Fail(http.StatusBadRequest)
	}
	f.agents[0].SendCapture(t, harness.LoadCapture(t, "forge"))
	harness.Wait(t, "the events to be kept", func() bool { return f.gateways[0].Refused()+f.gateways[1].Refused() != "" })
	for _, g := range f.gateways {
		g.siem.Recover()
	}
	sent := f.sendCaptures(t)
	f.awaitReported(t, sent)
	assert.Equal(t, sent.denied, f.reported())
}

func TestLogRecordsAreCarriedMaskedAndTheirDenialsReported(t *testing.T) {
	f, logs := startFleet(t), plog.NewLogs()
	record := logs.ResourceLogs().AppendEmpty().ScopeLogs().AppendEmpty().LogRecords().AppendEmpty()
	record.Attributes().PutStr("guardrail.decision", "deny")
	record.Attributes().PutStr("gen_ai.prompt", "write to ines@example.org")
	f.agents[0].SendLogs(t, logs)

	f.awaitReported(t, traffic{denied: []string{""}})
	var carried []plog.LogRecord
	harness.Wait(t, "the record", func() bool {
		carried = append(f.gateways[0].backend.Records(), f.gateways[1].backend.Records()...)
		return len(carried) > 0
	})
	assert.Equal(t, "write to [REDACTED:email]", harness.Text(carried[0].Attributes(), "gen_ai.prompt"))
}
