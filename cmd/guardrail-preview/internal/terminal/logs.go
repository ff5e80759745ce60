package terminal

import (
	"cmp"

	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/processor"
)

func (p *Printer) PrintLogs(before, after plog.Logs) {
	for i, resource := range after.ResourceLogs().All() {
		originalResource, service := before.ResourceLogs().At(i), serviceOf(resource.Resource())
		p.printContainer("resource", service, originalResource.Resource().Attributes(), resource.Resource().Attributes())
		for j, scope := range resource.ScopeLogs().All() {
			originalScope := originalResource.ScopeLogs().At(j)
			p.printContainer("scope", scope.Scope().Name(), originalScope.Scope().Attributes(), scope.Scope().Attributes())
			if scope.LogRecords().Len() == 0 {
				continue
			}
			p.line("", p.Paint(display.Bold, "logs"), p.Masked(service), p.Paint(display.Faint, p.name(scope.Scope().Name())))
			for k, record := range scope.LogRecords().All() {
				p.printRecord(originalScope.LogRecords().At(k), record, k == scope.LogRecords().Len()-1)
			}
			p.line("")
		}
	}
}

func (p *Printer) printRecord(before, record plog.LogRecord, isLast bool) {
	p.records++
	var when, trace string
	if at := cmp.Or(record.Timestamp(), record.ObservedTimestamp()); at != 0 {
		when = at.AsTime().Format("2006-01-02T15:04:05.000Z")
	}
	if id := record.TraceID(); !id.IsEmpty() {
		trace = "trace " + id.String()
	}
	branch, below := diff.Twig(isLast)
	verdict := p.verdictOf(record.Attributes())
	p.line(branch, p.Paint(display.Bold, cmp.Or(p.name(processor.EventName(record)), "record")), p.describeVerdict(verdict),
		p.Paint(display.Faint, display.JoinSet(", ", p.name(record.SeverityText()), when, trace)))

	indent := below + "   "
	p.printReason(indent, verdict)
	c := diff.Comparison{ListsKept: p.all}
	c.Record(before, record)
	p.printChanges(indent, c.Changes)
}
