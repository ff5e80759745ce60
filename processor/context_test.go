package processor

import (
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// chainOf returns a batch in which each span is the child of the next.
func chainOf(t testing.TB, spans ...attrs) (ptrace.Traces, ptrace.SpanSlice) {
	batch, slice := batchOf(t, spans...)
	for i := range slice.Len() - 1 {
		slice.At(i).SetParentSpanID(slice.At(i + 1).SpanID())
	}
	return batch, slice
}

func TestContextComesFromTheNearestAncestor(t *testing.T) {
	batch, spans := batchOf(t,
		forge("blocked", attrs{"session.id": "own"}),
		attrs{"user.id": "near", "gen_ai.agent.name": token, "gen_ai.agent.team": "red", "gen_ai.agent.instructions": "be kind"},
		attrs{"user.id": "far", "session.id": "far", "gen_ai.conversation.id": 7},
		forge("blocked", nil), attrs{}, attrs{},
	)
	for child, parent := range map[int]int{0: 1, 1: 2, 3: 4, 4: 5, 5: 3} {
		spans.At(child).SetParentSpanID(spans.At(parent).SpanID())
	}
	process(t, configured(t, ""), batch)
	want := attrs{"session.id": "own", "user.id": "near", "gen_ai.conversation.id": int64(7), "gen_ai.agent.name": "[REDACTED:github_token]",
		"gen_ai.agent.team": "red", "gen_ai.agent.instructions": nil}
	assert.Equal(t, want, pick(spans.At(0).Attributes().AsRaw(), want))
	assert.NotContains(t, spans.At(1).Attributes().AsRaw(), "session.id", "a span without a verdict inherits nothing")
	assert.NotContains(t, spans.At(3).Attributes().AsRaw(), "gen_ai.agent.name", "a loop of parents")
}

func TestABrokenChainFallsBackOnTheRoot(t *testing.T) {
	f := func(want attrs, parent attrs, roots ...attrs) {
		t.Helper()
		batch, spans := batchOf(t, append([]attrs{forge("blocked", nil), parent}, roots...)...)
		spans.At(0).SetParentSpanID(spans.At(1).SpanID())
		spans.At(1).SetParentSpanID([8]byte{99})
		process(t, configured(t, ""), batch)
		assert.Equal(t, want, pick(spans.At(0).Attributes().AsRaw(), want))
	}
	root := attrs{"user.id": "u-17", "session.id": "s-4", "gen_ai.agent.name": "planner", "gen_ai.response.id": "r-1"}
	f(attrs{"user.id": "u-17", "session.id": "near", "gen_ai.agent.name": nil, "guardrail.call_id": nil}, attrs{"session.id": "near"}, root)
	f(attrs{"user.id": nil}, nil, root, attrs{"user.id": "u-18"})
}

func TestContextFromOutsideTheScopeIsMasked(t *testing.T) {
	batch, spans := batchOf(t, forge("blocked", nil), attrs{"session.id": token})
	spans.At(0).SetParentSpanID(spans.At(1).SpanID())
	process(t, configured(t, "masking: {scope: ai}"), batch)
	assert.Equal(t, "[REDACTED:github_token]", spans.At(0).Attributes().AsRaw()["session.id"])
}

func TestIDsComeFromWhicheverKeyAnAncestorUses(t *testing.T) {
	f := func(yaml string, want attrs, chain ...attrs) {
		t.Helper()
		batch, spans := chainOf(t, chain...)
		process(t, configured(t, yaml), batch)
		assert.Equal(t, want, pick(spans.At(0).Attributes().AsRaw(), want))
	}
	denial := forge("blocked", nil)
	f("", attrs{"enduser.id": "u-2", "user.id": nil, "conversation.id": "c-3"}, denial, nil, attrs{"enduser.id": "u-2", "conversation.id": "c-3"})
	f("", attrs{"user.email": nil}, forge("blocked", attrs{"enduser.id": "own"}), attrs{"user.email": "ines@example.org"})
	f("", attrs{"guardrail.call_id": "call-1"}, denial, attrs{"gen_ai.tool.call.id": "call-1"})
	f("", attrs{"guardrail.call_id": nil}, denial, denial, attrs{"gen_ai.tool.call.id": "call-1"})

	proxy := func(user, session string) attrs {
		return attrs{
			"guardrail_name": "shop", "metadata.user_api_key_end_user_id": user,
			"metadata.requester_metadata": "{'note': 'private', 'session_id': '" + session + "'}",
		}
	}
	const drop = "masking: {content: {action: drop}}"
	both := attrs{"user.id": "u-17", "session.id": "s-4"}
	f("", both, denial, proxy("u-17", "s-4"))
	f(drop, both, denial, proxy("u-17", "s-4"))
	f("masking: {content: {action: drop}, unknown: {action: drop}}", both, denial, proxy("u-17", "s-4"))
	f(drop, attrs{"user.id": masked, "session.id": masked}, denial, proxy(mail, mail))
	f("masking: {keys: [{match: 'metadata.*', action: drop}]}", attrs{"user.id": nil, "session.id": nil}, denial, proxy("u-17", "s-4"))
	f("masking: {keys: [{match: user.id, action: drop}]}", attrs{"user.id": nil}, denial, proxy("u-17", "s-4"))

	onItsOwnSpan := proxy("u-17", "s-4")
	maps.Copy(onItsOwnSpan, denial)
	f(drop, attrs{"session.id": "s-4", "metadata.requester_metadata": nil}, onItsOwnSpan, attrs{"session.id": "far"})
}
