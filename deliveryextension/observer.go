package deliveryextension

import (
	"context"
	"time"

	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/metric"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"github.com/otel-guardrail/guardrailprocessor/deliveryextension/internal/metadata"
)

// In an outage every request fails, so each message is logged only a few times a minute.
const linesAMinute = 3

// observer writes the extension's metrics and log.
type observer struct {
	logger    *zap.Logger
	telemetry *metadata.TelemetryBuilder
}

func newObserver(logger *zap.Logger, telemetry *metadata.TelemetryBuilder) observer {
	sampled := zap.WrapCore(func(core zapcore.Core) zapcore.Core {
		return zapcore.NewSamplerWithOptions(core, time.Minute, linesAMinute, 0)
	})
	return observer{logger: logger.WithOptions(sampled, zap.AddStacktrace(zap.DPanicLevel)), telemetry: telemetry}
}

// start publishes a zero, without which Prometheus would not see the first refusal as an increase.
func (o observer) start(ctx context.Context) {
	o.telemetry.ExtensionGuardrailDeliveryRefusedEvents.Add(ctx, 0)
}

func (o observer) Kept(ctx context.Context, count, status int, path string) {
	o.telemetry.ExtensionGuardrailDeliveryRefusedEvents.Add(ctx, int64(count))
	o.logger.Error("The SIEM refused events for good. The file holds them and its reasons; guardrail-resend sends them again.",
		zap.Int("events", count), zap.Int("status", status), zap.String("file", path))
}

func (o observer) Delayed(ctx context.Context, status int, cause error) {
	o.telemetry.ExtensionGuardrailDeliveryFailedAttempts.Add(ctx, 1, metric.WithAttributes(attribute.Int("status", status)))
	o.logger.Warn("The SIEM did not take some events. They will be sent again.", zap.Error(cause))
}
