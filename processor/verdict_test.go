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

func TestAStrayMarkHidesNoDenial(t *testing.T) {
	want := attrs{"guardrail.decision": "deny", "guardrail.schema_version": int64(1), "guardrail.repeat": nil, "guardrail.by_rule": nil}
	expect(t, "", forge("blocked", attrs{"guardrail.schema_version": 1}), want)
	expect(t, "", forge("blocked", attrs{"guardrail.schema_version": "1", "guardrail.decision": "allow"}), want)
	expect(t, "", attrs{"guardrail.schema_version": 1, "guardrail.decision": "blocked"}, want)
	expect(t, "", attrs{"guardrail.schema_version": 1, "guardrail.decision": "DENY"}, want)
	expect(t, "", attrs{"guardrail.decision": "deny", "guardrail.repeat": true, "guardrail.by_rule": true}, want)
}

func TestALaterPassNeverWeakensARulesVerdict(t *testing.T) {
	f := func(first, second string, want attrs) {
		t.Helper()
		batch, spans := batchOf(t, forge("masked", nil))
		for _, rule := range []string{first, second} {
			if rule != "" {
				rule = "rules: [{condition: 'true', " + rule + "}]"
			}
			process(t, configured(t, rule), batch)
		}
		assert.Equal(t, want, pick(spans.At(0).Attributes().AsRaw(), want))
	}
	f("decision: deny", "decision: allow", attrs{"guardrail.decision": "deny", "guardrail.by_rule": true, "guardrail.original.decision": nil})
	f("decision: deny", "decision: deny, dry_run: true", attrs{"guardrail.dry_run": nil})
	f("decision: deny, category: pii", "decision: deny, category: topic", attrs{"guardrail.category": "pii"})
	f("decision: deny, dry_run: true", "decision: deny", attrs{"guardrail.dry_run": nil})
	f("decision: warn", "decision: deny", attrs{"guardrail.decision": "deny"})
	f("", "decision: allow", attrs{"guardrail.decision": "allow", "guardrail.by_rule": true})
	f("", "", attrs{"guardrail.decision": "mask", "guardrail.by_rule": nil})
}

// expect runs a second pass, and demands that it change nothing.
func TestTheSameRulesTwiceIgnoreTheirOwnWork(t *testing.T) {
	raw, want := attrs{"acme.match": "Ines Valdrow"}, attrs{"guardrail.decision": "deny", "acme.match": nil}
	const evidence, match = "masking: {keys: [{match: acme.match, class: evidence}]}, ", `{condition: 'span.attributes["acme.match"] != nil', decision: deny}`
	expect(t, evidence+"rules: ["+match+", {condition: 'true', decision: allow}]", raw, want)
	expect(t, evidence+"rules: [{condition: 'span.status.code == STATUS_CODE_ERROR', decision: error}, "+match+"]", raw, want)
}

func TestADenialOutsideTheAttributes(t *testing.T) {
	own := attrs{"guardrail.decision": "blocked", "guardrail.reason": mail}
	want := attrs{"guardrail.decision": "deny", "guardrail.reason": masked}
	for _, yaml := range []string{"", "masking: {scope: ai}"} {
		record := processedRecord(t, yaml, nil, own)
		assert.Equal(t, want, pick(record.Attributes().AsRaw(), want))
		assert.Equal(t, masked, record.Body().Map().AsRaw()["guardrail.reason"])

		batch, spans := batchOf(t, nil)
		require.NoError(t, spans.At(0).Events().AppendEmpty().Attributes().FromRaw(own))
		process(t, configured(t, yaml), batch)
		assert.Equal(t, want, pick(spans.At(0).Attributes().AsRaw(), want))
		assert.Equal(t, ptrace.StatusCodeError, spans.At(0).Status().Code())
	}
}
