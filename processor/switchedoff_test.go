package processor

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

const failClosed = "masking: {content: {action: drop}, unknown: {action: drop}}"

// failed processes a span as an SDK leaves it after an exception, and returns it with the number of places that still quote the message.
func failed(t *testing.T, yaml string, raw attrs, message string) (span ptrace.Span, quotes int) {
	t.Helper()
	batch, spans := batchOf(t, raw)
	span = spans.At(0)
	span.Status().SetCode(ptrace.StatusCodeError)
	span.Status().SetMessage("ValueError: " + message)
	span.Attributes().PutStr("error.message", message)
	event := span.Events().AppendEmpty()
	event.SetName("exception")
	require.NoError(t, event.Attributes().FromRaw(attrs{"exception.type": "ValueError", "exception.message": message, "exception.stacktrace": "line 7: " + message}))
	process(t, configured(t, yaml), batch)
	assert.Equal(t, ptrace.StatusCodeError, span.Status().Code())
	assert.Equal(t, "ValueError", span.Events().At(0).Attributes().AsRaw()["exception.type"])
	return span, strings.Count(asJSON(t, batch), message)
}

func TestErrorTextGoesWithContent(t *testing.T) {
	f := func(masking string, raw attrs, want int) {
		t.Helper()
		_, quotes := failed(t, "masking: {"+masking+"}", raw, "canary")
		assert.Equal(t, want, quotes, masking)
	}
	call := attrs{prompt: "hi"}
	for _, masking := range []string{"content: {action: drop}", "hide_inputs: true", "hide_output_text: true", "keys: [{match: " + prompt + ", action: drop}]"} {
		f(masking, call, 0)
		f(masking, attrs{"http.route": "/"}, 4)
	}
	f("", call, 4)
	f("hide_input_images: true, hide_llm_tools: true", call, 4)
	f("content: {action: drop}, keys: [{match: exception.stacktrace, action: scrub}]", call, 1)
	f("unknown: {action: drop}", attrs{"http.route": "/"}, 0)
}

func TestErrorTextFollowsTheEvidenceThatItRepeats(t *testing.T) {
	const quote = "the canary is unwell"
	span, quotes := failed(t, "", forge("blocked", attrs{evidence: quote}), quote)
	assert.Zero(t, quotes)
	assert.Equal(t, "guardrail denied: other", span.Status().Message())
	_, quotes = failed(t, "masking: {evidence: {action: scrub}}", forge("blocked", attrs{evidence: quote}), quote)
	assert.Equal(t, 6, quotes, "the four, the evidence and the reason")
	_, quotes = failed(t, "", forge("blocked", attrs{evidence: quote}), "timed out")
	assert.Equal(t, 5, quotes, "the four and the reason")
}

func TestGatewayDropsAReasonThatAnAgentTookFromTheError(t *testing.T) {
	span, quotes := failed(t, "masking: {content: {action: drop}}", attrs{"guardrail.decision": "error", "guardrail.schema_version": 1, "guardrail.reason": "canary"}, "canary")
	assert.Zero(t, quotes)
	assert.Equal(t, "error", span.Attributes().AsRaw()["guardrail.decision"])
}

func TestErrorRecordOfAModelLosesItsBody(t *testing.T) {
	batch := plog.NewLogs()
	records := batch.ResourceLogs().AppendEmpty().ScopeLogs().AppendEmpty().LogRecords()
	for _, key := range []string{"gen_ai.system", "db.system"} {
		record := records.AppendEmpty()
		record.SetSeverityNumber(plog.SeverityNumberError)
		record.Attributes().PutStr(key, "x")
		record.Body().SetStr("cannot parse canary")
	}
	_, err := configured(t, "masking: {content: {action: drop}}").ProcessLogs(t.Context(), batch)
	require.NoError(t, err)
	assert.Equal(t, []any{nil, "cannot parse canary"}, []any{records.At(0).Body().AsRaw(), records.At(1).Body().AsRaw()})
}

func TestScrubbedEvidenceLosesItsMatches(t *testing.T) {
	f := func(before, after any) {
		t.Helper()
		expect(t, "masking: {evidence: {action: scrub}}", forge("blocked", attrs{evidence: before}), attrs{evidence: after})
	}
	for _, frame := range []string{
		`{"piiEntities":[{"type":"NAME","match":"%","action":"BLOCKED"}]}`, `{"matches":[{"type":"NAME","value":"%"}]}`, `{"inner":"{\"keyword\":\"%\"}"}`,
		`400: {'error': 'Violated', 'found': [{'match': '%', 'n': 1}]}`, `Detection(matched_text="%", score=1)`, `cut off: {\"match\": \"%\", \"a`,
	} {
		f(strings.Replace(frame, "%", "it is Mia", 1), strings.Replace(frame, "%", hidden, 1))
	}
	f(`{'matches': [['a]', 'b'], 'c'], 'n': 1}`, `{'matches': '`+hidden+`', 'n': 1}`)
	f(attrs{"match": "Mia", "matched": true}, attrs{"match": hidden, "matched": true})
	f(`{"match":"ines@example.org"}`, `{"match":"[REDACTED:email]"}`)
	f("no match: try again", "no match: try again")
}

func TestUnknownKeysFailClosed(t *testing.T) {
	stays := attrs{"gen_ai.request.model": "small", "http.route": "/chat", "user.id": "u-1", "acme.count": int64(3), "acme.ratio": 0.5, "acme.cached": true}
	raw := attrs{prompt: "canary", "acme.prompt": "canary", "acme.ids": []any{1, 2}, "acme.state": attrs{"a": "canary"}, "acme.empty": "", "url.full": "/?q=canary", "pwd": 123456}
	for key, value := range stays {
		raw[key] = value
	}
	stays["guardrail.masked.count"], stays["guardrail.masked.types"] = int64(1), []any{"password"}
	assert.Equal(t, stays, attributesAfter(t, failClosed, raw))
	expect(t, "masking: {unknown: {action: drop}, keys: [{match: url.full, action: scrub}, {match: acme.state, class: input}]}", raw,
		attrs{prompt: "canary", "url.full": "/?q=canary", "acme.state": attrs{"a": "canary"}, "acme.prompt": nil})

	assert.Nil(t, processedRecord(t, failClosed, nil, "canary").Body().AsRaw())
	assert.Nil(t, processedRecord(t, failClosed, nil, attrs{"said": "canary"}).Body().AsRaw())
	assert.Equal(t, attrs{"n": int64(1)}, processedRecord(t, failClosed, nil, attrs{"said": "canary", "n": 1}).Body().AsRaw())
}

func TestFailingClosedLosesNoDenial(t *testing.T) {
	span, quotes := failed(t, "attributes: {team: red}, "+failClosed, attrs{
		"ai_tool_guard.decision.verdict": "deny", "ai_tool_guard.decision.reason": "canary", "ai_tool_guard.tool.name": "shell", "ai_tool_guard.decision.matched_rules": "no-shell",
	}, "canary")
	assert.Zero(t, quotes)
	want := attrs{"guardrail.decision": "deny", "guardrail.rules": []any{"no-shell"}, "gen_ai.tool.name": "shell", "team": "red"}
	assert.Equal(t, want, pick(span.Attributes().AsRaw(), want))
	assert.Equal(t, "guardrail denied: tool_policy (no-shell)", span.Status().Message())
}

func TestNamesOfAttributesAndScopesAreScanned(t *testing.T) {
	batch, spans := batchOf(t, attrs{"seen:ines@example.org": 1, "seen:omar@example.org": 1, "gen_ai.prompt.variable.ines@example.org": "x", "b-1": attrs{token: true}})
	resource := batch.ResourceSpans().At(0)
	scope := resource.ScopeSpans().At(0)
	resource.Resource().Attributes().PutBool(token, true)
	spans.At(0).Events().AppendEmpty().Attributes().PutStr(token, "")
	scope.Scope().SetName(mail)
	scope.Scope().SetVersion(token)
	scope.SetSchemaUrl("https://example.org/?key=" + token)
	resource.SetSchemaUrl("https://example.org/?key=" + token)
	process(t, configured(t, `masking: {patterns: [{name: badge, regex: 'b-\d'}]}`), batch)

	want := attrs{"seen:[REDACTED:email]": int64(1), "seen:[REDACTED:email]#2": int64(1), "gen_ai.prompt.variable.[REDACTED:email]": "x", "b-1": attrs{"[REDACTED:github_token]": true}}
	assert.Equal(t, want, pick(spans.At(0).Attributes().AsRaw(), want))
	assert.NotContains(t, asJSON(t, batch), token)
	assert.NotContains(t, asJSON(t, batch), "@")
}
