package siemconnector

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/consumer/consumertest"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

func TestSpansKeepTheirResourceAndScope(t *testing.T) {
	addResource := func(batch ptrace.Traces, name string) ptrace.ResourceSpans {
		resource := batch.ResourceSpans().AppendEmpty()
		resource.Resource().Attributes().PutStr("service.name", name)
		resource.SetSchemaUrl("https://example.org/" + name)
		return resource
	}
	addScope := func(resource ptrace.ResourceSpans, name string, nodes ...node) {
		scope := resource.ScopeSpans().AppendEmpty()
		scope.Scope().SetName(name)
		scope.SetSchemaUrl("https://example.org/" + name)
		addSpans(t, scope, nodes...)
	}
	in, want := ptrace.NewTraces(), ptrace.NewTraces()
	plain, first, second := node{id: 1}, node{id: 2, attrs: denied(nil)}, node{id: 3, attrs: denied(nil)}
	addScope(addResource(in, "quiet"), "http", plain)
	resource := addResource(in, "shop")
	addScope(resource, "rails", first, plain, second)
	addScope(resource, "http", plain)
	addScope(resource, "tools", second)
	addScope(addResource(in, "crm"), "rails", plain, first)
	in.CopyTo(want)
	want.ResourceSpans().RemoveIf(func(resource ptrace.ResourceSpans) bool {
		resource.ScopeSpans().RemoveIf(func(scope ptrace.ScopeSpans) bool {
			scope.Spans().RemoveIf(func(span ptrace.Span) bool { return span.Attributes().Len() == 0 })
			return scope.Spans().Len() == 0
		})
		return resource.ScopeSpans().Len() == 0
	})
	in.MarkReadOnly()

	sink := new(consumertest.TracesSink)
	r := newRoutes(t, nopSettings(), ecsOf("deny"), sink, consumertest.NewNop())
	require.NoError(t, r.tracesToTraces.ConsumeTraces(t.Context(), in))

	require.Len(t, sink.AllTraces(), 1)
	asJSON := func(batch ptrace.Traces) string {
		text, err := new(ptrace.JSONMarshaler).MarshalTraces(batch)
		require.NoError(t, err)
		return string(text)
	}
	assert.Equal(t, 4, sink.SpanCount())
	assert.JSONEq(t, asJSON(want), asJSON(sink.AllTraces()[0]))
}
