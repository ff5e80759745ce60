package processor

import (
	"context"
	"strconv"
	"sync"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/metric"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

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

// counts holds one batch's numbers for one policy, so that the shared counters are touched once a batch.
type counts struct {
	decisions map[labels]int64
	// These are by emitter.
	unknown, readerFailures map[string]int64
	ruleFailures            map[failedRule]int64
	conditionFailures       int64
	// These are by detector.
	masked, counted map[string]int64

	// These outlive the batch, since a set of labels is costly to make.
	decisionSeries map[labels][]metric.AddOption
	maskedSeries   map[string][]metric.AddOption
}

func newCounts() counts {
	return counts{
		decisions: map[labels]int64{}, unknown: map[string]int64{}, readerFailures: map[string]int64{},
		ruleFailures: map[failedRule]int64{}, masked: map[string]int64{}, counted: map[string]int64{},
		decisionSeries: map[labels][]metric.AddOption{}, maskedSeries: map[string][]metric.AddOption{},
	}
}

func (c *counts) reset() {
	clear(c.decisions)
	clear(c.unknown)
	clear(c.readerFailures)
	clear(c.ruleFailures)
	clear(c.masked)
	clear(c.counted)
	c.conditionFailures = 0
}

func (t *tenant) ruleFailed(position int, emitter string) {
	t.counts.ruleFailures[failedRule{position, emitter}]++
}

type telemetry struct {
	logger  *zap.Logger
	metrics *metadata.TelemetryBuilder
	// labelsPolicy is off without policies, so that such a processor's series keep their labels.
	labelsPolicy bool
	// warned holds what was already warned of.
	warned sync.Map
}

func newTelemetry(settings component.TelemetrySettings, labelsPolicy bool) (*telemetry, error) {
	metrics, err := metadata.NewTelemetryBuilder(settings)
	return &telemetry{logger: settings.Logger, metrics: metrics, labelsPolicy: labelsPolicy}, err
}

// report adds a batch's counts to the metrics, and clears them.
func (t *telemetry) report(ctx context.Context, policy string, c *counts, maskingFailures int) {
	series := func(labels ...attribute.KeyValue) []metric.AddOption {
		if t.labelsPolicy {
			labels = append(labels, attribute.String("policy", policy))
		}
		return []metric.AddOption{metric.WithAttributeSet(attribute.NewSet(labels...))}
	}
	add := func(counter metric.Int64Counter, count int64, labels ...attribute.KeyValue) {
		counter.Add(ctx, count, series(labels...)...)
	}
	for l, count := range c.decisions {
		if c.decisionSeries[l] == nil {
			c.decisionSeries[l] = series(
				attribute.String("category", string(l.category)), attribute.String("decision", string(l.decision)),
				attribute.String("emitter", l.emitter), attribute.String("stage", string(l.stage)))
		}
		t.metrics.ProcessorGuardrailDecisions.Add(ctx, count, c.decisionSeries[l]...)
	}
	for name, count := range c.masked {
		if c.maskedSeries[name] == nil {
			c.maskedSeries[name] = series(attribute.String("type", name))
		}
		t.metrics.ProcessorGuardrailFindings.Add(ctx, count, c.maskedSeries[name]...)
	}
	for name, count := range c.counted {
		add(t.metrics.ProcessorGuardrailFindings, count, attribute.String("action", "counted"), attribute.String("type", name))
	}
	for emitter, count := range c.unknown {
		add(t.metrics.ProcessorGuardrailUnknownVerdicts, count, attribute.String("emitter", emitter))
		t.logOnce(zap.WarnLevel, "An emitter sent a verdict with an unknown value, so no decision was written. "+
			"A rule can map it. Further ones are only counted.", emitter, zap.String("emitter", emitter))
	}
	for emitter, count := range c.readerFailures {
		add(t.metrics.ProcessorGuardrailReaderFailures, count, attribute.String("emitter", emitter))
		t.logOnce(zap.ErrorLevel, "Reading an emitter's verdict failed, so it may be lost. This is a bug: please report it.",
			emitter, zap.String("emitter", emitter))
	}
	for rule, count := range c.ruleFailures {
		add(t.metrics.ProcessorGuardrailRuleErrors, count, attribute.String("emitter", rule.emitter))
		t.logOnce(zap.WarnLevel, "A rule failed on a span or log record, which went on without it. Further failures are only counted.",
			strconv.Itoa(rule.position), zap.Int("rule", rule.position), zap.String("emitter", rule.emitter))
	}
	if c.conditionFailures > 0 {
		add(t.metrics.ProcessorGuardrailRuleErrors, c.conditionFailures, attribute.String("emitter", "policy"))
		t.logOnce(zap.WarnLevel, "A policy's condition failed on a resource, which went on to the next policy. Further failures are only counted.",
			policy, zap.String("policy", policy))
	}
	if maskingFailures > 0 {
		t.logOnce(zap.ErrorLevel, "Masking a value failed, so all of it was hidden. This is a bug: please report it.", "")
	}
	c.reset()
}

// logOnce logs a message once for each cause.
func (t *telemetry) logOnce(level zapcore.Level, message, cause string, fields ...zap.Field) {
	if _, seen := t.warned.LoadOrStore([2]string{message, cause}, true); !seen {
		t.logger.Log(level, message, fields...)
	}
}
