package lineage

import "go.opentelemetry.io/collector/pdata/ptrace"

// Search is Nearest, with answers by value.
type Search[T any] struct{ nearest *Heritage[*T] }

// NewSearch returns a search for the spans of which ask returns true.
func NewSearch[T any](tree *Tree, ask func(ptrace.Span) (T, bool)) *Search[T] {
	return &Search[T]{Nearest(tree, ask)}
}

// Above returns the answer of the span's nearest ancestor that has one.
func (s *Search[T]) Above(span ptrace.Span) (value T, found bool) {
	if answer := s.nearest.Of(span); answer != nil {
		return *answer, true
	}
	return value, false
}
