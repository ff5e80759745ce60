package input

import (
	"iter"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/pmetric"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

// Part is one resource of a request with its telemetry, of whichever signal.
type Part struct {
	Resource policy.Resource
	// Alone returns a copy, as a request of its own.
	Alone func() Request
	// Visit calls visit with every set of attributes, and with every log body that is a map.
	Visit func(visit func(pcommon.Map))
}

// Parts lists the resources: those of traces, then logs, then metrics.
func (r Request) Parts() []Part {
	var parts []Part
	add := func(resource policy.Resource, copyTo func(Request), visit func(func(pcommon.Map))) {
		parts = append(parts, Part{resource, func() Request {
			alone := NewRequest()
			copyTo(alone)
			return alone
		}, visit})
	}
	for _, traces := range r.Traces.ResourceSpans().All() {
		add(traces, func(to Request) { traces.CopyTo(to.Traces.ResourceSpans().AppendEmpty()) },
			func(visit func(pcommon.Map)) { visitTraces(traces, visit) })
	}
	for _, logs := range r.Logs.ResourceLogs().All() {
		add(logs, func(to Request) { logs.CopyTo(to.Logs.ResourceLogs().AppendEmpty()) },
			func(visit func(pcommon.Map)) { visitLogs(logs, visit) })
	}
	for _, metrics := range r.Metrics.ResourceMetrics().All() {
		add(metrics, func(to Request) { metrics.CopyTo(to.Metrics.ResourceMetrics().AppendEmpty()) },
			func(visit func(pcommon.Map)) { visitMetrics(metrics, visit) })
	}
	return parts
}

func visitTraces(resource ptrace.ResourceSpans, visit func(pcommon.Map)) {
	visit(resource.Resource().Attributes())
	for _, scope := range resource.ScopeSpans().All() {
		visit(scope.Scope().Attributes())
		for _, span := range scope.Spans().All() {
			visit(span.Attributes())
			visitEach(span.Events().All(), visit)
			visitEach(span.Links().All(), visit)
		}
	}
}

func visitLogs(resource plog.ResourceLogs, visit func(pcommon.Map)) {
	visit(resource.Resource().Attributes())
	for _, scope := range resource.ScopeLogs().All() {
		visit(scope.Scope().Attributes())
		for _, record := range scope.LogRecords().All() {
			visit(record.Attributes())
			if record.Body().Type() == pcommon.ValueTypeMap {
				visit(record.Body().Map())
			}
		}
	}
}

func visitMetrics(resource pmetric.ResourceMetrics, visit func(pcommon.Map)) {
	visit(resource.Resource().Attributes())
	for _, scope := range resource.ScopeMetrics().All() {
		visit(scope.Scope().Attributes())
		for _, metric := range scope.Metrics().All() {
			VisitPoints(metric, visit)
		}
	}
}

// VisitPoints calls visit with the attributes of each data point and exemplar, and returns the number of points.
func VisitPoints(metric pmetric.Metric, visit func(pcommon.Map)) int {
	switch metric.Type() {
	case pmetric.MetricTypeGauge:
		return visitEach(metric.Gauge().DataPoints().All(), visit)
	case pmetric.MetricTypeSum:
		return visitEach(metric.Sum().DataPoints().All(), visit)
	case pmetric.MetricTypeHistogram:
		return visitEach(metric.Histogram().DataPoints().All(), visit)
	case pmetric.MetricTypeExponentialHistogram:
		return visitEach(metric.ExponentialHistogram().DataPoints().All(), visit)
	case pmetric.MetricTypeSummary:
		return visitEach(metric.Summary().DataPoints().All(), visit)
	default:
		return 0
	}
}

type (
	hasAttributes interface{ Attributes() pcommon.Map }
	hasExemplars  interface{ Exemplars() pmetric.ExemplarSlice }
)

func visitEach[T hasAttributes](items iter.Seq2[int, T], visit func(pcommon.Map)) (count int) {
	for _, item := range items {
		count++
		visit(item.Attributes())
		if point, ok := hasAttributes(item).(hasExemplars); ok {
			for _, exemplar := range point.Exemplars().All() {
				visit(exemplar.FilteredAttributes())
			}
		}
	}
	return count
}
