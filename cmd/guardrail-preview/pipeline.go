package main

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
)

// pipeline hosts the processor as a collector would. The processor changes a
// batch in place before it returns, so the next consumer has nothing to do.
type pipeline struct {
	traces processor.Traces
	logs   processor.Logs
}

func startPipeline(ctx context.Context, opts options, logger *zap.Logger) (*pipeline, error) {
	factory := guardrailprocessor.NewFactory()
	settings, err := loadSettings(ctx, factory, opts, logger)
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
	p := &pipeline{}
	if p.traces, err = factory.CreateTraces(ctx, set, settings, afterTraces); err != nil {
		return nil, err
	}
	if p.logs, err = factory.CreateLogs(ctx, set, settings, afterLogs); err != nil {
		return nil, err
	}
	return p, errors.Join(p.traces.Start(ctx, p), p.logs.Start(ctx, p))
}

// GetExtensions makes the pipeline a component.Host.
func (*pipeline) GetExtensions() map[component.ID]component.Component {
	return nil
}

func (p *pipeline) process(ctx context.Context, r request) error {
	return errors.Join(p.traces.ConsumeTraces(ctx, r.traces), p.logs.ConsumeLogs(ctx, r.logs))
}

func (p *pipeline) shutdown(ctx context.Context) error {
	return errors.Join(p.traces.Shutdown(ctx), p.logs.Shutdown(ctx))
}
