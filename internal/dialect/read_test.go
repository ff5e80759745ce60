package dialect

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

var acmeVerdicts = Words[decision.Decision]{"go": decision.Allow, "stop": decision.Deny}

func TestAReadersPanicCostsOnlyItsOwnVerdict(t *testing.T) {
	x := NewIndex([]*Dialect{
		{Emitter: "broken", Keys: []string{"acme"}, ReadSpan: func(Subject) Outcome { panic("bug") }},
		{Emitter: "acme", Keys: []string{"acme"}, ReadSpan: func(s Subject) Outcome { return Decided(s.Get("acme"), acmeVerdicts) }},
	})
	for word, want := range map[string]decision.Decision{"stop": decision.Deny, "go": ""} {
		span := ptrace.NewSpan()
		span.Attributes().PutStr("acme", word)
		got := x.ReadSpan(x.OnSpan("", span), "", span, nil)
		assert.Equal(t, want, got.Decision, "what was lost may have been a denial, so nothing is allowed")
		assert.Equal(t, "broken", got.FailedIn)
	}
}

func TestAReaderCanLookAtAnAncestor(t *testing.T) {
	x := NewIndex([]*Dialect{{Emitter: "acme", Keys: []string{"acme"}, ReadSpan: func(s Subject) Outcome {
		if run, ok := s.Ancestor(KeyValue{Key: "kind", Value: "run"}); ok {
			return Decided(run.Get("result"), acmeVerdicts)
		}
		return Outcome{}
	}}})
	batch := &Batch{Traces: ptrace.NewTraces()}
	spans := batch.Traces.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()
	for i, attrs := range []map[string]any{{"kind": "run", "result": "go"}, {"kind": "run", "result": "stop"}, {"kind": "step"}, {"acme": 1}} {
		span := spans.AppendEmpty()
		span.SetSpanID(pcommon.SpanID{byte(i + 1)})
		span.SetParentSpanID(pcommon.SpanID{byte(i)})
		require.NoError(t, span.Attributes().FromRaw(attrs))
	}
	leaf := spans.At(3)
	assert.Equal(t, decision.Deny, x.ReadSpan(x.OnSpan("", leaf), "", leaf, batch).Decision)
	assert.Empty(t, x.ReadSpan(x.OnSpan("", leaf), "", leaf, nil).Decision)
}

func TestIdentify(t *testing.T) {
	x := NewIndex([]*Dialect{{
		Scopes: []string{"acme"}, SharedRoles: Roles{"meta*": {Part: Metadata}},
		UserKeys: []string{"meta.person", "account"}, SessionKeys: []string{"session.id", "meta#chat#id"},
	}})
	acme := x.OfScope("acme")
	f := func(present Set, kind IDKind, attrs map[string]any, want string) {
		t.Helper()
		assert.Equal(t, want, x.Identify(present, fromRaw(t, attrs).typed.Map())[kind].Text)
	}
	f(acme, User, map[string]any{"user.id": "install-7", "account": 7, "meta.person": "ines"}, "ines")
	f(acme, User, map[string]any{"user.id": "install-7", "account": 7, "meta.person": "None"}, "7")
	f(Set{}, User, map[string]any{"user.email": "i@example.org", "enduser.id": "u-2", "account": 7}, "u-2")
	f(acme, User, map[string]any{"user.id": "u-1", "meta.person": "[REDACTED:email]"}, "u-1")
	f(acme, User, map[string]any{"user.id": "u-1", "meta.person": "[REDACTED:email:0f3a]"}, "[REDACTED:email:0f3a]")
	f(acme, Session, map[string]any{"meta": `{'chat': {'id': 's-4'}}`}, "s-4")
	f(acme, Session, map[string]any{"meta": `{"chat": {"id": 4}}`, "session.id": "s-1"}, "s-1")
	f(acme, Session, map[string]any{"meta": `{"chat": {"id": 4}}`}, "4")
	f(acme, Session, map[string]any{"meta": map[string]any{"chat": map[string]any{"id": "s-4"}}}, "s-4")
	f(acme, Session, map[string]any{"meta": `{'chat': {'id': None}}`}, "")

	assert.Equal(t, Label, x.SharedRole("meta.person", acme, "").Part, "it outlives a drop of content")
	assert.Equal(t, Metadata, x.SharedRole("meta", acme, "").Part)
}
