package processor

import (
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// BenchmarkVerdicts times batches of small spans, each eighth of them the parent of the rest, so that masking costs little.
func BenchmarkVerdicts(b *testing.B) {
	const count, family = 512, 8
	for _, workload := range []struct {
		name  string
		child attrs
	}{
		{"plain", attrs{"http.request.method": "GET", "http.route": "/orders/{id}", "http.response.status_code": 200}},
		{"model_calls", attrs{
			"gen_ai.operation.name": "chat", "gen_ai.provider.name": "openai", "gen_ai.request.model": "gpt-4o",
			"gen_ai.usage.input_tokens": 812, "gen_ai.response.finish_reasons": []any{"stop"},
		}},
		{"passes", forge("", attrs{"forge.guardrail.violation_count": 0})},
		{"denials", forge("blocked", attrs{"forge.guardrail.type": "security", "forge.guardrail.category": "pattern_seven"})},
	} {
		raw := make([]attrs, count)
		for i := range raw {
			if raw[i] = workload.child; i%family == 0 {
				raw[i] = attrs{"user.id": "u-17", "session.id": "s-4", "http.route": "/chat"}
			}
		}
		batch, spans := batchOf(b, raw...)
		for i, span := range spans.All() {
			if i%family != 0 {
				span.SetParentSpanID(spans.At(i - i%family).SpanID())
			}
		}
		b.Run(workload.name, func(b *testing.B) {
			p := configured(b, "")
			b.ReportAllocs()
			for b.Loop() {
				b.StopTimer()
				fresh := ptrace.NewTraces()
				batch.CopyTo(fresh)
				b.StartTimer()
				_, err := p.ProcessTraces(b.Context(), fresh)
				require.NoError(b, err)
			}
		})
	}
}
