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
		for _, resource := range batch.ResourceSpans().All() {
			t, earlier := w.tenantFor(ctx, resource), len(w.ledger.decided)
			for _, scope := range resource.ScopeSpans().All() {
				dialects := index.OfScope(scope.Scope().Name())
				for _, span := range scope.Spans().All() {
					t.processSpan(ctx, resource, scope, dialects, span)
				}
				t.maskScope(scope)
			}
			t.maskResource(resource, len(w.ledger.decided) > earlier)
		}
		w.settleSpans()
	})
	return batch, nil
}

// processSpan reads and masks a span, and leaves to the ledger what needs the whole batch.
func (t *tenant) processSpan(ctx context.Context, resource ptrace.ResourceSpans, scope ptrace.ScopeSpans, dialects dialect.Set, span ptrace.Span) {
	var s subject
	s.survey(t, span.Attributes(), dialects.Union(index.OfSpan(span)))
	if s.Dialects.IsEmpty() && len(t.worker.policies.Rules.Spans) == 0 {
		s.maskSpan(span)
	} else {
		s.judgeSpan(ctx, resource, scope, span)
	}
	s.noteFindings()
}

// judgeSpan is for a span that may hold a verdict.
func (s *subject) judgeSpan(ctx context.Context, resource ptrace.ResourceSpans, scope ptrace.ScopeSpans, span ptrace.Span) {
	var found outcome
	s.read(&found, func() { found.Reading = index.ReadSpan(s.Dialects, scope.Scope().Name(), span, &s.worker.batch) })
	if rules := s.worker.policies.Rules.Spans; len(rules) == 0 {
		s.maskSpan(span)
	} else {
		data := ottlspan.NewTransformContext(resource, scope, span)
		maskAroundRules(ctx, s, rules, data, &found, func() { s.maskSpan(span) })
		data.Close()
	}
	ledger := &s.worker.ledger
	if index.HasIDKeys(s.Dialects) {
		ledger.idHolders = append(ledger.idHolders, idHolder{span, s.Dialects, found.rescued})
	}
	if s.write(&found) {
		ledger.add(s, &found).span = span
	}
}

func (s *subject) maskSpan(span ptrace.Span) {
	if s.ConcernsModel() {
		s.followQuotes(span.Status().Message(), span.Events())
	}
	s.walker.Learn()
	s.walkSpan(span)
	if s.walker.Carry() {
		s.walkSpan(span)
		s.walker.EndCarrying()
	}
}

func (s *subject) walkSpan(span ptrace.Span) {
	inScope, events, status := s.inScope(), span.Events(), span.Status()
	if inScope && events.Len() > 1 {
		s.maskEventStreams(events)
	}
	s.maskOwnAttributes()
	for _, event := range events.All() {
		s.Event = event.Name()
		s.maskAttributes(event.Attributes())
		if inScope {
			event.SetName(s.maskText(event.Name(), &s.eventNames))
		}
		s.Event = ""
	}
	for _, link := range span.Links().All() {
		s.maskAttributes(link.Attributes())
		if inScope {
			s.maskTraceState(link.TraceState())
		}
	}
	if !inScope {
		return
	}
	if name := s.maskName(span.Name()); name != span.Name() {
		span.SetName(name)
	}
	if message := status.Message(); message != "" {
		t := s.treatment(dialect.StatusMessage, noValue)
		status.SetMessage(s.walker.Text(message, &t, nil))
	}
	s.maskTraceState(span.TraceState())
}

func (s *subject) maskTraceState(state pcommon.TraceState) {
	if raw := state.AsRaw(); raw != "" {
		state.FromRaw(s.maskText(raw, &s.eventNames))
	}
}
