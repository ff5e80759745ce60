package repeat

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
)

// mostEnclosing is how many verdicts above one are compared with it, which keeps a deep trace linear.
const mostEnclosing = 16

func (f *finder) findInLineage(tree *lineage.Tree) {
	// Here a candidate goes by its position plus one, so that 0 is none.
	numbers := make(map[ptrace.Span]int, len(f.candidates))
	for i := range f.candidates {
		numbers[f.candidates[i].Place.span] = i + 1
	}
	nearest := lineage.NewHeritage(tree, func(inherited int, span ptrace.Span) int {
		if number := numbers[span]; number != 0 {
			return number
		}
		return inherited
	})
	enclosing := make([]int, len(f.candidates))
	for i := range f.candidates {
		enclosing[i] = nearest.Of(f.candidates[i].Place.span) - 1
	}
	for inner := range f.candidates {
		for outer, steps := enclosing[inner], 0; outer >= 0 && steps < mostEnclosing; outer, steps = enclosing[outer], steps+1 {
			if !f.areDifferentCalls(inner, outer) && !f.link(outer, inner, dialect.Descendant) {
				f.link(inner, outer, dialect.Ancestor)
			}
		}
	}
}

// areDifferentCalls tells a call that was made during another from a second account of that call.
func (f *finder) areDifferentCalls(a, b int) bool {
	one, other := f.candidates[a].IDs[dialect.Call], f.candidates[b].IDs[dialect.Call]
	return one.Key == other.Key && one.Key != decision.KeyCallID && one.Text != other.Text
}
