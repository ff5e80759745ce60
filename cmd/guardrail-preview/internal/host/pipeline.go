package host

import (
	"context"
	"errors"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/consumer"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/pmetric"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/collector/processor"
	tracenoop "go.opentelemetry.io/otel/trace/noop"
	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
)

// pipeline holds one processor for each signal. A processor changes a batch in
// place before it returns, so the next consumer has nothing to do.
type pipeline struct {
	traces   processor.Traces
	logs     processor.Logs
	metrics  processor.Metrics
	findings findingsCounter
}

func startPipeline(ctx context.Context, settings *guardrailprocessor.Config, logger *zap.Logger) (*pipeline, error) {
	p, factory := &pipeline{}, guardrailprocessor.NewFactory()
	set := processor.Settings{
		ID:        component.NewID(factory.Type()),
		BuildInfo: component.NewDefaultBuildInfo(),
		TelemetrySettings: component.TelemetrySettings{
			Logger: logger, Resource: pcommon.NewResource(),
			MeterProvider: findingsProvider{counter: &p.findings}, TracerProvider: tracenoop.NewTracerProvider(),
		},
	}
	afterTraces, tracesErr := consumer.NewTraces(func(context.Context, ptrace.Traces) error { return nil })
	afterLogs, logsErr := consumer.NewLogs(func(context.Context, plog.Logs) error { return nil })
	afterMetrics, metricsErr := consumer.NewMetrics(func(context.Context, pmetric.Metrics) error { return nil })
	err := errors.Join(tracesErr, logsErr, metricsErr)
	if err == nil {
		p.traces, err = factory.CreateTraces(ctx, set, settings, afterTraces)
	}
	if err == nil {
		p.logs, err = factory.CreateLogs(ctx, set, settings, afterLogs)
	}
	if err == nil {
		p.metrics, err = factory.CreateMetrics(ctx, set, settings, afterMetrics)
	}
	if err != nil {
		return nil, err
	}
	return p, errors.Join(p.traces.Start(ctx, p), p.logs.Start(ctx, p), p.metrics.Start(ctx, p))
}

// GetExtensions makes the pipeline a component.Host.
func (*pipeline) GetExtensions() map[component.ID]component.Component {
	return nil
}

func (p *pipeline) process(ctx context.Context, r input.Request) error {
	return errors.Join(p.traces.ConsumeTraces(ctx, r.Traces), p.logs.ConsumeLogs(ctx, r.Logs), p.metrics.ConsumeMetrics(ctx, r.Metrics))
}

// count processes a request, and returns what that added to the findings metric.
func (p *pipeline) count(ctx context.Context, r input.Request) (map[Finding]int, error) {
	counts := map[Finding]int{}
	p.findings.counts = counts
	err := p.process(ctx, r)
	p.findings.counts = nil
	return counts, err
}

func (p *pipeline) shutdown(ctx context.Context) error {
	return errors.Join(p.traces.Shutdown(ctx), p.logs.Shutdown(ctx), p.metrics.Shutdown(ctx))
}
