package siemconnector

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/connector"
	"go.opentelemetry.io/collector/connector/connectortest"
	"go.opentelemetry.io/collector/consumer"
	"go.opentelemetry.io/collector/consumer/consumertest"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/siemconnector/internal/metadata"
)

type attrs = map[string]any

// marked returns more, with a verdict as the processor leaves it.
func marked(d decision.Decision, more attrs) attrs {
	all := attrs{decision.KeyDecision: string(d), decision.KeySchemaVersion: 1, decision.KeyEmitter: "native"}
	for key, value := range more {
		all[key] = value
	}
	return all
}

func denied(more attrs) attrs { return marked(decision.Deny, more) }

// node is a span, or a log record without the ids. An id of 0 is none.
type node struct {
	id, parent byte
	name       string
	attrs      attrs
}

func fill(t testing.TB, to pcommon.Map, from attrs) {
	t.Helper()
	require.NoError(t, to.FromRaw(from))
}

func addSpans(t testing.TB, scope ptrace.ScopeSpans, nodes ...node) {
	t.Helper()
	for _, n := range nodes {
		span := scope.Spans().AppendEmpty()
		span.SetTraceID(pcommon.TraceID{1})
		span.SetSpanID(pcommon.SpanID{n.id})
		span.SetParentSpanID(pcommon.SpanID{n.parent})
		span.SetName(n.name)
		fill(t, span.Attributes(), n.attrs)
	}
}

var shop = attrs{"service.name": "shop", "process.command_line": "shop --password hunter2"}

// tracesOf and logsOf return batches that panic if they are written to.
func tracesOf(t testing.TB, nodes ...node) ptrace.Traces {
	t.Helper()
	batch := ptrace.NewTraces()
	resource := batch.ResourceSpans().AppendEmpty()
	fill(t, resource.Resource().Attributes(), shop)
	addSpans(t, resource.ScopeSpans().AppendEmpty(), nodes...)
	batch.MarkReadOnly()
	return batch
}

func logsOf(t testing.TB, nodes ...node) plog.Logs {
	t.Helper()
	batch := plog.NewLogs()
	resource := batch.ResourceLogs().AppendEmpty()
	fill(t, resource.Resource().Attributes(), shop)
	records := resource.ScopeLogs().AppendEmpty().LogRecords()
	for _, n := range nodes {
		record := records.AppendEmpty()
		record.SetEventName(n.name)
		record.Body().SetStr("the record's own body")
		fill(t, record.Attributes(), n.attrs)
	}
	batch.MarkReadOnly()
	return batch
}

// routes is one configured connector, for each pair of signals.
type routes struct {
	tracesToTraces, tracesToLogs connector.Traces
	logsToLogs                   connector.Logs
}

func newRoutes(t testing.TB, set connector.Settings, cfg *Config, spans consumer.Traces, events consumer.Logs) routes {
	t.Helper()
	var r routes
	var err error
	f := NewFactory()
	r.tracesToTraces, err = f.CreateTracesToTraces(t.Context(), set, cfg, spans)
	require.NoError(t, err)
	r.tracesToLogs, err = f.CreateTracesToLogs(t.Context(), set, cfg, events)
	require.NoError(t, err)
	r.logsToLogs, err = f.CreateLogsToLogs(t.Context(), set, cfg, events)
	require.NoError(t, err)
	return r
}

// consumeAll gives the nodes to each route.
func (r routes) consumeAll(t *testing.T, nodes ...node) {
	t.Helper()
	require.NoError(t, r.tracesToTraces.ConsumeTraces(t.Context(), tracesOf(t, nodes...)))
	require.NoError(t, r.tracesToLogs.ConsumeTraces(t.Context(), tracesOf(t, nodes...)))
	require.NoError(t, r.logsToLogs.ConsumeLogs(t.Context(), logsOf(t, nodes...)))
}

func nopSettings() connector.Settings { return connectortest.NewNopSettings(metadata.Type) }

func ecsOf(decisions ...string) *Config { return &Config{Decisions: decisions, Format: "ecs"} }

// eventsOf returns what the traces-to-logs route sends for denials.
func eventsOf(t *testing.T, batch ptrace.Traces) []plog.Logs {
	t.Helper()
	sink := new(consumertest.LogsSink)
	r := newRoutes(t, nopSettings(), ecsOf("deny"), consumertest.NewNop(), sink)
	require.NoError(t, r.tracesToLogs.ConsumeTraces(t.Context(), batch))
	return sink.AllLogs()
}

// column returns one field of every event, as text.
func column(batches []plog.Logs, path string) []string {
	var values []string
	for _, batch := range batches {
		for _, resource := range batch.ResourceLogs().All() {
			for _, record := range resource.ScopeLogs().At(0).LogRecords().All() {
				values = append(values, field(record.Body(), path))
			}
		}
	}
	return values
}

func field(value pcommon.Value, path string) string {
	for key := range strings.SplitSeq(path, ".") {
		var ok bool
		if value, ok = value.Map().Get(key); !ok {
			return ""
		}
	}
	return value.AsString()
}
