package siemconnector

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/consumer/consumertest"
	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

func observedRoutes(t *testing.T) (routes, *observer.ObservedLogs) {
	t.Helper()
	core, log := observer.New(zap.DebugLevel)
	set := nopSettings()
	set.Logger = zap.New(core)
	return newRoutes(t, set, ecsOf("deny"), consumertest.NewNop(), consumertest.NewNop()), log
}

func TestAMissingProcessorIsNamedOnceAMinute(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, log := observedRoutes(t)
		r.consumeAll(t, node{attrs: denied(attrs{"forge.guardrail.decision": "blocked"})}, node{attrs: attrs{decision.KeyDecision: "maybe"}})
		require.Zero(t, log.Len(), "the processor leaves an unknown verdict unmarked")

		unmarked := node{attrs: attrs{decision.KeyDecision: "allow", "gen_ai.prompt": "raw"}}
		r.consumeAll(t, unmarked, unmarked)
		require.Equal(t, 1, log.Len())
		assert.Equal(t, zap.WarnLevel, log.All()[0].Level)
		assert.Contains(t, log.All()[0].Message, "guardrail processor")
		assert.Empty(t, log.All()[0].Context)

		time.Sleep(59 * time.Second)
		r.consumeAll(t, unmarked)
		assert.Equal(t, 1, log.Len())
		time.Sleep(time.Second)
		r.consumeAll(t, unmarked)
		assert.Equal(t, 2, log.Len())
	})
}

func TestAnEmittersOwnVerdictShowsThatTheProcessorIsMissing(t *testing.T) {
	forge := tracesOf(t, node{name: "guardrail.input", attrs: attrs{"forge.guardrail.gate": "input", "forge.guardrail.decision": "blocked"}})
	r, log := observedRoutes(t)
	require.NoError(t, r.tracesToTraces.ConsumeTraces(t.Context(), forge))
	assert.Equal(t, 1, log.Len())

	r, log = observedRoutes(t)
	require.NoError(t, r.tracesToLogs.ConsumeTraces(t.Context(), forge))
	assert.Equal(t, 1, log.Len())

	r, log = observedRoutes(t)
	require.NoError(t, r.logsToLogs.ConsumeLogs(t.Context(), logsOf(t, node{attrs: attrs{decision.KeyDecision: "blocked"}})))
	assert.Equal(t, 1, log.Len())
}
