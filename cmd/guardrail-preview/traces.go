package main

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

func (p *printer) printTraces(before, after ptrace.Traces) {
	var order []pcommon.TraceID
	traces := map[pcommon.TraceID][]*node{}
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
				traces[id] = append(traces[id], &node{before: originalScope.Spans().At(k), span: span, service: service})
			}
		}
	}
	for _, id := range order {
		roots := plant(traces[id])
		service := roots[0].service
		p.line("", p.paint(bold, "trace "+cmp.Or(id.String(), "without an id")), p.masked(service))
		for r := range rows(roots) {
			p.printSpan(r, service)
		}
		p.line("")
	}
}

func (p *printer) printSpan(r row, traceService string) {
	p.spans++
	verdict := p.verdictOf(r.span.Attributes())
	p.line(r.branch, p.paint(bold, cmp.Or(p.name(r.span.Name()), "(no name)")), p.describeVerdict(verdict),
		p.describeStatus(r.before.Status().Code(), r.span.Status().Code()), p.paint(faint, p.remarks(r, traceService)))

	indent := r.indent + "   "
	if len(r.children) > 0 || r.depth >= deepestIndent {
		indent = r.indent + "│  "
	}
	p.printReason(indent, verdict)
	// A message that was masked is listed with the changes.
	message, original := r.span.Status().Message(), r.before.Status().Message()
	if message != "" && message != verdict.Reason && (original == "" || original == message) {
		p.detail(indent, faint, "status", p.masked(message))
	}
	c := comparison{listsKept: p.all}
	c.span(r.before, r.span)
	p.printChanges(indent, c.changes)
}

func (p *printer) describeStatus(before, after ptrace.StatusCode) string {
	word := strings.ToUpper(after.String())
	switch after {
	case ptrace.StatusCodeUnset:
		return ""
	case ptrace.StatusCodeError:
		word = p.paint(red, word)
	default:
		word = p.paint(green, word)
	}
	if before != after {
		return "status " + strings.ToLower(before.String()) + " → " + word
	}
	return "status " + word
}

func (p *printer) remarks(r row, traceService string) string {
	var duration, service, depth string
	if start, end := r.span.StartTimestamp(), r.span.EndTimestamp(); start > 0 && end > start {
		duration = roughly(end.AsTime().Sub(start.AsTime()))
	}
	above := traceService
	if r.parent != nil {
		above = r.parent.service
	}
	if r.service != above && r.service != "" {
		service = "in " + p.name(r.service)
	}
	if r.depth >= deepestIndent {
		depth = fmt.Sprint("depth ", r.depth)
	}
	return joinSet(", ", duration, service, depth, r.whyRoot)
}

// roughly keeps three digits.
func roughly(d time.Duration) string {
	unit := time.Nanosecond
	for d/unit >= 1000 {
		unit *= 10
	}
	return d.Round(unit).String()
}
