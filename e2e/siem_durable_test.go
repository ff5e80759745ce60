package e2e

import (
	"bytes"
	"context"
	"net/http"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func TestEveryAcknowledgedDenialSurvivesKillsWhileTheSIEMIsDown(t *testing.T) {
	const kills, requests, spans = 3, 20, 50
	d := startDurable(t, "")
	d.siem.Fail(http.StatusServiceUnavailable)

	var acknowledged []ptrace.Traces
	for range kills {
		for range requests {
			batch := forgeDenials(1+len(acknowledged)*spans, spans)
			d.SendTraces(t, batch)
			acknowledged = append(acknowledged, batch)
		}
		d.Restart(t)
	}
	harness.Wait(t, "an attempt to deliver", func() bool { return d.siem.Refused() > 0 })
	require.Empty(t, d.siem.Records())

	d.siem.Recover()
	want := wantedEventIDs(acknowledged...)
	d.waitForEvents(t, want)
	assert.Equal(t, want, slices.Compact(ocsfEventIDs(d.siem.Records())))
}

func TestAResentBatchGivesTheSameEventIDs(t *testing.T) {
	batch := forgeDenials(1, 5)
	first, second := startDurable(t, ""), startDurable(t, "")
	first.SendTraces(t, batch)
	first.SendTraces(t, batch)
	second.SendTraces(t, batch)

	assert.Equal(t, wantedEventIDs(batch, batch), ocsfEventIDs(first.siem.WaitRecords(t, 10)))
	assert.Equal(t, wantedEventIDs(batch), ocsfEventIDs(second.siem.WaitRecords(t, 5)), "on another collector")
}

// OTLP/JSON takes any depth, but the queue stores protobuf, which
// cannot be read back beyond 32 maps: the queue would delete the batch.
func TestAnOverDeepValueDoesNotCostItsBatch(t *testing.T) {
	batch := forgeDenials(1, 3)
	attrs := harness.Spans(batch)[1].Attributes()
	for _, value := range []pcommon.Value{
		attrs.PutEmpty("gen_ai.prompt"),
		batch.ResourceSpans().At(0).Resource().Attributes().PutEmpty("deep"),
		harness.Spans(batch)[2].Attributes().PutEmpty("metadata"),
	} {
		for range 60 {
			value = value.SetEmptyMap().PutEmpty("k")
		}
		value.SetStr("bottom")
	}
	_, err := new(ptrace.ProtoUnmarshaler).UnmarshalTraces(tracesRequest(batch))
	require.Error(t, err, "the batch must be too deep as it is")
	request, err := new(ptrace.JSONMarshaler).MarshalTraces(batch)
	require.NoError(t, err)

	d := startDurable(t, "")
	d.backend.Fail(http.StatusServiceUnavailable)
	d.siem.Fail(http.StatusServiceUnavailable)
	d.Send(t, harness.Traces, harness.JSON, request)
	d.Restart(t)
	d.backend.Recover()
	d.siem.Recover()

	d.waitForEvents(t, wantedEventIDs(batch))
	assert.Contains(t, harness.Text(d.backend.WaitSpans(t, 3)[1].Attributes(), "gen_ai.prompt"), "__REDACTED__")
	assert.NotContains(t, harness.Wire(d.backend.Traces(), d.siem.Logs()), "bottom")
}

const twoRequests = "sizer: requests, queue_size: 2"

// fillQueue takes the SIEM down, and returns the batches that fill a queue of twoRequests.
func fillQueue(t *testing.T, d durableSetup) []ptrace.Traces {
	t.Helper()
	d.siem.Fail(http.StatusServiceUnavailable)
	batches := []ptrace.Traces{forgeDenials(1, 1), forgeDenials(2, 1)}
	for _, batch := range batches {
		d.SendTraces(t, batch)
	}
	return batches
}

func TestAFullQueueHoldsTheClientUntilThereIsRoom(t *testing.T) {
	d := startDurable(t, twoRequests)
	queued, held := fillQueue(t, d), forgeDenials(3, 1)

	answer := make(chan harness.Response, 1)
	go func() {
		response, _ := d.Post(context.WithoutCancel(t.Context()), harness.Traces, harness.Protobuf, tracesRequest(held))
		answer <- response
	}()
	// The exporter's retries are the clock.
	refused := d.siem.Refused()
	harness.Wait(t, "more retries", func() bool { return d.siem.Refused() > refused+10 })
	require.Empty(t, answer, "the client was answered while the queue was full")

	d.siem.Recover()
	assert.Equal(t, http.StatusOK, (<-answer).Status)
	d.waitForEvents(t, wantedEventIDs(append(queued, held)...))
}

func TestAFullQueueThatDoesNotBlockAsksTheClientToRetry(t *testing.T) {
	d := startDurable(t, twoRequests+", block_on_overflow: false")
	queued, refused := fillQueue(t, d), forgeDenials(3, 1)
	post := func() harness.Response {
		response, err := d.Post(t.Context(), harness.Traces, harness.Protobuf, tracesRequest(refused))
		require.NoError(t, err)
		return response
	}

	response := post()
	assert.Equal(t, http.StatusServiceUnavailable, response.Status)
	assert.Contains(t, response.Body, "sending queue is full")

	d.Restart(t)
	d.siem.Recover()
	harness.Wait(t, "room in the queue", func() bool { return post().Status == http.StatusOK })
	d.waitForEvents(t, wantedEventIDs(append(queued, refused)...))
}

func TestARefusalThatCanPassLosesNothingThroughAKillOrAStop(t *testing.T) {
	for _, status := range []int{http.StatusUnauthorized, http.StatusForbidden, http.StatusNotFound, http.StatusInternalServerError} {
		t.Run(http.StatusText(status), func(t *testing.T) {
			d := startDurable(t, "")
			var sent []ptrace.Traces
			d.siem.Fail(status)
			for _, end := range []func(){d.Kill, func() { require.NoError(t, d.Stop()) }} {
				refused := d.siem.Refused()
				sent = append(sent, forgeDenials(1+20*len(sent), 20))
				d.SendTraces(t, sent[len(sent)-1])
				harness.Wait(t, "some retries", func() bool { return d.siem.Refused() > refused+3 })
				end()
				d.Restart(t)
			}
			d.siem.Recover()
			d.waitForEvents(t, wantedEventIDs(sent...))
			assert.Empty(t, d.Refused())
		})
	}
}

func TestAnEventThatIsRefusedForGoodIsKeptAndCanBeSentAgain(t *testing.T) {
	d := startDurable(t, "")
	d.siem.Screen(func(_ *http.Request, body []byte) int {
		if bytes.Contains(body, []byte("u-refused")) {
			return http.StatusBadRequest
		}
		return 0
	})
	batch := forgeDenials(1, 20)
	harness.Spans(batch)[7].Attributes().PutStr("user.id", "u-refused")
	d.SendTraces(t, batch)
	harness.Wait(t, "the refused event's file", func() bool { return strings.Contains(d.Refused(), "u-refused") })
	assert.Len(t, d.siem.Records(), 19)

	d.siem.Screen(nil)
	assert.Equal(t, "Events sent: 1. Refused again: 0. Files not sent: 0.", harness.Resend(t, "--url", d.siem.URL, d.RefusedDir()))
	assert.Equal(t, wantedEventIDs(batch), ocsfEventIDs(d.siem.Records()))
	assert.Empty(t, d.Refused())
}

func TestAQueueThatTheFirstReleaseLeftIsDelivered(t *testing.T) {
	dir, siem := t.TempDir(), harness.NewSink(t)
	output, err := exec.Command("tar", "-xzf", harness.Path("e2e/testdata/siem/queue-0.1.0.tar.gz"), "-C", dir).CombinedOutput()
	require.NoError(t, err, string(output))
	harness.Start(t, harness.Config{
		File: "examples/durable.yaml",
		Env:  map[string]string{"QUEUE_DIR": dir, "SIEM_URL": siem.URL, "TRACES_URL": harness.NewSink(t).URL},
	})
	assert.Equal(t, harness.SpanIDs(harness.Spans(forgeDenials(1, 40))), harness.SpanIDs(siem.WaitRecords(t, 40)))
}

func TestWithoutAQueueAClientIsToldToRetryAndLearnsNothingOfTheSIEM(t *testing.T) {
	collector, siem := startEvents(t, "ocsf", "")
	siem.Fail(http.StatusUnauthorized)
	response, err := collector.Post(t.Context(), harness.Traces, harness.Protobuf, tracesRequest(forgeDenials(1, 1)))
	require.NoError(t, err)
	assert.Equal(t, http.StatusServiceUnavailable, response.Status)
	assert.NotContains(t, response.Body, strings.TrimPrefix(siem.URL, "http://"))
	assert.NotContains(t, response.Body, "401")
}

func TestJoiningBatchesByBytesKeepsThemSmall(t *testing.T) {
	d := startDurable(t, "batch: {sizer: bytes, min_size: 262144, max_size: 900000}")
	d.siem.Fail(http.StatusServiceUnavailable)
	var sent []ptrace.Traces
	for i := range 20 {
		sent = append(sent, forgeDenials(1+100*i, 100))
		d.SendTraces(t, sent[i])
	}
	d.Restart(t)
	d.siem.Recover()
	d.waitForEvents(t, wantedEventIDs(sent...))
	for _, batch := range d.siem.Logs() {
		assert.LessOrEqual(t, new(plog.ProtoMarshaler).LogsSize(batch), 900000)
	}
}
