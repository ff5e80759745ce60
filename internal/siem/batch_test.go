package siem

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"
	"pgregory.net/rapid"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

func TestEveryFactHasItsField(t *testing.T) {
	requireGolden(t, "full.ocsf.json", write(OCSF, fullDenial()))
	requireGolden(t, "full.ecs.json", write(ECS, fullDenial()))
}

func TestAbsentFactsLeaveNoEmptyField(t *testing.T) {
	allow := Event{Verdict: decision.Verdict{Decision: decision.Allow}, ID: eventID, Time: endTime}
	requireGolden(t, "bare.ocsf.json", firstRecord(writeLogs(OCSF, "", allow)))
	requireGolden(t, "bare.ecs.json", firstRecord(writeLogs(ECS, "", allow)))
	assert.Equal(t,
		"CEF:0|otel-guardrail|guardrailprocessor|0.1.0|allow|Guardrail allowed|0|cnt=1 rt=1790000000250 act=allowed externalId="+eventID,
		firstRecord(writeLogs(CEF, "", allow)).Body().Str())
}

func TestOCSFFillsInWhatTheSchemaRequires(t *testing.T) {
	fields := flat(write(OCSF, bareDenial()))
	assert.Equal(t, "other", fields["finding_info.analytic.name"])
	assert.Equal(t, "0", fields["finding_info.analytic.type_id"])
	assert.Equal(t, "unknown", fields["evidences.0.api.operation"])
}

func TestRecordsAreGroupedByService(t *testing.T) {
	batch := NewBatch(ECS, "0.1.0", now)
	for _, service := range []string{"shop", "crm", "shop"} {
		batch.Add(service, bareDenial())
	}
	resources := batch.Logs().ResourceLogs()
	require.Equal(t, 2, resources.Len())
	assert.Equal(t, map[string]any{"service.name": "shop"}, resources.At(0).Resource().Attributes().AsRaw())
	scope := resources.At(0).ScopeLogs().At(0)
	assert.Equal(t, map[string]any{"elastic.mapping.mode": "bodymap"}, scope.Scope().Attributes().AsRaw())
	require.Equal(t, 2, scope.LogRecords().Len())
	assert.Equal(t, traceID, scope.LogRecords().At(1).TraceID())
	assert.Equal(t, spanID, scope.LogRecords().At(1).SpanID())
}

func TestElasticsearchCanFileAnEventAndDiscardItsRepeat(t *testing.T) {
	assert.Equal(t, map[string]any{"elasticsearch.document_id": eventID, "data_stream.dataset": "guardrail.verdict", "guardrail.format": "ecs"},
		write(ECS, bareDenial()).Attributes().AsRaw())
	assert.Equal(t, map[string]any{"elasticsearch.document_id": eventID, "guardrail.format": "ocsf"},
		write(OCSF, bareDenial()).Attributes().AsRaw())
}

func TestTheCallIDIsInEachFormat(t *testing.T) {
	e := bareDenial()
	e.CallID = "call=1"
	assert.Equal(t, e.CallID, flat(write(OCSF, e))["unmapped.call_id"])
	assert.Equal(t, e.CallID, flat(write(ECS, e))["labels.call_id"])
	assert.Equal(t, e.CallID, parseCEF(t, write(CEF, e)).fields["OtelGuardrailCallId"])
}

func TestHugeAttributesMakeASmallEvent(t *testing.T) {
	for _, unit := range []string{"x", "=", "語", "\xff"} {
		huge := strings.Repeat(unit, 10<<20/len(unit))
		e := withText(func() string { return huge })
		for range 1000 {
			e.Rules, e.Tags = append(e.Rules, huge), append(e.Tags, huge)
		}
		for _, format := range Formats {
			assert.Less(t, new(plog.ProtoMarshaler).LogsSize(writeLogs(format, huge, e)), 48<<10, "%s of %q", format, unit)
		}
		assert.Equal(t, "true", flat(write(OCSF, e))["metadata.is_truncated"])
		assert.Equal(t, "true", flat(write(ECS, e))["labels.truncated"])
	}
}

func TestTextIsCutBetweenCharacters(t *testing.T) {
	e := bareDenial()
	e.Reason = "x" + strings.Repeat("語", 400)
	want := "x" + strings.Repeat("語", 340)
	assert.Equal(t, want, flat(write(OCSF, e))["finding_info.desc"])
	assert.Equal(t, want, flat(write(ECS, e))["event.reason"])
	assert.Equal(t, want, parseCEF(t, write(CEF, e)).fields["reason"])
}

func TestEventsHoldOnlyValidUTF8(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := withText(func() string { return awkwardText.Draw(t, "field") })
		service := awkwardText.Draw(t, "service")
		for _, format := range Formats {
			logs := writeLogs(format, service, e)
			require.True(t, utf8.ValidString(Service(logs.ResourceLogs().At(0).Resource())))
			for path, value := range flat(firstRecord(logs)) {
				require.True(t, utf8.ValidString(value), "%s %s", format, path)
			}
		}
	})
}
