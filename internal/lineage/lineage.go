// Package lineage finds a span's nearest ancestor that has an attribute, within one batch.
package lineage

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

type spanKey struct {
	trace pcommon.TraceID
	span  pcommon.SpanID
}

// What a span's entry in Index.holders means, besides a position plus one.
const (
	unvisited = 0
	noHolder  = -1
)

// Index answers in time linear in the batch for each key asked about. It reads
// the batch at the first question, and must not outlive the Consume call.
type Index struct {
	batch     ptrace.Traces
	spans     []ptrace.Span
	positions map[spanKey]int
	// holders remembers, for each key and span, the nearest holder among the span and its ancestors.
	holders map[string][]int
	path    []int
}

// New returns an index of batch.
func New(batch ptrace.Traces) *Index {
	return &Index{batch: batch}
}

// Nearest returns the value of key on the span's nearest ancestor that has it.
func (x *Index) Nearest(span ptrace.Span, key string) (pcommon.Value, bool) {
	if span.ParentSpanID().IsEmpty() {
		return pcommon.Value{}, false
	}
	if x.positions == nil {
		x.build()
	}
	holders := x.holders[key]
	if holders == nil {
		holders = make([]int, len(x.spans))
		x.holders[key] = holders
	}
	holder := noHolder
	x.path = x.path[:0]
	for at, ok := x.parent(span); ok; at, ok = x.parent(x.spans[at]) {
		if holders[at] != unvisited {
			holder = holders[at]
			break
		}
		// Set before going up, so that a loop of parent ids ends here.
		holders[at] = noHolder
		x.path = append(x.path, at)
		if _, has := x.spans[at].Attributes().Get(key); has {
			holder = at + 1
			break
		}
	}
	for _, at := range x.path {
		holders[at] = holder
	}
	if holder == noHolder {
		return pcommon.Value{}, false
	}
	return x.spans[holder-1].Attributes().Get(key)
}

func (x *Index) parent(span ptrace.Span) (int, bool) {
	at, ok := x.positions[spanKey{span.TraceID(), span.ParentSpanID()}]
	return at, ok && !span.ParentSpanID().IsEmpty()
}

func (x *Index) build() {
	count := x.batch.SpanCount()
	x.spans = make([]ptrace.Span, 0, count)
	x.positions = make(map[spanKey]int, count)
	x.holders = map[string][]int{}
	for _, resource := range x.batch.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			for _, span := range scope.Spans().All() {
				x.positions[spanKey{span.TraceID(), span.SpanID()}] = len(x.spans)
				x.spans = append(x.spans, span)
			}
		}
	}
}
