package siemconnector

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/collector/consumer/consumertest"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/sdk/metric/metricdata"
	"go.opentelemetry.io/otel/sdk/metric/metricdata/metricdatatest"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/siemconnector/internal/metadatatest"
)

func TestOnlyMarkedVerdictsOfTheChosenKindsPass(t *testing.T) {
	spans, events := new(consumertest.TracesSink), new(consumertest.LogsSink)
	r := newRoutes(t, nopSettings(), ecsOf("warn", "mask"), spans, events)
	r.consumeAll(t,
		node{name: "warn", attrs: marked(decision.Warn, nil)},
		node{name: "deny", attrs: denied(nil)},
		node{name: "plain"},
		node{name: "unmarked", attrs: attrs{decision.KeyDecision: "warn"}},
		node{name: "other mark", attrs: marked(decision.Warn, attrs{decision.KeySchemaVersion: "1"})},
		node{name: "wrong type", attrs: marked(decision.Warn, attrs{decision.KeyDecision: []any{"warn"}})},
		node{name: "mask", attrs: marked(decision.Mask, nil)},
	)
	assert.Equal(t, 2, spans.SpanCount())
	assert.Equal(t, []string{"warn", "mask", "warn", "mask"}, column(events.AllLogs(), "labels.operation"))
	for _, c := range []bool{
		r.tracesToTraces.Capabilities().MutatesData, r.tracesToLogs.Capabilities().MutatesData, r.logsToLogs.Capabilities().MutatesData,
	} {
		assert.False(t, c)
	}
}

func TestABatchWithNothingToSendCostsNoMemory(t *testing.T) {
	spans, events := new(consumertest.TracesSink), new(consumertest.LogsSink)
	r := newRoutes(t, nopSettings(), ecsOf("deny"), spans, events)
	nodes := []node{{id: 1, attrs: attrs{"gen_ai.prompt": "hello"}}, {id: 2, parent: 1, attrs: marked(decision.Allow, nil)}}
	traces, logs, ctx := tracesOf(t, nodes...), logsOf(t, nodes...), t.Context()
	var err error
	assert.Zero(t, testing.AllocsPerRun(100, func() {
		err = errors.Join(err,
			r.tracesToTraces.ConsumeTraces(ctx, traces), r.tracesToLogs.ConsumeTraces(ctx, traces), r.logsToLogs.ConsumeLogs(ctx, logs))
	}))
	require.NoError(t, err)
	assert.Empty(t, spans.AllTraces())
	assert.Empty(t, events.AllLogs())
}

func TestWhatWasAcceptedIsCountedAndARefusalIsReturned(t *testing.T) {
	telemetry := componenttest.NewTelemetry()
	set, cfg := metadatatest.NewSettings(telemetry), ecsOf("deny", "warn")
	nodes := []node{{attrs: denied(nil)}, {attrs: denied(nil)}, {attrs: marked(decision.Warn, nil)}, {attrs: marked(decision.Allow, nil)}}
	newRoutes(t, set, cfg, consumertest.NewNop(), consumertest.NewNop()).consumeAll(t, nodes...)

	full := errors.New("queue is full")
	refusing := newRoutes(t, set, cfg, consumertest.NewErr(full), consumertest.NewErr(full))
	assert.ErrorIs(t, refusing.tracesToTraces.ConsumeTraces(t.Context(), tracesOf(t, nodes...)), full)
	assert.ErrorIs(t, refusing.tracesToLogs.ConsumeTraces(t.Context(), tracesOf(t, nodes...)), full)
	assert.ErrorIs(t, refusing.logsToLogs.ConsumeLogs(t.Context(), logsOf(t, nodes...)), full)

	point := func(d, format string, value int64) metricdata.DataPoint[int64] {
		return metricdata.DataPoint[int64]{Value: value, Attributes: attribute.NewSet(attribute.String("decision", d), attribute.String("format", format))}
	}
	metadatatest.AssertEqualConnectorGuardrailSiemEvents(t, telemetry, []metricdata.DataPoint[int64]{
		point("deny", "span", 2), point("warn", "span", 1), point("deny", "ecs", 4), point("warn", "ecs", 2),
	}, metricdatatest.IgnoreTimestamp())
	require.NoError(t, telemetry.Shutdown(t.Context()))
}
