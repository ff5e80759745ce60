package lineage

import (
	"encoding/binary"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

func id(n int) (id pcommon.SpanID) {
	binary.BigEndian.PutUint64(id[:], uint64(n))
	return id
}

// forest returns spans with the ids 1 to len(parents), each beside a span with the same id in another trace.
func forest(parents []int) (*Tree, []ptrace.Span) {
	batch := ptrace.NewTraces()
	all := batch.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()
	var spans []ptrace.Span
	for i, parent := range parents {
		span := all.AppendEmpty()
		span.SetSpanID(id(i + 1))
		span.SetParentSpanID(id(parent))
		spans = append(spans, span)
		stranger := all.AppendEmpty()
		stranger.SetTraceID([16]byte{1})
		stranger.SetSpanID(id(i + 1))
	}
	return NewTree(batch), spans
}

func TestNearestAgreesWithWalkingUp(t *testing.T) {
	const count = 30
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		parents := make([]int, count)
		for i := range parents {
			parents[i] = random.IntN(i + 1)
		}
		parents[random.IntN(count)] = count + 1
		tree, spans := forest(parents)
		holds := map[ptrace.Span]bool{}
		for _, span := range spans {
			holds[span] = random.IntN(6) == 0
		}
		holders := Nearest(tree, func(span ptrace.Span) (ptrace.Span, bool) { return span, holds[span] })
		for _, i := range random.Perm(count) {
			var want *ptrace.Span
			for at := parents[i]; want == nil && at >= 1 && at <= count; at = parents[at-1] {
				if holds[spans[at-1]] {
					want = &spans[at-1]
				}
			}
			got := holders.Of(spans[i])
			require.Equal(t, want == nil, got == nil)
			require.True(t, want == nil || *want == *got)
		}
	}
}

// Random parents make chains, loops, roots and orphans, in every order.
func TestNoSpanIsLookedAtTwice(t *testing.T) {
	const count = 30
	random := rand.New(rand.NewPCG(2, 2))
	for range 200 {
		parents := make([]int, count)
		for i := range parents {
			parents[i] = random.IntN(count + 2)
		}
		tree, spans := forest(parents)
		seen := map[ptrace.Span]bool{}
		depths := NewHeritage(tree, func(depth int, span ptrace.Span) int {
			require.False(t, seen[span], "a wide parent would cost each of its children")
			seen[span] = true
			return depth + 1
		})
		for _, span := range spans {
			require.LessOrEqual(t, depths.Of(span), count)
		}
	}
}
