package processor

import (
	"context"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottllog"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

// ProcessLogs changes the batch in place. It never fails.
func (p *Processor) ProcessLogs(ctx context.Context, batch plog.Logs) (plog.Logs, error) {
	p.withWorker(ctx, func(w *worker) {
		for _, resource := range batch.ResourceLogs().All() {
			for _, scope := range resource.ScopeLogs().All() {
				dialects := index.OfScope(scope.Scope().Name())
				for _, record := range scope.LogRecords().All() {
					w.processRecord(ctx, resource, scope, dialects, record)
				}
				w.maskContainer(scope.Scope().Attributes())
			}
			w.maskContainer(resource.Resource().Attributes())
		}
	})
	return batch, nil
}

func (w *worker) processRecord(ctx context.Context, resource plog.ResourceLogs, scope plog.ScopeLogs, dialects dialect.Set, record plog.LogRecord) {
	event := index.EventName(record)
	w.survey(record.Attributes(), dialects.Union(index.OfEvent(event)), event)
	if body := record.Body(); body.Type() == pcommon.ValueTypeMap {
		for key := range body.Map().All() {
			w.subject.isAI = w.subject.isAI || w.lookUp(key).AI
		}
	}
	found := w.read(func() dialect.Reading { return index.ReadLog(w.subject.dialects, scope.Scope().Name(), event, record) })
	if len(w.rules.Logs) == 0 {
		w.maskRecord(record)
	} else {
		data := ottllog.NewTransformContext(resource, scope, record)
		maskAroundRules(ctx, w, w.rules.Logs, data, &found, func() { w.maskRecord(record) })
		data.Close()
	}
	w.write(&found)
	w.noteFindings()
}

func (w *worker) maskRecord(record plog.LogRecord) {
	w.maskSurveyed()
	body := record.Body()
	if !w.inScope() {
		mask.CapDepth(body)
		return
	}
	record.SetEventName(w.walker.Text(record.EventName(), &w.names))
	record.SetSeverityText(w.walker.Text(record.SeverityText(), &w.messages))
	role := index.BodyRole(w.subject.dialects, w.subject.event)
	switch {
	case body.Type() == pcommon.ValueTypeEmpty:
	case body.Type() == pcommon.ValueTypeMap && role.Part == dialect.Ordinary:
		// A structured log's fields are attributes in all but name.
		mask.CapDepth(body)
		w.walker.Attributes(body.Map(), w)
	default:
		w.special = w.treatment(role, config.KeyRule{})
		w.walker.Value(body, &w.special)
	}
}
