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

// Random parents make chains, loops, roots and orphans, in every order.
func TestSearchAgreesWithWalkingUp(t *testing.T) {
	const count = 30
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		batch := ptrace.NewTraces()
		spans := batch.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()
		parents, holds := map[int]int{}, map[int]bool{}
		for n := 1; n <= count; n++ {
			parents[n], holds[n] = random.IntN(count+2), random.IntN(6) == 0
			span := spans.AppendEmpty()
			span.SetSpanID(id(n))
			span.SetParentSpanID(id(parents[n]))
			if holds[n] {
				span.Attributes().PutInt("k", int64(n))
			}
			// The same id in another trace is no ancestor.
			stranger := spans.AppendEmpty()
			stranger.SetTraceID([16]byte{1})
			stranger.SetSpanID(id(n))
			stranger.Attributes().PutInt("k", -1)
		}
		asked := map[ptrace.Span]bool{}
		search := NewSearch(NewTree(batch), func(span ptrace.Span) (pcommon.Value, bool) {
			require.False(t, asked[span], "a wide parent would cost each of its children")
			asked[span] = true
			return span.Attributes().Get("k")
		})
		for _, i := range random.Perm(count) {
			want := parents[i+1]
			for steps := 0; steps < count && !holds[want]; steps++ {
				want = parents[want]
			}
			value, ok := search.Above(spans.At(2 * i))
			require.Equal(t, holds[want], ok)
			if ok {
				require.Equal(t, int64(want), value.Int())
			}
		}
	}
}
