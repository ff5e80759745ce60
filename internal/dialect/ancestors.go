package dialect

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
)

// Batch lets readers look above a span. It costs nothing until one does, and must not outlive the Consume call.
type Batch struct {
	Traces ptrace.Traces

	tree     *lineage.Tree
	searches map[KeyValue]*lineage.Heritage[*ptrace.Span]
}

// Tree returns the links between the batch's spans.
func (b *Batch) Tree() *lineage.Tree {
	if b.tree == nil {
		b.tree = lineage.NewTree(b.Traces)
	}
	return b.tree
}

// Ancestor returns the nearest span above this one, in the same batch, that has the given attribute.
// Its status code is as it came. Its text may be masked by now, and it has no scope.
func (s Subject) Ancestor(with KeyValue) (Subject, bool) {
	b := s.batch
	if b == nil {
		return Subject{}, false
	}
	if b.searches == nil {
		b.searches = map[KeyValue]*lineage.Heritage[*ptrace.Span]{}
	}
	if b.searches[with] == nil {
		b.searches[with] = lineage.Nearest(b.Tree(), func(span ptrace.Span) (ptrace.Span, bool) {
			return span, Attributes{Map: span.Attributes()}.Is(with.Key, with.Value)
		})
	}
	span := b.searches[with].Of(s.span)
	if span == nil {
		return Subject{}, false
	}
	return spanSubject("", *span, b), true
}
