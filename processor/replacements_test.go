package processor

import (
	"crypto/hmac"
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
)

const card, hmacKey = "4539 0000 1234 5676", "0123456789abcdef"

func digest(text string) string {
	mac := hmac.New(sha256.New, []byte(hmacKey))
	mac.Write([]byte(text))
	return fmt.Sprintf("%x", mac.Sum(nil)[:8])
}

func TestReplacementByDetector(t *testing.T) {
	raw := attrs{prompt: card + ", " + mail + ", " + token + ", B-2342"}
	expect(t, `masking: {replacement: plain, replacements: {credit_card: last4, email: hmac, badge: typed}, patterns: [{name: badge, regex: 'B-\d+'}], hmac_key: `+hmacKey+"}",
		raw, attrs{prompt: "[REDACTED:credit_card:*5676], hi [REDACTED:email:" + digest("ines@example.org") + "], [REDACTED], [REDACTED:badge]"})
}

func TestLast4IsForNumbers(t *testing.T) {
	expect(t, "masking: {replacement: last4}", attrs{prompt: `{"card":4539000012345676,"a":"+44 20 7946 0958, 512-44-7093, DE89 3704 0044 0532 0130 00, ` + mail + `"}`},
		attrs{prompt: `{"card":"[REDACTED:credit_card:*5676]","a":"[REDACTED:phone:*0958], [REDACTED:ssn:*7093], [REDACTED:iban:*3000], ` + masked + `"}`})
}

func TestPatternWithAGroup(t *testing.T) {
	expect(t, `masking: {patterns: [{name: member, regex: 'member no\. (\d{6})', group: 1}, {name: badge, regex: 'B-(\d{4})'}]}`,
		attrs{prompt: "member no. 481516 wears B-2342"}, attrs{prompt: "member no. [REDACTED:member] wears [REDACTED:badge]"})
}

func TestNoneOnlyCounts(t *testing.T) {
	const some = "masking: {replacements: {email: none, badge: none}, patterns: [{name: desk, regex: 'D-\\d+'}, {name: badge, regex: 'B-\\d+'}]}"
	expect(t, some, attrs{prompt: mail + " B-1 D-2 " + token, "note": mail}, attrs{
		prompt: mail + " B-1 [REDACTED:desk] [REDACTED:github_token]", "note": mail,
		"guardrail.masked.count": int64(2), "guardrail.masked.types": []any{"desk", "github_token"},
		"guardrail.found.count": int64(3), "guardrail.found.types": []any{"badge", "email"},
	})
	expect(t, some, attrs{prompt: "password: ines@example.org"}, attrs{prompt: "password: [REDACTED:password]", "guardrail.found.count": nil})
	expect(t, "masking: {replacement: none}", attrs{"input.value": attrs{"n": 4539000012345676}},
		attrs{"input.value": attrs{"n": int64(4539000012345676)}, "guardrail.found.count": int64(1), "guardrail.masked.count": nil})
	expect(t, "masking: {replacement: none, hide_inputs: true}", attrs{prompt: mail}, attrs{prompt: hidden})
}

func TestCountedValueIsNeverRememberedAsClean(t *testing.T) {
	batch, spans := batchOf(t, attrs{"note": mail}, attrs{"note": mail})
	process(t, configured(t, "masking: {replacement: none}"), batch)
	assert.Equal(t, int64(1), spans.At(1).Attributes().AsRaw()["guardrail.found.count"])
}

func TestNoneStillMasksWhatAnEventShows(t *testing.T) {
	const secret = "[REDACTED:github_token]"
	batch, spans := batchOf(t,
		attrs{"ai_tool_guard.decision.verdict": "deny", "ai_tool_guard.decision.reason": mail, "gen_ai.tool.name": token, "user.id": token, evidence: mail, prompt: mail},
		attrs{"openinference.span.kind": "CHAIN", "metadata": mail, "session.id": token, "gen_ai.tool.name": token})
	denial, parent := spans.At(0), spans.At(1)
	denial.SetParentSpanID(parent.SpanID())
	denial.SetName(mail)
	parent.SetName(mail)
	process(t, configured(t, "masking: {replacement: none, evidence: {action: scrub}}"), batch)

	want := attrs{"guardrail.reason": masked, "gen_ai.tool.name": secret, "user.id": secret, "session.id": secret, evidence: masked, prompt: mail}
	assert.Equal(t, want, pick(denial.Attributes().AsRaw(), want))
	want = attrs{"metadata": masked, "gen_ai.tool.name": token}
	assert.Equal(t, want, pick(parent.Attributes().AsRaw(), want))
	assert.Equal(t, []string{masked, mail}, []string{denial.Name(), parent.Name()})
}

func TestHash(t *testing.T) {
	id := func(text string) string { return "[REDACTED:id:" + digest(text) + "]" }
	expect(t, "masking: {keys: [{match: 'user.*', action: hash}], hmac_key: "+hmacKey+"}",
		attrs{"user.id": "U-17 ", "user.int": 4471, "user.double": 4471.0, "user.bytes": []byte("u"), "user.roles": []any{"a"}, "user.none": ""},
		attrs{"user.id": id("U-17 "), "user.int": id("4471"), "user.double": id("4471"), "user.bytes": id("u"), "user.roles": id(`["a"]`), "user.none": ""})
}

func TestInheritedPseudonymIsNotHashedAgain(t *testing.T) {
	batch, spans := batchOf(t, forge("blocked", nil), attrs{"user.id": 17})
	spans.At(0).SetParentSpanID(spans.At(1).SpanID())
	process(t, configured(t, "masking: {keys: [{match: user.id, action: hash}], hmac_key: "+hmacKey+"}"), batch)
	assert.Equal(t, "[REDACTED:id:"+digest("17")+"]", spans.At(0).Attributes().AsRaw()["user.id"])
}
