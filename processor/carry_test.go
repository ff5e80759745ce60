package processor

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// The surname is in no list and follows no cue, so only carrying finds it.
const (
	customer          = `{"last_name":"Zqarvelt"}`
	mention, nameless = "ticket of zone Zqarvelt", "ticket of zone [REDACTED:person_name]"
	toolResult        = "gen_ai.tool.call.result"
)

func personal(more string) string { return "masking: {detectors: {enable: [personal]}, " + more + "}" }

func TestLearntValueIsMaskedInAllOfItsSpanAndNowhereElse(t *testing.T) {
	batch, spans := batchOf(t, attrs{"note": mention}, attrs{"note": mention, "user.name": "Zqarvelt", "state": attrs{mention: []any{mention}}}, attrs{"note": mention})
	for _, span := range spans.All() {
		span.SetName(mention)
	}
	span := spans.At(1)
	span.Status().SetMessage(mention)
	span.Events().AppendEmpty().Attributes().PutStr("note", mention)
	span.Events().AppendEmpty().Attributes().PutStr(toolResult, customer)
	process(t, configured(t, personal("")), batch)

	want := attrs{"note": nameless, "user.name": "Zqarvelt", "state": attrs{nameless: []any{nameless}}, "guardrail.masked.count": int64(7)}
	assert.Equal(t, want, pick(span.Attributes().AsRaw(), want))
	assert.Equal(t, []any{nameless, nameless, nameless}, []any{span.Name(), span.Status().Message(), span.Events().At(0).Attributes().AsRaw()["note"]})
	for _, other := range []int{0, 2} {
		assert.Equal(t, []any{mention, attrs{"note": mention}}, []any{spans.At(other).Name(), spans.At(other).Attributes().AsRaw()})
	}
	expect(t, "", attrs{"note": mention, toolResult: customer}, attrs{"note": mention})
}

func TestLearntValueInARecord(t *testing.T) {
	record := processedRecord(t, personal(""), attrs{"note": mention}, attrs{"customer": attrs{"last_name": "Zqarvelt"}})
	assert.Equal(t, nameless, record.Attributes().AsRaw()["note"])
	assert.Equal(t, nameless, processedRecord(t, personal(""), attrs{"last_name": "Zqarvelt"}, mention).Body().Str())
}

func TestLearntValueLeavesAVerdictsReason(t *testing.T) {
	denial := attrs{"ai_tool_guard.decision.verdict": "deny", "ai_tool_guard.decision.reason": mention, toolResult: customer}
	expect(t, personal(""), denial, attrs{"guardrail.reason": nameless})
	expect(t, personal("replacement: none"), denial, attrs{"guardrail.reason": nameless, toolResult: customer, "guardrail.found.count": int64(2)})
}

func TestHiddenValueStillTeaches(t *testing.T) {
	for _, masking := range []string{"content: {action: drop}", "hide_outputs: true", "hide_output_text: true"} {
		expect(t, personal(masking), attrs{"note": mention, toolResult: customer}, attrs{"note": nameless, "guardrail.masked.count": int64(1)})
	}
}

func TestCutLeavesNoPartOfALearntValue(t *testing.T) {
	long := mention + strings.Repeat(" and on", 9)
	expect(t, personal("content: {max_bytes: 38}"), attrs{prompt: long, "last_name": "Zqarvelt"}, attrs{prompt: "ticket of zone …[truncated:100]"})
	expect(t, personal("content: {max_bytes: 38}"), attrs{prompt: long}, attrs{prompt: "ticket of zone Zqarve…[truncated:86]"})
}

func TestLearntValueInAStream(t *testing.T) {
	batch, span := recorded(t, recorders["LangSmith"], "ticket of zone Zqar", "velt")
	span.Attributes().PutStr("last_name", "Zqarvelt")
	process(t, configured(t, personal("")), batch)
	assert.NotContains(t, asJSON(t, batch), "Zqar")
	assert.NotContains(t, asJSON(t, batch), "velt")
}
