package host

import (
	"context"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// These bound the memory of what Scrub remembers.
const (
	longestRemembered = 256
	mostRemembered    = 20000
)

// Scrub masks a name that the processor has not, such as a scope's or a dropped key, by passing it off as a span's name.
func (h *Host) Scrub(ctx context.Context, name string) string {
	if scrubbed, ok := h.scrubbed[name]; ok {
		return scrubbed
	}
	r := input.NewRequest()
	span := r.Traces.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans().AppendEmpty()
	span.SetName(name)
	if h.shown.traces.ConsumeTraces(ctx, r.Traces) != nil {
		return scan.Hidden
	}
	if len(name) <= longestRemembered {
		if len(h.scrubbed) >= mostRemembered {
			clear(h.scrubbed)
		}
		h.scrubbed[name] = span.Name()
	}
	return span.Name()
}
