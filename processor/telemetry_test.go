package processor

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/sdk/metric/metricdata"
	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"
)

func observed(t *testing.T, yaml string) (*Processor, *observer.ObservedLogs, func(metric string) map[string]int64) {
	telemetry := componenttest.NewTelemetry()
	t.Cleanup(func() { _ = telemetry.Shutdown(t.Context()) })
	settings := telemetry.NewTelemetrySettings()
	core, logs := observer.New(zap.DebugLevel)
	settings.Logger = zap.New(core)
	return configuredWith(t, yaml, settings), logs, func(name string) map[string]int64 {
		metric, err := telemetry.GetMetric("otelcol_processor_guardrail_" + name)
		require.NoError(t, err)
		sums := map[string]int64{}
		for _, point := range metric.Data.(metricdata.Sum[int64]).DataPoints {
			sums[point.Attributes.Encoded(attribute.DefaultEncoder())] = point.Value
		}
		return sums
	}
}

func TestMetricsAndWarningsHoldNoSpanText(t *testing.T) {
	p, logs, sums := observed(t, `rules: [{condition: 'span.attributes["raw"] != nil and Len(ParseJSON(span.attributes["raw"])) > 0', decision: deny}]`)
	batch, _ := batchOf(t,
		forge("blocked", attrs{prompt: mail}), forge("blocked", nil), attrs{"guardrail.decision": "allow", "guardrail.emitter": "canary"},
		forge("canary", nil), attrs{"raw": "canary"})
	process(t, p, batch)

	assert.Equal(t, map[string]int64{
		"category=other,decision=deny,emitter=forge,stage=input": 2, "category=,decision=allow,emitter=native,stage=": 1,
	}, sums("decisions"), "a second pass counts no verdict again")
	assert.Equal(t, map[string]int64{"type=email": 1}, sums("findings"))
	assert.Equal(t, map[string]int64{"emitter=forge": 2}, sums("unknown_verdicts"))
	assert.Equal(t, map[string]int64{"emitter=custom": 2}, sums("rule_errors"))
	assert.Equal(t, 2, logs.Len(), "each cause is warned of once")
	assert.NotContains(t, fmt.Sprint(logs.All()), "canary")
}

func TestStartUpLine(t *testing.T) {
	t.Setenv("OPENINFERENCE_HIDE_OUTPUTS", "true")
	t.Setenv("OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT", "maybe")
	p, logs, _ := observed(t, "masking: {evidence: {action: scrub}, replacement: hmac, hmac_key: canary0123456789}")
	require.NoError(t, p.Start(t.Context(), componenttest.NewNopHost()))

	require.Equal(t, 2, logs.Len())
	assert.Equal(t, "OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT", logs.All()[0].ContextMap()["variable"])
	want := attrs{"evidence": "drop", "hide": []any{"hide_outputs"}, "from_environment": []any{"OPENINFERENCE_HIDE_OUTPUTS"}}
	assert.Equal(t, want, pick(logs.All()[1].ContextMap(), want))
	assert.NotContains(t, fmt.Sprint(logs.All()), "canary")
}
