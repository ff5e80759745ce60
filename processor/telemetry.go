package processor

import (
	"context"
	"sync"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/metric"
	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/metadata"
)

// labels come from closed sets or from the configuration, never from span text.
type labels struct {
	decision decision.Decision
	emitter  string
	stage    decision.Stage
	category decision.Category
}

type failedRule struct {
	position int
	emitter  string
}

// counts holds one batch's numbers, so that the shared counters are touched once a batch.
type counts struct {
	decisions map[labels]int64
	unknown   map[string]int64
	failures  map[failedRule]int64
	// findings is indexed by kind.
	findings []int64
}

func newCounts(kinds int) counts {
	return counts{
		decisions: map[labels]int64{}, unknown: map[string]int64{}, failures: map[failedRule]int64{},
		findings: make([]int64, kinds),
	}
}

func (w *worker) ruleFailed(position int, emitter string) {
	w.counts.failures[failedRule{position, emitter}]++
}

type telemetry struct {
	logger  *zap.Logger
	metrics *metadata.TelemetryBuilder
	// findingTypes is indexed by kind.
	findingTypes []metric.AddOption
	// warned holds what was already warned of.
	warned sync.Map
}

func newTelemetry(settings component.TelemetrySettings, kinds []string) (*telemetry, error) {
	metrics, err := metadata.NewTelemetryBuilder(settings)
	t := &telemetry{logger: settings.Logger, metrics: metrics}
	for _, name := range kinds {
		t.findingTypes = append(t.findingTypes, metric.WithAttributes(attribute.String("type", name)))
	}
	return t, err
}

// report adds a batch's counts to the metrics, and clears them.
func (t *telemetry) report(ctx context.Context, c *counts, maskingFailures int) {
	for l, count := range c.decisions {
		t.metrics.ProcessorGuardrailDecisions.Add(ctx, count, metric.WithAttributes(
			attribute.String("category", string(l.category)), attribute.String("decision", string(l.decision)),
			attribute.String("emitter", l.emitter), attribute.String("stage", string(l.stage))))
	}
	for kind, count := range c.findings {
		if count > 0 {
			t.metrics.ProcessorGuardrailFindings.Add(ctx, count, t.findingTypes[kind])
		}
	}
	for emitter, count := range c.unknown {
		t.metrics.ProcessorGuardrailUnknownVerdicts.Add(ctx, count, metric.WithAttributes(attribute.String("emitter", emitter)))
		if t.isFirst(emitter) {
			t.logger.Warn("An emitter sent a verdict with an unknown value, so no decision was written. "+
				"A rule can map it. Further ones are only counted.", zap.String("emitter", emitter))
		}
	}
	for rule, count := range c.failures {
		t.metrics.ProcessorGuardrailRuleErrors.Add(ctx, count, metric.WithAttributes(attribute.String("emitter", rule.emitter)))
		if t.isFirst(rule) {
			t.logger.Warn("A rule failed on a span or log record, which went on without it. Further failures are only counted.",
				zap.Int("rule", rule.position), zap.String("emitter", rule.emitter))
		}
	}
	if maskingFailures > 0 && t.isFirst(nil) {
		t.logger.Error("Masking a value failed, so all of it was hidden. This is a bug: please report it.")
	}
	clear(c.decisions)
	clear(c.findings)
	clear(c.unknown)
	clear(c.failures)
}

func (t *telemetry) isFirst(cause any) bool {
	_, seen := t.warned.LoadOrStore(cause, true)
	return !seen
}
