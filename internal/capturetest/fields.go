package capturetest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// place is where a text stands: in which span, event or record, and under which key.
type place struct{ owner, key string }

func (t Telemetry) spans() map[string]ptrace.Span {
	byID := map[string]ptrace.Span{}
	for _, resource := range t.Traces.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			for _, span := range scope.Spans().All() {
				byID[span.SpanID().String()] = span
			}
		}
	}
	return byID
}

func records(logs plog.Logs) []plog.LogRecord {
	var all []plog.LogRecord
	for _, resource := range logs.ResourceLogs().All() {
		for _, scope := range resource.ScopeLogs().All() {
			for _, record := range scope.LogRecords().All() {
				all = append(all, record)
			}
		}
	}
	return all
}

func (t Telemetry) fields() map[place]string {
	fields := map[place]string{}
	add := func(owner string, attrs pcommon.Map) {
		for key, value := range attrs.All() {
			fields[place{owner, key}] = value.AsString()
		}
	}
	for id, span := range t.spans() {
		owner := fmt.Sprintf("span %s %q", id, span.Name())
		fields[place{owner, "status"}] = span.Status().Message()
		add(owner, span.Attributes())
		for i, event := range span.Events().All() {
			add(fmt.Sprintf("event %d of %s", i, owner), event.Attributes())
		}
	}
	for i, record := range records(t.Logs) {
		owner := fmt.Sprintf("record %d", i)
		fields[place{owner, "body"}] = record.Body().AsString()
		add(owner, record.Attributes())
	}
	return fields
}

// holds searches the encoded batches, which leaves out no field and shows bytes as they are.
func (t Telemetry) holds(tb testing.TB, word string) bool {
	traces, err := new(ptrace.ProtoMarshaler).MarshalTraces(t.Traces)
	require.NoError(tb, err)
	logs, err := new(plog.ProtoMarshaler).MarshalLogs(t.Logs)
	require.NoError(tb, err)
	return strings.Contains(string(traces)+string(logs), word)
}

// placesOf helps to explain a failure.
func (t Telemetry) placesOf(word string) []string {
	var places []string
	for at, text := range t.fields() {
		if strings.Contains(text, word) {
			places = append(places, at.key+" of "+at.owner)
		}
	}
	slices.Sort(places)
	return places
}

// textAt returns the text that a path of keys leads to, or "".
func textAt(attrs pcommon.Map, path ...string) string {
	value, ok := attrs.Get(path[0])
	switch {
	case ok && len(path) == 1:
		return value.AsString()
	case ok && value.Type() == pcommon.ValueTypeMap:
		return textAt(value.Map(), path[1:]...)
	default:
		return ""
	}
}
