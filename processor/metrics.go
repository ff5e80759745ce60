package processor

import (
	"context"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/pmetric"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
	"github.com/otel-guardrail/guardrailprocessor/internal/series"
)

// ProcessMetrics changes the batch in place. It never fails.
func (p *Processor) ProcessMetrics(ctx context.Context, batch pmetric.Metrics) (pmetric.Metrics, error) {
	before := series.Identify(batch)
	p.withWorker(ctx, func(w *worker) {
		for _, resource := range batch.ResourceMetrics().All() {
			t := w.tenantFor(ctx, resource)
			for _, scope := range resource.ScopeMetrics().All() {
				dialects := index.OfScope(scope.Scope().Name())
				for _, metric := range scope.Metrics().All() {
					t.maskMetric(metric, dialects)
				}
				t.maskScope(scope)
			}
			t.maskResource(resource, false)
		}
	})
	series.Merge(batch, before)
	return batch, nil
}

// maskMetric writes no guardrail.masked.*, since a label would make another series.
func (t *tenant) maskMetric(metric pmetric.Metric, dialects dialect.Set) {
	own := subject{tenant: t, Subject: policy.Subject{Attrs: metric.Metadata(), Dialects: dialects, Traits: t.lookUp(metric.Name()).Traits & policy.AI}}
	own.maskAttributes(metric.Metadata())
	if own.inScope() {
		if t.lookUp(metric.Name()).hasFindingInName {
			metric.SetName(t.walker.Name(metric.Name()))
		}
		metric.SetDescription(t.maskText(metric.Description(), &t.eventNames))
	}
	for point := range series.Points(metric) {
		var s subject
		s.survey(t, point.Attributes(), dialects)
		s.Traits |= own.Traits
		s.maskOwnAttributes()
		if holder, ok := point.(interface{ Exemplars() pmetric.ExemplarSlice }); ok {
			for _, exemplar := range holder.Exemplars().All() {
				s.maskExemplar(exemplar.FilteredAttributes())
			}
		}
	}
	t.collectFindings()
}

// maskExemplar looks at the exemplar's own keys too, which are those that a view took off the point.
func (s *subject) maskExemplar(attrs pcommon.Map) {
	var exemplar subject
	exemplar.survey(s.tenant, attrs, s.Dialects)
	exemplar.Traits |= s.Traits & policy.AI
	exemplar.maskOwnAttributes()
}
