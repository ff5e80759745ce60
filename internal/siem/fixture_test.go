package siem

import (
	"encoding/json"
	"flag"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const (
	endTime = pcommon.Timestamp(1790000000250000000)
	eventID = "69c97120d558449c756766ddc3532d85"
)

var (
	traceID = pcommon.TraceID{0x4b, 0xf9, 0x2f, 0x35, 0x77, 0xb3, 0x4d, 0xa6, 0xa3, 0xce, 0x92, 0x9d, 0x0e, 0x0e, 0x47, 0x36}
	spanID  = pcommon.SpanID{0x00, 0xf0, 0x67, 0xaa, 0x0b, 0xa9, 0x02, 0xb7}
	now     = time.Unix(1800000000, 0)
)

// TestMain fixes the seed of the property tests; -rapid.seed picks another.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// bareDenial has only what the processor always writes.
func bareDenial() Event {
	return Event{
		Verdict: decision.Verdict{Decision: decision.Deny, Emitter: "native", Category: decision.Other, Severity: decision.Medium},
		ID:      eventID, Time: endTime, TraceID: traceID, SpanID: spanID,
	}
}

// fullDenial has every fact.
func fullDenial() Event {
	e := bareDenial()
	e.Verdict = decision.Verdict{
		Decision: decision.Deny, Emitter: "aumos", Stage: decision.StageToolCall, Category: decision.ToolPolicy,
		Severity: decision.High, Rules: []string{"no-refunds", "after-hours"}, Reason: "over the limit",
		ViolationCount: 2, HasViolationCount: true, Tool: "refund", AgentID: "a-9", AgentName: "Billing",
	}
	e.Operation, e.User, e.Session, e.Conversation = "evaluate", "u-17", "s-4", "c-2"
	e.Evidence, e.AuditRecordID, e.AuditChainHash, e.RequestID = "refund it all", "rec-1", "9c1e", "req-5"
	e.Metadata, e.Tags = `{"tenant":"north"}`, []string{"beta", "eu"}
	return e
}

// withText returns a denial whose every free field is drawn from text.
func withText(text func() string) Event {
	e := fullDenial()
	for _, field := range []*string{
		&e.Emitter, &e.Reason, &e.Tool, &e.AgentID, &e.AgentName, &e.Operation, &e.User, &e.Session, &e.Conversation,
		&e.CallID, &e.Evidence, &e.AuditRecordID, &e.AuditChainHash, &e.RequestID, &e.Metadata, &e.Rules[0], &e.Rules[1], &e.Tags[0],
	} {
		*field = text()
	}
	return e
}

func write(format Format, e Event) plog.LogRecord {
	return firstRecord(writeLogs(format, "shop", e))
}

func writeLogs(format Format, service string, e Event) plog.Logs {
	batch := NewBatch(format, "0.1.0", now)
	batch.Add(service, e)
	return batch.Logs()
}

func firstRecord(logs plog.Logs) plog.LogRecord {
	return logs.ResourceLogs().At(0).ScopeLogs().At(0).LogRecords().At(0)
}

// flat returns every leaf of a record's body as text, by a path such as "evidences.0.uid".
func flat(record plog.LogRecord) map[string]string {
	leaves := map[string]string{}
	var visit func(path string, value pcommon.Value)
	visit = func(path string, value pcommon.Value) {
		switch value.Type() {
		case pcommon.ValueTypeMap:
			for key, member := range value.Map().All() {
				visit(path+"."+key, member)
			}
		case pcommon.ValueTypeSlice:
			for i, item := range value.Slice().All() {
				visit(path+"."+strconv.Itoa(i), item)
			}
		default:
			leaves[strings.TrimPrefix(path, ".")] = value.AsString()
		}
	}
	visit("", record.Body())
	return leaves
}

func requireGolden(t *testing.T, name string, record plog.LogRecord) {
	t.Helper()
	want, err := os.ReadFile("testdata/" + name)
	require.NoError(t, err)
	require.JSONEq(t, string(want), bodyJSON(t, record))
}

func bodyJSON(t *testing.T, record plog.LogRecord) string {
	t.Helper()
	text, err := json.MarshalIndent(record.Body().AsRaw(), "", "  ")
	require.NoError(t, err)
	return string(text)
}
