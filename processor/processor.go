// Package processor runs the steps over a batch: read the verdict, mask, write
// guardrail.*, set the status. It is no public API: use the root package's NewFactory.
package processor

import (
	"context"
	"fmt"
	"maps"
	"os"
	"slices"
	"sync"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/rules"
)

// Processor is safe for concurrent use: whatever changes lives in a worker.
type Processor struct {
	settings   *config.Config
	policy     config.Policy
	masker     *mask.Masker
	rules      rules.Rules
	attributes pcommon.Map
	telemetry  *telemetry
	workers    sync.Pool
}

// New compiles valid settings, and reads the environment.
func New(settings *config.Config, telemetrySettings component.TelemetrySettings) (*Processor, error) {
	p := &Processor{settings: settings, policy: settings.Masking.Policy(os.Getenv)}
	var err error
	if p.masker, err = mask.New(&settings.Masking); err != nil {
		return nil, err
	}
	if p.rules, err = rules.Parse(settings.Rules); err != nil {
		return nil, err
	}
	if p.attributes, err = configuredAttributes(settings.Attributes); err != nil {
		return nil, fmt.Errorf("attributes: %w", err)
	}
	if p.telemetry, err = newTelemetry(telemetrySettings, p.masker.Names()); err != nil {
		return nil, err
	}
	p.workers.New = func() any { return newWorker(p) }
	return p, nil
}

func configuredAttributes(settings map[string]any) (pcommon.Map, error) {
	attrs := pcommon.NewMap()
	for _, key := range slices.Sorted(maps.Keys(settings)) {
		if err := attrs.PutEmpty(key).FromRaw(settings[key]); err != nil {
			return attrs, err
		}
	}
	return attrs, nil
}

// Start logs the policy in force.
func (p *Processor) Start(context.Context, component.Host) error {
	logPolicy(p.telemetry.logger, p.settings, &p.policy)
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
	p.telemetry.report(ctx, &w.counts, w.walker.Failures)
	w.release()
	p.workers.Put(w)
}
