package siemconnector

import (
	"context"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/metric"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/siemconnector/internal/metadata"
)

// spanFormat is the format label of a connector that sends spans.
const spanFormat = "span"

// tally counts the verdicts in one outgoing batch.
type tally map[decision.Decision]int64

// counter reports what the next pipeline accepted.
type counter struct {
	events metric.Int64Counter
	format attribute.KeyValue
}

func newCounter(set component.TelemetrySettings, format string) (counter, error) {
	telemetry, err := metadata.NewTelemetryBuilder(set)
	if err != nil {
		return counter{}, err
	}
	return counter{events: telemetry.ConnectorGuardrailSiemEvents, format: attribute.String("format", format)}, nil
}

func (c counter) add(ctx context.Context, counts tally) {
	for d, count := range counts {
		c.events.Add(ctx, count, metric.WithAttributes(attribute.String("decision", string(d)), c.format))
	}
}
