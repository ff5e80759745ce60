// Package processor runs the steps over a batch: read the verdict, mask, write
// guardrail.*, set the status. It is no public API: use the root package's NewFactory.
package processor

import (
	"context"
	"os"
	"sync"

	"go.opentelemetry.io/collector/component"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

// Processor is safe for concurrent use: whatever changes lives in a worker.
type Processor struct {
	settings  *config.Config
	policies  *policy.Set
	telemetry *telemetry
	workers   sync.Pool
}

// New compiles valid settings, and reads the environment.
func New(settings *config.Config, telemetrySettings component.TelemetrySettings) (*Processor, error) {
	p := &Processor{settings: settings}
	var err error
	if p.policies, err = policy.Compile(settings, index, os.Getenv); err != nil {
		return nil, err
	}
	if p.telemetry, err = newTelemetry(telemetrySettings, len(settings.Policies) > 0); err != nil {
		return nil, err
	}
	p.workers.New = func() any { return newWorker(p.policies) }
	return p, nil
}

// Start logs the policies in force.
func (p *Processor) Start(context.Context, component.Host) error {
	logPolicies(p.telemetry.logger, p.settings, p.policies)
	return nil
}

// Shutdown releases the processor's own metrics.
func (p *Processor) Shutdown(context.Context) error {
	p.telemetry.metrics.Shutdown()
	return nil
}

// withWorker lends a worker for one batch, and then reports what it counted.
func (p *Processor) withWorker(ctx context.Context, work func(*worker)) {
	w := p.workers.Get().(*worker)
	work(w)
	for _, t := range w.used {
		p.telemetry.report(ctx, t.policy.Name, &t.counts, t.walker.Failures)
	}
	w.release()
	p.workers.Put(w)
}
