package siemconnector

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/consumer/consumertest"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/siem"
)

func TestEventsTakeNothingButTheirFields(t *testing.T) {
	for _, format := range siem.Formats {
		sink := new(consumertest.LogsSink)
		r := newRoutes(t, nopSettings(), &Config{Decisions: []string{"deny"}, Format: string(format)}, consumertest.NewNop(), sink)
		r.consumeAll(t, node{attrs: denied(attrs{"gen_ai.prompt": "the prompt", "user.id": "u-17"})})

		require.Equal(t, 2, sink.LogRecordCount())
		for _, batch := range sink.AllLogs() {
			assert.Equal(t, attrs{"service.name": "shop"}, batch.ResourceLogs().At(0).Resource().Attributes().AsRaw())
			text, err := new(plog.JSONMarshaler).MarshalLogs(batch)
			require.NoError(t, err)
			assert.Contains(t, string(text), "u-17")
			for _, left := range []string{"the prompt", "hunter2", "own body"} {
				assert.NotContains(t, string(text), left, format)
			}
		}
	}
}

func TestEachEventNamesItsOwnService(t *testing.T) {
	batch := ptrace.NewTraces()
	for _, resourceAttrs := range []attrs{{"service.name": "shop"}, {}, {"service.name": "crm"}} {
		resource := batch.ResourceSpans().AppendEmpty()
		fill(t, resource.Resource().Attributes(), resourceAttrs)
		addSpans(t, resource.ScopeSpans().AppendEmpty(), node{attrs: denied(nil)})
	}
	assert.Equal(t, []string{"shop", "", "crm"}, column(eventsOf(t, batch), "service.name"))
}

func TestManyEventsAreSentInBatchesThatAReceiverTakes(t *testing.T) {
	const count = 600
	large := node{attrs: denied(attrs{decision.KeyReason: strings.Repeat("x", 1000), "metadata": strings.Repeat("x", 8000)})}
	batches := eventsOf(t, tracesOf(t, slices.Repeat([]node{large}, count)...))
	assert.Len(t, column(batches, "event.id"), count)
	for _, batch := range batches {
		assert.Positive(t, batch.LogRecordCount())
		assert.Less(t, new(plog.ProtoMarshaler).LogsSize(batch), kafkaRecord)
	}
}

const kafkaRecord = 1_000_000

func TestBatchesFitKafkaInEachEncodingWhateverTheServices(t *testing.T) {
	batch := ptrace.NewTraces()
	for i := range 1500 {
		resource := batch.ResourceSpans().AppendEmpty()
		resource.Resource().Attributes().PutStr("service.name", strconv.Itoa(i)+strings.Repeat("x", i%2*1000))
		addSpans(t, resource.ScopeSpans().AppendEmpty(), node{attrs: denied(nil)})
	}
	for _, format := range siem.Formats {
		sink := new(consumertest.LogsSink)
		r := newRoutes(t, nopSettings(), &Config{Decisions: []string{"deny"}, Format: string(format)}, consumertest.NewNop(), sink)
		require.NoError(t, r.tracesToLogs.ConsumeTraces(t.Context(), batch))
		require.Equal(t, batch.SpanCount(), sink.LogRecordCount())
		for _, events := range sink.AllLogs() {
			text, err := new(plog.JSONMarshaler).MarshalLogs(events)
			require.NoError(t, err)
			assert.Less(t, max(len(text), new(plog.ProtoMarshaler).LogsSize(events)), kafkaRecord, format)
		}
	}
}
