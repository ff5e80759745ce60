package processor

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

func TestDenial(t *testing.T) {
	span := processed(t, "", forge("blocked", attrs{"forge.guardrail.type": "pii", "forge.guardrail.category": "ssn", "forge.guardrail.violation_count": 2}))
	want := attrs{
		"guardrail.decision": "deny", "guardrail.schema_version": int64(1), "guardrail.emitter": "forge", "guardrail.stage": "input",
		"guardrail.category": "pii", "guardrail.severity": "high", "guardrail.rules": []any{"ssn"}, "guardrail.violation_count": int64(2),
		"guardrail.dry_run": nil, "error.type": "guardrail_denied", "forge.guardrail.decision": "blocked",
	}
	assert.Equal(t, want, pick(span.Attributes().AsRaw(), want))
	assert.Equal(t, "guardrail denied: pii (ssn)", span.Status().Message())
}

func TestStatus(t *testing.T) {
	const unset, ok, failed = ptrace.StatusCodeUnset, ptrace.StatusCodeOk, ptrace.StatusCodeError
	f := func(yaml string, raw attrs, before, want ptrace.StatusCode) {
		t.Helper()
		batch, spans := batchOf(t, raw)
		spans.At(0).Status().SetCode(before)
		process(t, configured(t, yaml), batch)
		assert.Equal(t, want, spans.At(0).Status().Code())
	}
	f("", forge("blocked", nil), ok, failed)
	f("", forge("masked", nil), unset, ok)
	f("", attrs{"guardrail.decision": "allow"}, failed, failed)
	f("", attrs{"guardrail.decision": "approval"}, unset, unset)
	f("", attrs{"ai_tool_guard.injection.suspected": true}, unset, unset)
	f("", attrs{"guardrail.decision": "deny", "guardrail.schema_version": 1}, unset, failed)
	f("status: {deny: keep}", forge("blocked", nil), unset, unset)
	f("status: {pass: keep}", forge("", nil), unset, unset)
}

func TestClashingValuesMoveAside(t *testing.T) {
	expect(t, "", forge("blocked", attrs{"guardrail.decision": "allow", "guardrail.dry_run": true, "guardrail.severity": mail, "guardrail.stage": "input"}), attrs{
		"guardrail.decision": "deny", "guardrail.original.decision": "allow", "guardrail.dry_run": nil, "guardrail.original.dry_run": true,
		"guardrail.original.severity": masked, "guardrail.original.stage": nil,
	})
}

func TestCopiedValueGetsTheActionOfItsSource(t *testing.T) {
	const source = "ai_tool_guard.decision.reason"
	raw := attrs{"ai_tool_guard.decision.verdict": "deny", source: mail, "ai_tool_guard.tool.name": token}
	expect(t, "", raw, attrs{"guardrail.reason": masked, "gen_ai.tool.name": "[REDACTED:github_token]", "guardrail.masked.count": int64(2)})
	expect(t, "masking: {keys: [{match: "+source+", class: evidence}]}", raw, attrs{"guardrail.reason": nil, source: nil})
	expect(t, "masking: {keys: [{match: guardrail.reason, action: drop}]}", raw, attrs{"guardrail.reason": nil, source: masked})
}

func TestDroppingEveryKeyLosesNoDenial(t *testing.T) {
	expect(t, "masking: {keys: [{match: '*', action: drop}]}", forge("blocked", nil), attrs{"guardrail.decision": "deny", "forge.guardrail.gate": nil})
}

func TestConfiguredAttributes(t *testing.T) {
	const yaml = "attributes: {team: red, tier: 1, owner: sec@acme.com}"
	expect(t, yaml, forge("", attrs{"team": "own"}), attrs{"team": "own", "tier": int64(1), "owner": "sec@acme.com"})
	expect(t, yaml, attrs{"owner": mail}, attrs{"team": nil, "owner": masked})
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
	assert.NotContains(t, spans.At(3).Attributes().AsRaw(), "user.id", "a loop of parents")
}

func TestContextFromOutsideTheScopeIsMasked(t *testing.T) {
	batch, spans := batchOf(t, forge("blocked", nil), attrs{"session.id": token})
	spans.At(0).SetParentSpanID(spans.At(1).SpanID())
	process(t, configured(t, "masking: {scope: ai}"), batch)
	assert.Equal(t, "[REDACTED:github_token]", spans.At(0).Attributes().AsRaw()["session.id"])
}

func TestRules(t *testing.T) {
	const rules = `rules: [
		{condition: 'Len(span.attributes["acme.n"]) > 1', decision: warn},
		{condition: 'span.attributes["acme.verdict"] == "stop"', decision: deny, emitter: acme, category: topic, reason: 'span.attributes["acme.why"]'},
		{condition: 'span.attributes["acme.verdict"] != nil', decision: allow}]`
	stop := attrs{"acme.verdict": "stop", "acme.why": mail, "acme.n": true}
	expect(t, rules, stop, attrs{
		"guardrail.decision": "deny", "guardrail.emitter": "acme", "guardrail.category": "topic", "guardrail.severity": "low", "guardrail.reason": masked,
	})
	expect(t, rules+", masking: {scope: ai}", stop, attrs{"acme.why": masked})
	expect(t, rules+", masking: {keys: [{match: acme.why, class: evidence}]}", stop, attrs{"guardrail.decision": "deny", "guardrail.reason": nil})
	expect(t, rules, forge("blocked", attrs{"acme.verdict": "go"}), attrs{"guardrail.decision": "allow", "guardrail.emitter": "custom"})
	expect(t, rules, forge("blocked", nil), attrs{"guardrail.decision": "deny", "guardrail.emitter": "forge"})
}

func TestRuleReplacesAnEarlierProcessorsVerdict(t *testing.T) {
	batch, spans := batchOf(t, attrs{"ai_tool_guard.injection.suspected": true})
	process(t, configured(t, ""), batch)
	process(t, configured(t, `rules: [{condition: 'span.attributes["guardrail.category"] == "prompt_injection"', decision: deny, category: prompt_injection}]`), batch)
	want := attrs{"guardrail.decision": "deny", "guardrail.original.decision": "warn"}
	assert.Equal(t, want, pick(spans.At(0).Attributes().AsRaw(), want))
	assert.Equal(t, ptrace.StatusCodeError, spans.At(0).Status().Code())
}

func TestVerdictsInLogRecords(t *testing.T) {
	record := processedRecord(t, "", attrs{"event.name": "codex.tool_decision", "decision": "denied", "tool_name": "shell"}, nil)
	want := attrs{"guardrail.decision": "deny", "guardrail.emitter": "codex", "gen_ai.tool.name": "shell"}
	require.Equal(t, want, pick(record.Attributes().AsRaw(), want))

	record = processedRecord(t, `rules: [{context: log, condition: 'IsMatch(log.body, "^hi")', decision: deny, reason: log.body}]`, nil, mail)
	want = attrs{"guardrail.decision": "deny", "guardrail.reason": masked}
	require.Equal(t, want, pick(record.Attributes().AsRaw(), want))
}
