package emitter

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

func eachExample(t *testing.T, check func(t *testing.T, emitter string, e example)) {
	for _, emitter := range slices.Sorted(maps.Keys(examples)) {
		for i, e := range examples[emitter] {
			t.Run(fmt.Sprintf("%s/%d", emitter, i), func(t *testing.T) { check(t, emitter, e) })
		}
	}
}

func TestExamplesReadAsDocumented(t *testing.T) {
	eachExample(t, func(t *testing.T, emitter string, e example) {
		got := e.given.read()
		assert.Equal(t, e.want, brief(got), "%+v", e.given)
		switch {
		case got.Decision != "":
			assert.Equal(t, emitter, got.Emitter)
			assert.Equal(t, emitter, got.Dialect)
		case got.UnknownIn != "":
			assert.Equal(t, dialect.Reading{UnknownIn: emitter}, got)
		default:
			assert.Equal(t, dialect.Reading{EvidenceInErrors: got.EvidenceInErrors}, got)
		}
	})
}

func TestEveryEmitterHasExamples(t *testing.T) {
	for _, d := range All {
		if d.ReadSpan != nil || d.ReadLog != nil {
			assert.NotEmpty(t, examples[d.Emitter], d.Emitter)
		}
	}
}

func TestNoVerdictAllocatesNothing(t *testing.T) {
	eachExample(t, func(t *testing.T, _ string, e example) {
		if read := e.given.reader(); strings.HasPrefix(e.want, "none") {
			assert.Zero(t, testing.AllocsPerRun(20, func() { read() }))
		}
	})
}

func TestCommonSpansAllocateNothing(t *testing.T) {
	for name, f := range commonSpans() {
		read := f.reader()
		assert.Zero(t, testing.AllocsPerRun(20, func() { read() }), name)
	}
}

func TestWrongTypesNeverTurnADenialIntoAnAllow(t *testing.T) {
	odd := list{
		nil, 7, -1.5, "\xff\xfe", `"`, `{"`, `[[{'a':`, `\`, "]", []byte{0xff},
		list{}, list{nil, list{1}}, kv{"": kv{}}, strings.Repeat("[", 100_000),
	}
	eachExample(t, func(t *testing.T, _ string, e example) {
		for i, group := range e.given.attrs {
			for key := range group {
				for _, v := range odd {
					changed := e.given
					changed.attrs = slices.Clone(changed.attrs)
					changed.attrs[i] = maps.Clone(group)
					changed.attrs[i][key] = v
					got := changed.read()
					// Forge's word for a pass is no word at all.
					// A hook of Copilot that passed may print anything.
					if strings.HasPrefix(e.want, "deny") && (v != nil || key != "forge.guardrail.decision") && key != copilotHookOutput {
						assert.NotEqual(t, decision.Allow, got.Decision, "%s = %.20v", key, v)
					}
				}
			}
		}
	})
}

func TestPrecedenceBetweenDialects(t *testing.T) {
	f := func(given fixture, emitter, want string) {
		t.Helper()
		got := given.read()
		assert.Equal(t, want, brief(got))
		assert.Equal(t, emitter, got.Emitter)
	}
	forgeSays := func(word string) kv { return kv{"forge.guardrail.decision": word} }
	appSays := func(word string) kv { return kv{"guardrail.decision": word, "guardrail.emitter": "shop"} }
	filtered := kv{"gen_ai.response.finish_reasons": list{"content_filter"}}

	f(span("x", forgeSays("masked"), filtered), "provider", "deny output moderation medium keeps_status")
	f(span("x", kv{"ai_guard.action": "DENY"}, filtered), "provider", "deny output moderation medium keeps_status")
	f(span("x", forgeSays("blocked"), appSays("allow")), "forge", "deny - other medium")
	f(span("x", forgeSays("allow"), appSays("deny")), "shop", "deny - other medium")
	f(span("x", forgeSays("hold"), appSays("allow")), "", "none unknown")
	f(span("x", forgeSays("hold"), appSays("deny")), "shop", "deny - other medium unknown")
	f(span("x", forgeSays("hold"), kv{"aumos.decision": "permit"}), "", "none unknown")
	f(span("x", guardrailKind, kv{"guardrail_status": "success"}).failed("no"), "litellm", "allow - - -")
	f(span("x", guardrailKind, kv{"guardrail.triggered": true}).event(openLITEvent, kv{"guard.action": "warn"}), "openinference", "deny - other medium")

	// ERROR alone is no verdict of the emitter's, and an application that denies may well set it.
	f(span("x", guardrailKind, appSays("deny")).failed("no"), "shop", "deny - other medium")
	f(span("x", guardrailKind, appSays("allow")).failed("no"), "openinference", "error - other medium")
}

func TestCopiedTextNamesItsSource(t *testing.T) {
	f := func(given fixture, want decision.Verdict, from dialect.Sources) {
		t.Helper()
		got := given.read()
		got.Decision, got.Emitter, got.Stage, got.Category, got.Severity = "", "", "", "", ""
		assert.Equal(t, want, got.Verdict)
		assert.Equal(t, from, got.From)
	}
	f(span("x", under("ai_tool_guard.", kv{"decision.verdict": "deny", "decision.matched_rules": "a, b,,a", "decision.reason": "why", "tool.name": "sql"})),
		decision.Verdict{Rules: []string{"a", "b"}, Reason: "why", Tool: "sql"},
		dialect.Sources{Rules: "ai_tool_guard.decision.matched_rules", Reason: "ai_tool_guard.decision.reason", Tool: "ai_tool_guard.tool.name"})
	f(span("x", kv{"aumos.decision": "permit", "aumos.agent_id": "crm", "ai.agent.name": "CRM"}),
		decision.Verdict{AgentID: "crm", AgentName: "CRM"}, dialect.Sources{AgentID: "aumos.agent_id", AgentName: "ai.agent.name"})
	f(span("x", under("forge.guardrail.", kv{"decision": "block", "category": "ssn", "violation_count": 2})).failed("PII detected"),
		decision.Verdict{Rules: []string{"ssn"}, Reason: "PII detected", ViolationCount: 2, HasViolationCount: true},
		dialect.Sources{Rules: "forge.guardrail.category", Reason: dialect.StatusMessage})
	f(span("x", kv{"validator.on_fail": "fix", "output.value": `{"outcome": "fail", "error_message": "has \"Halloway\""}`}),
		decision.Verdict{Reason: `has "Halloway"`}, dialect.Sources{Reason: "output.value"})
	f(span("x", kv{"guardrail.pass": false, "guardrail.message": "Halloway"}).failed("Halloway"),
		decision.Verdict{Reason: "Halloway"}, dialect.Sources{Reason: "guardrail.message"})
	f(span("x").event(openLITEvent, kv{"guard.action": "deny", "guard.explanation": "Halloway"}),
		decision.Verdict{Reason: "Halloway"}, dialect.Sources{Reason: "guard.explanation"})
	f(span("x", kv{bedrockInputFilter: `{"sensitive": {"pii": ["NAME"]}, "words": ["Halloway"]}`}),
		decision.Verdict{Rules: []string{"NAME", "word_policy"}}, dialect.Sources{})
	f(span("x", kv{azurePromptResults: `[{"content_filter_results": {"Halloway": {"filtered": true}, "hate": {"filtered": true}}}]`}),
		decision.Verdict{Rules: []string{"hate"}}, dialect.Sources{})
	f(record("tool_decision", kv{"decision": "reject", "tool_name": "Bash", "source": "hook"}),
		decision.Verdict{Rules: []string{"hook"}, Tool: "Bash"}, dialect.Sources{Rules: "source", Tool: "tool_name"})
	f(span("x", under("guardrail.", kv{"decision": "deny", "rules": list{"a,b", 3}, "reason": "why", "violation_count": "4"})),
		decision.Verdict{Rules: []string{"a,b"}, Reason: "why", ViolationCount: 4, HasViolationCount: true},
		dialect.Sources{Rules: "guardrail.rules", Reason: "guardrail.reason"})
}

func TestRulesAreCapped(t *testing.T) {
	var names strings.Builder
	for i := range 100_000 {
		fmt.Fprintf(&names, "rule-%d,", i)
	}
	got := span("x", kv{"guardrail.decision": "deny", "guardrail.rules": names.String()}).read()
	require.Len(t, got.Rules, dialect.MaxRules)
	assert.Equal(t, "rule-0", got.Rules[0])
}

func commonSpans() map[string]fixture {
	messages := func(size int) string {
		return `[{"role": "user", "parts": [{"type": "text", "content": "` + strings.Repeat(`a \"b\" c\n`, size/11) + `"}], "finish_reason": "stop"}]`
	}
	return map[string]fixture{
		"http":      span("GET /orders/{id}", kv{"http.request.method": "GET", "url.path": "/orders/7"}),
		"guardrail": span("guardrail.input", under("forge.guardrail.", kv{"gate": "input", "decision": "allow", "violation_count": 0})),
		"chat": span("chat gpt-4o", chat, kv{
			"gen_ai.provider.name": "openai", "gen_ai.request.model": "gpt-4o", "gen_ai.usage.input_tokens": 32000,
			"gen_ai.response.finish_reasons": list{"stop"}, "gen_ai.input.messages": messages(128_000), outputMessages: messages(500),
		}),
	}
}

// BenchmarkReadSpan leaves out OfKey, whose results the processor caches.
func BenchmarkReadSpan(b *testing.B) {
	for name, f := range commonSpans() {
		s := f.span()
		byKeys := index.OfAttributes(s.Attributes())
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				index.ReadSpan(byKeys.Union(index.OfSpan(s)), "", s, nil)
			}
		})
	}
}
