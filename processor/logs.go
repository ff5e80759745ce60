package processor

import (
	"context"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottllog"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

// ProcessLogs changes the batch in place. It never fails.
func (p *Processor) ProcessLogs(ctx context.Context, batch plog.Logs) (plog.Logs, error) {
	p.withWorker(ctx, func(w *worker) {
		for _, resource := range batch.ResourceLogs().All() {
			t, earlier := w.tenantFor(ctx, resource), len(w.ledger.decided)
			for _, scope := range resource.ScopeLogs().All() {
				dialects := index.OfScope(scope.Scope().Name())
				for _, record := range scope.LogRecords().All() {
					t.processRecord(ctx, resource, scope, dialects, record)
				}
				t.maskScope(scope)
			}
			t.maskResource(resource, len(w.ledger.decided) > earlier)
		}
		w.settleRecords()
	})
	return batch, nil
}

// processRecord is processSpan for a log record.
func (t *tenant) processRecord(ctx context.Context, resource plog.ResourceLogs, scope plog.ScopeLogs, dialects dialect.Set, record plog.LogRecord) {
	event := index.EventName(record)
	var s subject
	s.survey(t, record.Attributes(), dialects.Union(index.OfEvent(event)).Union(index.OfBody(record.Body())))
	s.Event = event
	if body := record.Body(); body.Type() == pcommon.ValueTypeMap {
		for key := range body.Map().All() {
			s.Traits |= t.lookUp(key).Traits & (policy.AI | policy.DroppedText)
		}
	}
	var found outcome
	s.read(&found, func() { found.Reading = index.ReadLog(s.Dialects, scope.Scope().Name(), event, record) })
	if rules := t.worker.policies.Rules.Logs; len(rules) == 0 {
		s.maskRecord(record)
	} else {
		data := ottllog.NewTransformContext(resource, scope, record)
		maskAroundRules(ctx, &s, rules, data, &found, func() { s.maskRecord(record) })
		data.Close()
	}
	if s.write(&found) {
		t.worker.ledger.add(&s, &found).record = record
	}
	s.noteFindings()
}

func (s *subject) maskRecord(record plog.LogRecord) {
	body, bodyKey, message := record.Body(), dialect.LogBody, ""
	isOrdinary := s.policy.Role(&s.lookUp(bodyKey).Key, &s.Subject).Part == dialect.Ordinary
	// The line that reports an error is to a record what the status message is to a span.
	if isOrdinary && body.Type() == pcommon.ValueTypeStr && record.SeverityNumber() >= plog.SeverityNumberError {
		bodyKey, message = dialect.StatusMessage, body.Str()
	}
	if s.ConcernsModel() {
		s.followQuotes(message, noEvents)
	}
	s.walker.Learn()
	s.walkRecord(record, bodyKey, isOrdinary)
	if s.walker.Carry() {
		s.walkRecord(record, bodyKey, isOrdinary)
		s.walker.EndCarrying()
	}
}

func (s *subject) walkRecord(record plog.LogRecord, bodyKey string, hasOrdinaryBody bool) {
	body := record.Body()
	s.maskOwnAttributes()
	if !s.inScope() {
		mask.CapDepth(body)
		return
	}
	record.SetEventName(s.maskName(record.EventName()))
	record.SetSeverityText(s.maskText(record.SeverityText(), &s.eventNames))
	switch {
	case body.Type() == pcommon.ValueTypeEmpty:
	case body.Type() == pcommon.ValueTypeMap && hasOrdinaryBody:
		s.maskFields(body)
	default:
		t := s.treatment(bodyKey, body)
		if s.walker.Value(body, &t, nil); t.Drops(body) {
			noValue.CopyTo(body)
		}
	}
}

// maskFields masks a structured log's fields, which are attributes in all but name.
func (s *subject) maskFields(body pcommon.Value) {
	mask.CapDepth(body)
	s.maskAttributes(body.Map())
	if s.policy.DropsUnknown() && body.Map().Len() == 0 {
		noValue.CopyTo(body)
	}
}
