// Package host loads the processor's settings and runs it, as a collector would.
package host

import (
	"context"
	"errors"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/consumer"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/collector/processor"
	metricnoop "go.opentelemetry.io/otel/metric/noop"
	tracenoop "go.opentelemetry.io/otel/trace/noop"
	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
)

// Pipeline hosts the processor as a collector would. The processor changes a
// batch in place before it returns, so the next consumer has nothing to do.
type Pipeline struct {
	traces processor.Traces
	logs   processor.Logs
}

func Start(ctx context.Context, source Source, logger *zap.Logger) (*Pipeline, error) {
	factory := guardrailprocessor.NewFactory()
	settings, err := loadSettings(ctx, factory, source, logger)
	if err != nil {
		return nil, err
	}
	set := processor.Settings{
		ID:        component.NewID(factory.Type()),
		BuildInfo: component.NewDefaultBuildInfo(),
		TelemetrySettings: component.TelemetrySettings{
			Logger: logger, Resource: pcommon.NewResource(),
			MeterProvider: metricnoop.NewMeterProvider(), TracerProvider: tracenoop.NewTracerProvider(),
		},
	}
	afterTraces, tracesErr := consumer.NewTraces(func(context.Context, ptrace.Traces) error { return nil })
	afterLogs, logsErr := consumer.NewLogs(func(context.Context, plog.Logs) error { return nil })
	if err := errors.Join(tracesErr, logsErr); err != nil {
		return nil, err
	}
	p := &Pipeline{}
	if p.traces, err = factory.CreateTraces(ctx, set, settings, afterTraces); err != nil {
		return nil, err
	}
	if p.logs, err = factory.CreateLogs(ctx, set, settings, afterLogs); err != nil {
		return nil, err
	}
	return p, errors.Join(p.traces.Start(ctx, p), p.logs.Start(ctx, p))
}

// GetExtensions makes the pipeline a component.Host.
func (*Pipeline) GetExtensions() map[component.ID]component.Component {
	return nil
}

func (p *Pipeline) Process(ctx context.Context, r input.Request) error {
	return errors.Join(p.traces.ConsumeTraces(ctx, r.Traces), p.logs.ConsumeLogs(ctx, r.Logs))
}

func (p *Pipeline) Shutdown(ctx context.Context) error {
	return errors.Join(p.traces.Shutdown(ctx), p.logs.Shutdown(ctx))
}
