package siemconnector

import (
	"context"

	"go.opentelemetry.io/collector/consumer"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// spanConnector copies the selected spans into a traces pipeline.
type spanConnector struct {
	readOnly
	selector selector
	sent     counter
	failures *failures
	next     consumer.Traces
}

func (c *spanConnector) ConsumeTraces(ctx context.Context, batch ptrace.Traces) error {
	c.selector.watchdog.inspectTraces(batch)
	var out spanCopy
	for _, resource := range batch.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			for _, span := range scope.Spans().All() {
				if c.selector.selects(span.Attributes()) {
					out.add(resource, scope, span)
				}
			}
		}
	}
	if out.counts == nil {
		return nil
	}
	if err := c.next.ConsumeTraces(ctx, out.traces); err != nil {
		return c.failures.conceal(err)
	}
	c.sent.add(ctx, out.counts)
	return nil
}

// spanCopy copies a resource or a scope when the first of its spans is added. Its zero value holds no memory.
type spanCopy struct {
	traces ptrace.Traces
	counts tally

	fromResource, toResource ptrace.ResourceSpans
	fromScope, toScope       ptrace.ScopeSpans
}

func (c *spanCopy) add(resource ptrace.ResourceSpans, scope ptrace.ScopeSpans, span ptrace.Span) {
	if c.counts == nil {
		c.traces, c.counts = ptrace.NewTraces(), tally{}
	}
	if resource != c.fromResource {
		c.fromResource, c.toResource = resource, c.traces.ResourceSpans().AppendEmpty()
		resource.Resource().CopyTo(c.toResource.Resource())
		c.toResource.SetSchemaUrl(resource.SchemaUrl())
	}
	if scope != c.fromScope {
		c.fromScope, c.toScope = scope, c.toResource.ScopeSpans().AppendEmpty()
		scope.Scope().CopyTo(c.toScope.Scope())
		c.toScope.SetSchemaUrl(scope.SchemaUrl())
	}
	span.CopyTo(c.toScope.Spans().AppendEmpty())
	c.counts[decision.Of(span.Attributes())]++
}
