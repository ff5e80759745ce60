package e2e

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"slices"
	"strconv"
	"strings"
	"testing"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

const denialTime = pcommon.Timestamp(1790000000250000000)

// forgeDenials returns Forge's spans for count blocked inputs, with ids from first on.
func forgeDenials(first, count int) ptrace.Traces {
	batch := ptrace.NewTraces()
	resource := batch.ResourceSpans().AppendEmpty()
	resource.Resource().Attributes().PutStr("service.name", "shop")
	spans := resource.ScopeSpans().AppendEmpty().Spans()
	for n := range count {
		var id pcommon.SpanID
		binary.BigEndian.PutUint64(id[:], uint64(first+n))
		span := spans.AppendEmpty()
		span.SetTraceID(pcommon.TraceID{15: 1})
		span.SetSpanID(id)
		span.SetName("guardrail.input")
		span.SetEndTimestamp(denialTime)
		span.Attributes().PutStr("forge.guardrail.gate", "input")
		span.Attributes().PutStr("forge.guardrail.decision", "blocked")
	}
	return batch
}

func tracesRequest(batch ptrace.Traces) []byte {
	return []byte(harness.Wire([]ptrace.Traces{batch}, nil))
}

// documentedEventID follows docs/reference/events.md.
func documentedEventID(trace pcommon.TraceID, span pcommon.SpanID, more ...byte) string {
	sum := sha256.Sum256(slices.Concat(trace[:], span[:], more))
	return hex.EncodeToString(sum[:])[:32]
}

func wantedEventIDs(batches ...ptrace.Traces) []string {
	var ids []string
	for _, span := range harness.Spans(batches...) {
		ids = append(ids, documentedEventID(span.TraceID(), span.SpanID()))
	}
	slices.Sort(ids)
	return ids
}

// ocsfEventIDs returns the ids in order, with any repeats.
func ocsfEventIDs(records []plog.LogRecord) []string {
	var ids []string
	for _, record := range records {
		ids = append(ids, eventField(record, "finding_info.uid"))
	}
	slices.Sort(ids)
	return ids
}

// eventField returns a field of a map body as text, by a path such as "evidences.0.uid".
func eventField(record plog.LogRecord, path string) string {
	value := record.Body()
	for key := range strings.SplitSeq(path, ".") {
		found := false
		if value.Type() == pcommon.ValueTypeMap {
			value, found = value.Map().Get(key)
		} else if i, err := strconv.Atoi(key); err == nil && i < value.Slice().Len() {
			value, found = value.Slice().At(i), true
		}
		if !found {
			return ""
		}
	}
	return value.AsString()
}

// durableSetup is examples/durable.yaml between a client and two sinks.
type durableSetup struct {
	*harness.Collector
	backend, siem *harness.Sink
}

// startDurable shortens the pauses between retries, and adds settings to the SIEM's queue.
func startDurable(t *testing.T, siemQueue string) durableSetup {
	t.Helper()
	d := durableSetup{backend: harness.NewSink(t), siem: harness.NewSink(t)}
	d.Collector = harness.Start(t, harness.Config{
		File: "examples/durable.yaml",
		Env:  map[string]string{"TRACES_URL": d.backend.URL, "SIEM_URL": d.siem.URL},
		Overlay: `
exporters:
  otlp_http/traces:
    retry_on_failure: {initial_interval: 100ms, max_interval: 200ms}
  otlp_http/siem:
    retry_on_failure: {initial_interval: 100ms, max_interval: 200ms}
    sending_queue: {` + siemQueue + `}`,
	})
	return d
}

// waitForEvents waits until the SIEM has each id at least once.
func (d durableSetup) waitForEvents(t *testing.T, ids []string) {
	t.Helper()
	harness.Wait(t, "every event", func() bool {
		arrived := ocsfEventIDs(d.siem.Records())
		return !slices.ContainsFunc(ids, func(id string) bool {
			_, found := slices.BinarySearch(arrived, id)
			return !found
		})
	})
}
