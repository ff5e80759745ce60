// Package lineage finds a span's nearest ancestor that has something to lend, within one batch.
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

// What an entry of Search.answers means, besides a place in Search.values plus one.
const (
	unvisited = 0
	nothing   = -1
)

// Search answers one question for many spans. It asks each ancestor at most once,
// so that all its answers together take time linear in the batch.
type Search[T any] struct {
	tree *Tree
	ask  func(ptrace.Span) (T, bool)
	// answers remembers, for each span, the nearest answer among the span and its ancestors.
	answers []int32
	values  []T
	path    []int32
}

// NewSearch returns a search for the spans of which ask returns true.
func NewSearch[T any](tree *Tree, ask func(ptrace.Span) (T, bool)) *Search[T] {
	return &Search[T]{tree: tree, ask: ask, answers: make([]int32, len(tree.spans))}
}

// Above returns the answer of the span's nearest ancestor that has one.
func (s *Search[T]) Above(span ptrace.Span) (value T, found bool) {
	answer := int32(nothing)
	s.path = s.path[:0]
	for at, ok := s.tree.parent(span); ok; at, ok = s.tree.parent(s.tree.spans[at]) {
		if s.answers[at] != unvisited {
			answer = s.answers[at]
			break
		}
		// Set before going up, so that a loop of parent ids ends here.
		s.answers[at] = nothing
		s.path = append(s.path, at)
		if value, has := s.ask(s.tree.spans[at]); has {
			s.values = append(s.values, value)
			answer = int32(len(s.values))
			break
		}
	}
	for _, at := range s.path {
		s.answers[at] = answer
	}
	if answer == nothing {
		return value, false
	}
	return s.values[answer-1], true
}
