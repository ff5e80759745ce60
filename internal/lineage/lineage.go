// Package lineage hands facts down from spans to their descendants, within one batch and in linear time.
package lineage

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

type spanKey struct {
	trace pcommon.TraceID
	span  pcommon.SpanID
}

// Tree links the spans of a batch to their parents. It must not outlive the Consume call.
type Tree struct {
	spans     []ptrace.Span
	positions map[spanKey]int32
}

// NewTree reads the ids of a batch.
func NewTree(batch ptrace.Traces) *Tree {
	count := batch.SpanCount()
	t := &Tree{spans: make([]ptrace.Span, 0, count), positions: make(map[spanKey]int32, count)}
	for _, resource := range batch.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			for _, span := range scope.Spans().All() {
				t.positions[spanKey{span.TraceID(), span.SpanID()}] = int32(len(t.spans))
				t.spans = append(t.spans, span)
			}
		}
	}
	return t
}

func (t *Tree) parent(span ptrace.Span) (int32, bool) {
	if span.ParentSpanID().IsEmpty() {
		return 0, false
	}
	at, ok := t.positions[spanKey{span.TraceID(), span.ParentSpanID()}]
	return at, ok
}

// Roots returns the root of each trace that has exactly one in the batch.
func (t *Tree) Roots() map[pcommon.TraceID]ptrace.Span {
	roots, counts := map[pcommon.TraceID]ptrace.Span{}, map[pcommon.TraceID]int{}
	for _, span := range t.spans {
		if !span.ParentSpanID().IsEmpty() {
			continue
		}
		if counts[span.TraceID()]++; counts[span.TraceID()] == 1 {
			roots[span.TraceID()] = span
		} else {
			delete(roots, span.TraceID())
		}
	}
	return roots
}

// Heritage is what spans hand down to their descendants. It looks at each ancestor once,
// however many descendants ask, and at no span that is not an ancestor of one that asks.
type Heritage[T any] struct {
	tree *Tree
	add  func(inherited T, span ptrace.Span) T
	// places holds, for each span that was visited, its place in values plus one.
	places []int32
	values []T
	path   []int32
}

// NewHeritage takes a function that returns what a span hands down, given what it has inherited.
// A root inherits the zero value, and so does one span in a loop of parent ids.
func NewHeritage[T any](tree *Tree, add func(inherited T, span ptrace.Span) T) *Heritage[T] {
	return &Heritage[T]{tree: tree, add: add, places: make([]int32, len(tree.spans)), values: make([]T, 1)}
}

// Of returns what a span inherits from its parent.
func (h *Heritage[T]) Of(span ptrace.Span) (inherited T) {
	const zeroValue = 1
	h.path = h.path[:0]
	for at, ok := h.tree.parent(span); ok; at, ok = h.tree.parent(h.tree.spans[at]) {
		if place := h.places[at]; place != 0 {
			inherited = h.values[place-1]
			break
		}
		// Set before going up, so that a loop ends here.
		h.places[at] = zeroValue
		h.path = append(h.path, at)
	}
	for i := len(h.path) - 1; i >= 0; i-- {
		inherited = h.add(inherited, h.tree.spans[h.path[i]])
		h.values = append(h.values, inherited)
		h.places[h.path[i]] = int32(len(h.values))
	}
	return inherited
}

// Nearest returns a heritage of the answer of the nearest ancestor that has one, or nil.
func Nearest[T any](tree *Tree, ask func(ptrace.Span) (T, bool)) *Heritage[*T] {
	return NewHeritage(tree, func(inherited *T, span ptrace.Span) *T {
		if answer, ok := ask(span); ok {
			return new(answer)
		}
		return inherited
	})
}
