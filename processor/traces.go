package processor

import (
	"context"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlspan"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// ProcessTraces changes the batch in place. It never fails.
func (p *Processor) ProcessTraces(ctx context.Context, batch ptrace.Traces) (ptrace.Traces, error) {
	p.withWorker(ctx, func(w *worker) {
		w.batch = dialect.Batch{Traces: batch}
		var withVerdict []ptrace.Span
		for _, resource := range batch.ResourceSpans().All() {
			for _, scope := range resource.ScopeSpans().All() {
				dialects := index.OfScope(scope.Scope().Name())
				for _, span := range scope.Spans().All() {
					if w.processSpan(ctx, resource, scope, dialects, span) {
						withVerdict = append(withVerdict, span)
					}
				}
				w.maskContainer(scope.Scope().Attributes())
			}
			// After its spans, so that rules see it as it came.
			w.maskContainer(resource.Resource().Attributes())
		}
		w.addContext(batch, withVerdict)
	})
	return batch, nil
}

// processSpan reports whether the span holds a verdict.
func (w *worker) processSpan(ctx context.Context, resource ptrace.ResourceSpans, scope ptrace.ScopeSpans, dialects dialect.Set, span ptrace.Span) bool {
	w.survey(span.Attributes(), dialects.Union(index.OfSpan(span)), "")
	if w.subject.dialects.IsEmpty() && len(w.rules.Spans) == 0 {
		w.maskSpan(span)
		w.noteFindings()
		return false
	}
	found := w.read(func() dialect.Reading {
		return index.ReadSpan(w.subject.dialects, scope.Scope().Name(), span, &w.batch)
	})
	if len(w.rules.Spans) == 0 {
		w.maskSpan(span)
	} else {
		data := ottlspan.NewTransformContext(resource, scope, span)
		maskAroundRules(ctx, w, w.rules.Spans, data, &found, func() { w.maskSpan(span) })
		data.Close()
	}
	hasVerdict := w.write(&found)
	if hasVerdict {
		w.setStatus(span, &found)
	}
	w.noteFindings()
	return hasVerdict
}

func (w *worker) maskSpan(span ptrace.Span) {
	w.maskSurveyed()
	inScope := w.inScope()
	for _, event := range span.Events().All() {
		w.subject.event = event.Name()
		w.maskAttributes(event.Attributes())
		if inScope {
			event.SetName(w.walker.Text(event.Name(), &w.messages))
		}
	}
	w.subject.event = ""
	for _, link := range span.Links().All() {
		w.maskAttributes(link.Attributes())
		if inScope {
			w.maskTraceState(link.TraceState())
		}
	}
	if inScope {
		if name := w.walker.Text(span.Name(), &w.names); name != span.Name() {
			span.SetName(name)
		}
		if message := span.Status().Message(); message != "" {
			span.Status().SetMessage(w.walker.Text(message, &w.messages))
		}
		w.maskTraceState(span.TraceState())
	}
}

func (w *worker) maskTraceState(state pcommon.TraceState) {
	if raw := state.AsRaw(); raw != "" {
		state.FromRaw(w.walker.Text(raw, &w.messages))
	}
}
