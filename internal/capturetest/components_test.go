package capturetest_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/connector/connectortest"
	"go.opentelemetry.io/collector/consumer/consumertest"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/processor/processortest"

	"github.com/otel-guardrail/guardrailprocessor"
	"github.com/otel-guardrail/guardrailprocessor/internal/capturetest"
	"github.com/otel-guardrail/guardrailprocessor/siemconnector"
)

func TestCapturesOfAgents(t *testing.T) {
	capturetest.Run(t, "../../testdata/agents", startComponents)
}

// startComponents puts the processor in front of the connector, for spans and for records.
func startComponents(t *testing.T, masking string) capturetest.Pipeline {
	processors, connectors := guardrailprocessor.NewFactory(), siemconnector.NewFactory()
	processorConfig := configured(t, processors, "masking: "+masking)
	connectorConfig := configured(t, connectors, "format: ecs")
	processorSettings, connectorSettings := processortest.NewNopSettings(processors.Type()), connectortest.NewNopSettings(connectors.Type())
	ctx, siem := t.Context(), new(consumertest.LogsSink)

	spanEvents, err := connectors.CreateTracesToLogs(ctx, connectorSettings, connectorConfig, siem)
	require.NoError(t, err)
	recordEvents, err := connectors.CreateLogsToLogs(ctx, connectorSettings, connectorConfig, siem)
	require.NoError(t, err)
	spans, err := processors.CreateTraces(ctx, processorSettings, processorConfig, spanEvents)
	require.NoError(t, err)
	records, err := processors.CreateLogs(ctx, processorSettings, processorConfig, recordEvents)
	require.NoError(t, err)
	for _, c := range []component.Component{spanEvents, recordEvents, spans, records} {
		require.NoError(t, c.Start(ctx, componenttest.NewNopHost()))
		t.Cleanup(func() { require.NoError(t, c.Shutdown(context.Background())) })
	}

	return func(t *testing.T, batch capturetest.Telemetry) (capturetest.Telemetry, plog.Logs) {
		siem.Reset()
		require.NoError(t, spans.ConsumeTraces(ctx, batch.Traces))
		require.NoError(t, records.ConsumeLogs(ctx, batch.Logs))
		// The processor changes a batch in place.
		return batch, capturetest.Join(nil, siem.AllLogs()).Logs
	}
}

func configured(t *testing.T, factory component.Factory, yaml string) component.Config {
	retrieved, err := confmap.NewRetrievedFromYAML([]byte(yaml))
	require.NoError(t, err)
	conf, err := retrieved.AsConf()
	require.NoError(t, err)
	config := factory.CreateDefaultConfig()
	require.NoError(t, conf.Unmarshal(config))
	return config
}
