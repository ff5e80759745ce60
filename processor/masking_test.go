package processor

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const prompt, evidence = "gen_ai.prompt", "forge.guardrail.evidence"

func TestEveryStringIsMasked(t *testing.T) {
	batch, spans := batchOf(t, attrs{"first": token, "second": token, "list": []any{attrs{"k": token}}})
	span, resource := spans.At(0), batch.ResourceSpans().At(0)
	span.SetName(token)
	span.Status().SetMessage(token)
	span.TraceState().FromRaw("vendor=" + token)
	event, link := span.Events().AppendEmpty(), span.Links().AppendEmpty()
	event.SetName(token)
	for _, m := range []pcommon.Map{event.Attributes(), link.Attributes(), resource.Resource().Attributes(), resource.ScopeSpans().At(0).Scope().Attributes()} {
		m.PutStr("k", token)
	}
	// Only a decoder makes duplicate keys.
	batch, err := (&ptrace.JSONUnmarshaler{}).UnmarshalTraces([]byte(strings.Replace(asJSON(t, batch), "second", "first", 1)))
	require.NoError(t, err)

	process(t, configured(t, ""), batch)
	assert.Equal(t, 11, strings.Count(asJSON(t, batch), "[REDACTED:github_token]"))
	assert.NotContains(t, asJSON(t, batch), token)
}

func TestNameGivesAwayAValueOfAnyType(t *testing.T) {
	const card, ssn, phone, cookie, password = "[REDACTED:credit_card]", "[REDACTED:ssn]", "[REDACTED:phone]", "[REDACTED:cookie]", "[REDACTED:password]"
	raw := attrs{
		"card_number": 4539000012345676, "ssn": []any{512447093.0}, "phone": attrs{"home": 4155550132, "id": 4155550132},
		"cookies": attrs{"sid": "Zq7plumTree9"}, "jar": attrs{"cookies": []any{attrs{"name": "sid", "value": "Zq7plumTree9"}}},
		"db.password": attrs{"current": "Zq7plumTree9", "type": "string"}, "order_id": 4539000012345676, "duration_ns": 512447093,
	}
	want := attrs{
		"card_number": card, "ssn": []any{ssn}, "phone": attrs{"home": phone, "id": int64(4155550132)},
		"cookies": attrs{"sid": cookie}, "jar": attrs{"cookies": []any{attrs{"name": "sid", "value": cookie}}},
		"db.password": attrs{"current": password, "type": "string"}, "order_id": int64(4539000012345676), "duration_ns": int64(512447093),
	}
	expect(t, "", raw, want)
	assert.Equal(t, want, processedRecord(t, "", nil, raw).Body().AsRaw())
}

func TestPairsAndManifestsThatAreNotNested(t *testing.T) {
	const secret = "[REDACTED:password]"
	expect(t, "", attrs{"env.0.name": "MODE", "env.0.value": "Zq7plum", "env.1.name": "DB_PASSWORD", "env.1.value": "Zq7plum"}, attrs{"env.0.value": "Zq7plum", "env.1.value": secret})
	assert.Equal(t, attrs{"Name": "DB_PASSWORD", "Value": secret}, processedRecord(t, "", nil, attrs{"Name": "DB_PASSWORD", "Value": "Zq7plum"}).Body().AsRaw())
	assert.Equal(t, attrs{"kind": "Secret", "data": attrs{"url": "[REDACTED:secret]"}},
		processedRecord(t, "", nil, attrs{"kind": "Secret", "data": attrs{"url": "WnE3cGx1bQ=="}}).Body().AsRaw())
}

func TestActions(t *testing.T) {
	raw := forge("blocked", attrs{prompt: mail, evidence: mail, "note": mail})
	expect(t, "", raw, attrs{prompt: masked, evidence: nil, "note": masked, "guardrail.masked.count": int64(2), "guardrail.masked.types": []any{"email"}})
	expect(t, "masking: {content: {action: drop}, evidence: {action: scrub}}", raw, attrs{prompt: nil, evidence: masked})
	expect(t, "masking: {content: {action: keep}}", raw, attrs{prompt: mail, "note": masked})
	expect(t, "masking: {hide_outputs: true, evidence: {action: keep}}", raw, attrs{prompt: masked, evidence: nil})
	expect(t, "masking: {evidence: {action: scrub}}", forge("blocked", attrs{evidence: strings.Repeat("é", 3000)}),
		attrs{evidence: strings.Repeat("é", 2038) + "…[truncated:6000]"})
}

func TestKeyRules(t *testing.T) {
	raw := attrs{"user.email": mail, "user.id": token, "acme.a": mail, "acme.b": mail, prompt: mail}
	expect(t, "", raw, attrs{"user.email": mail, "user.id": "[REDACTED:github_token]"})
	expect(t, "masking: {keys: [{match: user.email, action: scrub}, {match: acme.a, class: identity}, {match: acme.*, action: drop}]}", raw,
		attrs{"user.email": masked, "acme.a": mail, "acme.b": nil})
	expect(t, "masking: {hide_inputs: true, keys: [{match: acme.a, class: input}, {match: acme.b, class: output}]}", raw, attrs{"acme.a": hidden, "acme.b": masked})

	t.Setenv("OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT", "false")
	expect(t, "masking: {keys: [{match: '*', action: keep}]}", raw, attrs{prompt: nil, "acme.a": mail})
}

func TestSharedKeyIsContentOnlyForItsEmitter(t *testing.T) {
	const yaml = "masking: {content: {action: drop}}"
	expect(t, yaml, attrs{"metadata": mail}, attrs{"metadata": masked})
	expect(t, yaml, attrs{"metadata": mail, "openinference.span.kind": "LLM"}, attrs{"metadata": nil})
}

func TestValueThatIsCleanAsOrdinaryDataIsStillContentForAnEmitter(t *testing.T) {
	batch, spans := batchOf(t, attrs{"input": "hi"}, attrs{"input": "hi", "openinference.span.kind": "LLM"})
	process(t, configured(t, "masking: {hide_input_text: true}"), batch)
	assert.Equal(t, []any{"hi", hidden}, []any{spans.At(0).Attributes().AsRaw()["input"], spans.At(1).Attributes().AsRaw()["input"]})
}

func TestScopeAI(t *testing.T) {
	batch, spans := batchOf(t, attrs{"note": mail}, attrs{"note": mail, "gen_ai.operation.name": "chat"})
	resource := batch.ResourceSpans().At(0).Resource().Attributes()
	resource.PutStr("note", mail)
	process(t, configured(t, "masking: {scope: ai}"), batch)
	assert.Equal(t, []any{mail, masked, mail}, []any{spans.At(0).Attributes().AsRaw()["note"], spans.At(1).Attributes().AsRaw()["note"], resource.AsRaw()["note"]})
}

func TestStricterSecondPassAddsToTheSummary(t *testing.T) {
	batch, spans := batchOf(t, attrs{prompt: "512-44-7093 203.0.113.7"})
	process(t, configured(t, ""), batch)
	process(t, configured(t, "masking: {detectors: {enable: [ip_address]}}"), batch)
	want := attrs{"guardrail.masked.count": int64(2), "guardrail.masked.types": []any{"ip_address", "ssn"}}
	assert.Equal(t, want, pick(spans.At(0).Attributes().AsRaw(), want))
}

func TestLogBodies(t *testing.T) {
	body := func(yaml string, raw attrs, body any) any { return processedRecord(t, yaml, raw, body).Body().AsRaw() }
	user, choice := attrs{"event.name": "gen_ai.user.message"}, attrs{"event.name": "gen_ai.choice"}
	assert.Equal(t, masked, body("", nil, mail))
	assert.Equal(t, mail, body("masking: {scope: ai}", nil, mail))
	assert.Equal(t, attrs{"note": masked}, body("masking: {content: {action: drop}}", nil, attrs{"note": mail, prompt: "hi"}))
	assert.Equal(t, attrs{"content": masked}, body("masking: {scope: ai, hide_outputs: true}", user, attrs{"content": mail}))
	assert.Nil(t, body("masking: {hide_inputs: true}", user, attrs{"content": mail}))
	assert.Equal(t, attrs{"finish_reason": "stop", "message": attrs{"content": hidden}},
		body("masking: {hide_output_text: true}", choice, attrs{"finish_reason": "stop", "message": attrs{"content": "hi"}}))
}

func TestMoreKeysThanTheCacheHolds(t *testing.T) {
	raw, want := attrs{}, attrs{}
	for i := range 3 << keyCacheBits {
		raw[fmt.Sprint("n", i, ".password")], want[fmt.Sprint("n", i, ".password")] = "plum", "[REDACTED:password]"
		raw[fmt.Sprint("n", i, ".fruit")], want[fmt.Sprint("n", i, ".fruit")] = "plum", "plum"
	}
	long := strings.Repeat("k", longestCachedKey) + ".password"
	raw[long], want[long] = "plum", "[REDACTED:password]"
	expect(t, "", raw, want)
}

func TestCleanSpansAllocateNothing(t *testing.T) {
	batch, spans := batchOf(t,
		attrs{"url.path": "/orders/12345678", "server.port": 443, "tags": []any{"a", attrs{"b": 1}}},
		attrs{"gen_ai.input.messages": strings.Repeat(`{"role":"user","content":"Order 4539000012345677?"}`, 99), "gen_ai.usage.input_tokens": 81234,
			"gen_ai.response.finish_reasons": []any{"stop"}},
	)
	spans.At(1).Events().AppendEmpty().Attributes().PutStr("note", "fine")
	resource := batch.ResourceSpans().At(0)
	tenant := newWorker(configured(t, "").policies).tenantFor(t.Context(), resource)
	assert.Zero(t, testing.AllocsPerRun(10, func() {
		for _, span := range spans.All() {
			tenant.processSpan(t.Context(), resource, resource.ScopeSpans().At(0), dialect.Set{}, span)
		}
	}))
}

func TestConcurrentBatches(t *testing.T) {
	p := configured(t, `attributes: {team: [red]}, rules: [{condition: 'span.name == "x"', decision: deny}], masking: {replacement: hmac, hmac_key: 0123456789abcdef}`)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for range 50 {
				batch, _ := batchOf(t, forge("blocked", attrs{prompt: mail}))
				_, err := p.ProcessTraces(t.Context(), batch)
				assert.NoError(t, err)
				assert.Contains(t, asJSON(t, batch), "hi [REDACTED:email:")
			}
		})
	}
	group.Wait()
}
