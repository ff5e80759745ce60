//go:build gateway

package gateway

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"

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
	// The exporter takes the first for a passing error and the second for a permanent one.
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
	for _, g := range f.gateways {
		g.siem.Fail(http.StatusServiceUnavailable)
	}
	sent := f.sendCaptures(t)
	for _, g := range f.gateways {
		harness.Wait(t, "a retry", func() bool { return g.siem.Refused() > 1 })
		g.siem.Recover()
	}
	f.awaitReported(t, sent)
	assert.Equal(t, sent.denied, f.reported())
}
