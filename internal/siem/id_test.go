package siem

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// The ids in this file were computed with Python's hashlib. SIEMs hold ids
// from earlier releases: if one of these tests fails, the code is wrong.

func TestSpanEventIDNeverChanges(t *testing.T) {
	span := ptrace.NewSpan()
	span.SetTraceID(traceID)
	span.SetSpanID(spanID)
	assert.Equal(t, "69c97120d558449c756766ddc3532d85", FromSpan(span).ID)

	span.SetEndTimestamp(endTime)
	verdict := fullDenial().Verdict
	verdict.Write(span.Attributes())
	assert.Equal(t, "69c97120d558449c756766ddc3532d85", FromSpan(span).ID, "only the two ids count")
}

func TestRecordEventIDNeverChanges(t *testing.T) {
	recordOf := func(verdict decision.Verdict) plog.LogRecord {
		record := plog.NewLogRecord()
		record.SetTimestamp(endTime)
		verdict.Decision = decision.Deny
		verdict.Write(record.Attributes())
		return record
	}
	id := func(record plog.LogRecord) string { return FromRecord(record, "tool_decision").ID }

	full := recordOf(decision.Verdict{Emitter: "claude_code", Tool: "Bash", Rules: []string{"config", "hook"}, Reason: "no"})
	full.SetTraceID(traceID)
	full.SetSpanID(spanID)
	full.SetObservedTimestamp(endTime + 1)
	full.Attributes().PutStr("session.id", "s-4")
	assert.Equal(t, "2f858fb4eee127ca5d8562d68e5eb4c3", id(full))

	bare := recordOf(decision.Verdict{Emitter: "codex"})
	bare.Attributes().PutStr("gen_ai.conversation.id", "c-2")
	assert.Equal(t, "aa41f6af472d8b9d4f0f0acb74041c8f", id(bare), "no ids, session, tool or rule")

	bare.SetTimestamp(0)
	assert.Equal(t, "d65502ac02f8db21a50876b152e61637", id(bare), "no time")

	bare.SetObservedTimestamp(endTime)
	assert.Equal(t, "aa41f6af472d8b9d4f0f0acb74041c8f", id(bare), "the observed time stands in")

	odd := recordOf(decision.Verdict{Emitter: "codex", Tool: "\xff" + strings.Repeat("x", 2000)})
	odd.Attributes().PutInt("session.id", 42)
	assert.Equal(t, "10f582ead5c0e8e4966071a249dbe2fc", id(odd), "a number is hashed in decimal, and text before it is cut or repaired")
}

func TestDifferentRecordsOfABatchGetDifferentIDs(t *testing.T) {
	type source struct{ host, call string }
	idsOf := func(sources ...source) (ids []string) {
		var distinct RecordIDs
		for i, s := range sources {
			resource, record := pcommon.NewResource(), plog.NewLogRecord()
			resource.Attributes().PutStr("host.name", s.host)
			record.Attributes().PutStr("call_id", s.call)
			record.SetObservedTimestamp(pcommon.Timestamp(i))
			ids = append(ids, distinct.Distinct("shared", resource, record))
		}
		return ids
	}
	a, b, elsewhere := source{"h1", "a"}, source{"h1", "b"}, source{"h2", "a"}
	ids := idsOf(a, b, elsewhere, a, b)
	assert.Equal(t, []string{"shared", ids[1], ids[2], "shared", ids[1]}, ids, "a record that is sent twice keeps its id")
	assert.Len(t, slices.Compact(slices.Sorted(slices.Values(ids))), 3)
	assert.Equal(t, ids[1], idsOf(elsewhere, b)[1], "whichever record came first")
}
