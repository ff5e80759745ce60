package terminal

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
)

func (p *Printer) PrintTraces(before, after ptrace.Traces) {
	var order []pcommon.TraceID
	traces := map[pcommon.TraceID][]*diff.Node{}
	for i, resource := range after.ResourceSpans().All() {
		originalResource, service := before.ResourceSpans().At(i), serviceOf(resource.Resource())
		p.printContainer("resource", service, originalResource.Resource().Attributes(), resource.Resource().Attributes())
		for j, scope := range resource.ScopeSpans().All() {
			originalScope := originalResource.ScopeSpans().At(j)
			p.printContainer("scope", scope.Scope().Name(), originalScope.Scope().Attributes(), scope.Scope().Attributes())
			for k, span := range scope.Spans().All() {
				id := span.TraceID()
				if traces[id] == nil {
					order = append(order, id)
				}
				traces[id] = append(traces[id], &diff.Node{Before: originalScope.Spans().At(k), Span: span, Service: service})
			}
		}
	}
	for _, id := range order {
		roots := diff.Plant(traces[id])
		service := roots[0].Service
		p.line("", p.Paint(display.Bold, "trace "+cmp.Or(id.String(), "without an id")), p.Masked(service))
		for r := range diff.Rows(roots) {
			p.printSpan(r, service)
		}
		p.line("")
	}
}

func (p *Printer) printSpan(r diff.Row, traceService string) {
	p.spans++
	verdict := p.verdictOf(r.Span.Attributes())
	p.line(r.Branch, p.Paint(display.Bold, cmp.Or(p.name(r.Span.Name()), "(no name)")), p.describeVerdict(verdict),
		p.describeStatus(r.Before.Status().Code(), r.Span.Status().Code()), p.Paint(display.Faint, p.remarks(r, traceService)))

	indent := r.Indent + "   "
	if len(r.Children) > 0 || r.Depth >= diff.DeepestIndent {
		indent = r.Indent + "│  "
	}
	p.printReason(indent, verdict)
	// A message that was masked is listed with the changes.
	message, original := r.Span.Status().Message(), r.Before.Status().Message()
	if message != "" && message != verdict.Reason && (original == "" || original == message) {
		p.detail(indent, display.Faint, "status", p.Masked(message))
	}
	c := diff.Comparison{ListsKept: p.all}
	c.Span(r.Before, r.Span)
	p.printChanges(indent, c.Changes)
}

func (p *Printer) describeStatus(before, after ptrace.StatusCode) string {
	word := strings.ToUpper(after.String())
	switch after {
	case ptrace.StatusCodeUnset:
		return ""
	case ptrace.StatusCodeError:
		word = p.Paint(display.Red, word)
	default:
		word = p.Paint(display.Green, word)
	}
	if before != after {
		return "status " + strings.ToLower(before.String()) + " → " + word
	}
	return "status " + word
}

func (p *Printer) remarks(r diff.Row, traceService string) string {
	var duration, service, depth string
	if start, end := r.Span.StartTimestamp(), r.Span.EndTimestamp(); start > 0 && end > start {
		duration = roughly(end.AsTime().Sub(start.AsTime()))
	}
	above := traceService
	if r.Parent != nil {
		above = r.Parent.Service
	}
	if r.Service != above && r.Service != "" {
		service = "in " + p.name(r.Service)
	}
	if r.Depth >= diff.DeepestIndent {
		depth = fmt.Sprint("depth ", r.Depth)
	}
	return display.JoinSet(", ", duration, service, depth, r.WhyRoot)
}

// roughly keeps three digits.
func roughly(d time.Duration) string {
	unit := time.Nanosecond
	for d/unit >= 1000 {
		unit *= 10
	}
	return d.Round(unit).String()
}
