package harness

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// Spans returns every span of the batches, in order.
func Spans(batches ...ptrace.Traces) []ptrace.Span {
	var spans []ptrace.Span
	for _, batch := range batches {
		for _, resource := range batch.ResourceSpans().All() {
			for _, scope := range resource.ScopeSpans().All() {
				for _, span := range scope.Spans().All() {
					spans = append(spans, span)
				}
			}
		}
	}
	return spans
}

// Records returns every log record of the batches, in order.
func Records(batches ...plog.Logs) []plog.LogRecord {
	var records []plog.LogRecord
	for _, batch := range batches {
		for _, resource := range batch.ResourceLogs().All() {
			for _, scope := range resource.ScopeLogs().All() {
				for _, record := range scope.LogRecords().All() {
					records = append(records, record)
				}
			}
		}
	}
	return records
}

// Text returns an attribute of any type as text, or "" if it is absent.
func Text(attrs pcommon.Map, key string) string {
	if value, ok := attrs.Get(key); ok {
		return value.AsString()
	}
	return ""
}

// Wire returns batches as protobuf, in which every string stands unescaped, wherever it is nested.
func Wire(traces []ptrace.Traces, logs []plog.Logs) string {
	var wire []byte
	// The protobuf marshalers return no errors.
	for _, batch := range traces {
		encoded, _ := new(ptrace.ProtoMarshaler).MarshalTraces(batch)
		wire = append(wire, encoded...)
	}
	for _, batch := range logs {
		encoded, _ := new(plog.ProtoMarshaler).MarshalLogs(batch)
		wire = append(wire, encoded...)
	}
	return string(wire)
}

// SpanIDs returns the ids of spans, or of the spans that log records point at, sorted.
func SpanIDs[T interface{ SpanID() pcommon.SpanID }](items []T) []string {
	var ids []string
	for _, item := range items {
		ids = append(ids, item.SpanID().String())
	}
	slices.Sort(ids)
	return ids
}
