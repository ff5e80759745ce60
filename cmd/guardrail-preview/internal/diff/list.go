package diff

import (
	"cmp"
	"fmt"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/pmetric"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
	"github.com/otel-guardrail/guardrailprocessor/processor"
)

// lister walks a processed request beside the original. The processor keeps the
// number and order of everything but attributes and data points.
type lister struct {
	*Versions
	listsKept bool
	blocks    []Block
	// origin is that of the resource at hand.
	origin Origin
}

func (v *Versions) list(processed input.Request, listsKept bool) []Block {
	l := lister{Versions: v, listsKept: listsKept}
	l.traces(v.Before.Traces, processed.Traces)
	l.logs(v.Before.Logs, processed.Logs)
	l.metrics(v.Before.Metrics, processed.Metrics)
	return l.blocks
}

func (l *lister) resource(before policy.Resource, after pcommon.Resource) {
	l.origin = l.OriginOf(before, after)
	l.container(Resource, "", before.Resource().Attributes(), after.Attributes())
}

func (l *lister) scope(before, after pcommon.InstrumentationScope) {
	l.container(Scope, after.Name(), before.Attributes(), after.Attributes())
}

func (l *lister) container(kind Kind, name string, before, after pcommon.Map) {
	c := comparison{listsKept: l.listsKept, scrub: l.Scrub}
	c.attributes("", before, after)
	l.blocks = append(l.blocks, Block{kind, name, []*Item{{Origin: l.origin, Changes: c.changes}}})
}

func (l *lister) traces(before, after ptrace.Traces) {
	var traces []Block
	places := map[pcommon.TraceID]int{}
	for i, resource := range after.ResourceSpans().All() {
		originalResource := before.ResourceSpans().At(i)
		l.resource(originalResource, resource.Resource())
		for j, scope := range resource.ScopeSpans().All() {
			originalScope := originalResource.ScopeSpans().At(j)
			l.scope(originalScope.Scope(), scope.Scope())
			for k, span := range scope.Spans().All() {
				at, known := places[span.TraceID()]
				if !known {
					at, places[span.TraceID()] = len(traces), len(traces)
					traces = append(traces, Block{Kind: Trace, Name: span.TraceID().String()})
				}
				traces[at].Items = append(traces[at].Items, l.span(originalScope.Spans().At(k), span))
			}
		}
	}
	l.blocks = append(l.blocks, traces...)
}

func (l *lister) span(before, span ptrace.Span) *Item {
	c := comparison{listsKept: l.listsKept, scrub: l.Scrub}
	c.span(before, span)
	item := l.item(span.Name(), span.Attributes(), c.changes)
	item.TraceID, item.ID, item.ParentID = span.TraceID(), span.SpanID(), span.ParentSpanID()
	item.Start, item.End = span.StartTimestamp(), span.EndTimestamp()
	item.StatusBefore, item.Status = before.Status().Code(), span.Status().Code()
	message, original := span.Status().Message(), before.Status().Message()
	if message != item.Verdict.Reason && (original == "" || original == message) {
		item.Message = message
	}
	return item
}

// item takes only a verdict that the processor vouches for.
func (l *lister) item(name string, attrs pcommon.Map, changes []Change) *Item {
	item := &Item{Origin: l.origin, Name: name, Changes: changes}
	if decision.Marked(attrs) {
		item.Verdict = decision.Read(attrs)
	}
	if types, ok := attrs.Get(decision.KeyMaskedTypes); ok && types.Type() == pcommon.ValueTypeSlice {
		for _, name := range types.Slice().All() {
			item.Detectors = append(item.Detectors, name.Str())
		}
	}
	return item
}

func (l *lister) logs(before, after plog.Logs) {
	for i, resource := range after.ResourceLogs().All() {
		originalResource := before.ResourceLogs().At(i)
		l.resource(originalResource, resource.Resource())
		for j, scope := range resource.ScopeLogs().All() {
			originalScope := originalResource.ScopeLogs().At(j)
			l.scope(originalScope.Scope(), scope.Scope())
			block := Block{Kind: Logs, Name: scope.Scope().Name()}
			for k, record := range scope.LogRecords().All() {
				block.Items = append(block.Items, l.record(originalScope.LogRecords().At(k), record))
			}
			l.blocks = append(l.blocks, block)
		}
	}
}

func (l *lister) record(before, record plog.LogRecord) *Item {
	c := comparison{listsKept: l.listsKept, scrub: l.Scrub}
	c.record(before, record)
	item := l.item(cmp.Or(processor.EventName(record), "record"), record.Attributes(), c.changes)
	item.TraceID, item.Start, item.Remark = record.TraceID(), cmp.Or(record.Timestamp(), record.ObservedTimestamp()), record.SeverityText()
	return item
}

func (l *lister) metrics(before, after pmetric.Metrics) {
	for i, resource := range after.ResourceMetrics().All() {
		originalResource := before.ResourceMetrics().At(i)
		l.resource(originalResource, resource.Resource())
		for j, scope := range resource.ScopeMetrics().All() {
			originalScope := originalResource.ScopeMetrics().At(j)
			l.scope(originalScope.Scope(), scope.Scope())
			block := Block{Kind: Metrics, Name: scope.Scope().Name()}
			for k, metric := range scope.Metrics().All() {
				block.Items = append(block.Items, l.metric(originalScope.Metrics().At(k), metric))
			}
			l.blocks = append(l.blocks, block)
		}
	}
}

func (l *lister) metric(before, metric pmetric.Metric) *Item {
	sent, left := labelsOf(before), labelsOf(metric)
	c := comparison{listsKept: l.listsKept, scrub: l.Scrub}
	c.labels(sent, left)
	item := &Item{Origin: l.origin, Name: metric.Name(), Changes: c.changes}
	if left.points < sent.points {
		item.Remark = fmt.Sprintf("%d points merged into %d", sent.points, left.points)
	}
	return item
}
