//go:build soak

// Package soak holds a steady load on a built collector, and watches its heap. `make test-soak` runs it.
package soak

import (
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"net"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/bench"
	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

var (
	duration = flag.Duration("duration", 10*time.Minute, "how long the load lasts")
	rate     = flag.Float64("rate", 5, "the load, in MB a second")
)

const config = `
receivers: {otlp: {protocols: {http: {endpoint: "${env:OTLP_HTTP_ENDPOINT}"}}}}
processors:
  memory_limiter: {check_interval: 1s, limit_mib: 128, spike_limit_mib: 32}
  guardrail: {masking: {detectors: {enable: [personal]}}}
connectors: {guardrail_siem: {}}
exporters: {otlp_http: {endpoint: %q, compression: none, sending_queue: {enabled: false}}}
service:
  pipelines:
    traces: {receivers: [otlp], processors: [memory_limiter, guardrail], exporters: [otlp_http, guardrail_siem]}
    logs: {receivers: [guardrail_siem], exporters: [otlp_http]}
  telemetry:
    metrics:
      readers:
        - pull: {exporter: {prometheus: {host: "${env:METRICS_HOST}", port: "${env:METRICS_PORT}", without_type_suffix: true, without_units: true}}}
`

const mebibyte = 1 << 20

func TestHeapStaysFlat(t *testing.T) {
	require.GreaterOrEqual(t, *duration, time.Minute, "a shorter load gives too few readings")
	sink := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { _, _ = io.Copy(io.Discard, r.Body) }))
	defer sink.Close()
	c := harness.Start(t, harness.Config{YAML: fmt.Sprintf(config, sink.URL), Env: map[string]string{"GOMEMLIMIT": "80MiB"}})

	var heap, resident []float64
	var spans, megabytes float64
	random, start := rand.New(rand.NewPCG(1, 1)), time.Now()
	for time.Since(start) < *duration {
		traces := bench.Workloads[random.IntN(len(bench.Workloads))].Traces(random)
		makeNamesNew(traces, random)
		request := []byte(harness.Wire([]ptrace.Traces{traces}, nil))
		c.Send(t, harness.Traces, harness.Protobuf, request)
		spans, megabytes = spans+float64(traces.SpanCount()), megabytes+float64(len(request))/1e6
		time.Sleep(time.Duration(megabytes / *rate * float64(time.Second)) - time.Since(start))
		// The collector reads its heap at most once a second.
		if time.Since(start) > time.Duration(len(heap))*time.Second {
			heap = append(heap, metric(t, c, "otelcol_process_runtime_heap_alloc_bytes")/mebibyte)
			resident = append(resident, metric(t, c, "otelcol_process_memory_rss")/mebibyte)
		}
	}

	assert.Zero(t, metric(t, c, "otelcol_receiver_refused_spans"))
	assert.Equal(t, spans, metric(t, c, "otelcol_exporter_sent_spans"))
	assert.Positive(t, metric(t, c, "otelcol_exporter_sent_log_records"), "SIEM events")
	assert.NotContains(t, c.Log(), "Memory usage is above")

	// The heap rises and falls with each collection, so its low readings show what is kept. Caches fill in the first quarter.
	var low [4]float64
	for i := range low {
		quarter := slices.Sorted(slices.Values(heap[i*len(heap)/4 : (i+1)*len(heap)/4]))
		low[i] = quarter[len(quarter)/10]
	}
	t.Logf("%.0f spans, %.0f MB in %s. The heap's tenth percentile in each quarter: %.1f MiB. Highest heap: %.1f MiB. Highest resident memory: %.1f MiB.",
		spans, megabytes, *duration, low, slices.Max(heap), slices.Max(resident))
	const allowedGrowth = 2 // MiB, about what one request holds
	assert.LessOrEqual(t, low[3], low[1]+allowedGrowth, "the heap grows")
}

// makeNamesNew gives whatever a cache could be keyed by a name that was never sent before.
func makeNamesNew(traces ptrace.Traces, random *rand.Rand) {
	fresh := func(format string) string { return fmt.Sprintf(format, random.Uint64()) }
	resource := traces.ResourceSpans().At(0)
	resource.Resource().Attributes().PutStr("service.name", fresh("service-%x"))
	resource.ScopeSpans().At(0).Scope().SetName(fresh("library-%x"))
	for _, span := range harness.Spans(traces) {
		span.SetName(span.Name() + fresh(" %x"))
		span.Attributes().PutStr(fresh("app.%x"), fresh("%x"))
		span.Attributes().PutStr(fresh("gen_ai.prompt.%d.content"), fresh(`{"last_name": "Val%x"}`))
	}
}

func metric(t *testing.T, c *harness.Collector, name string) float64 {
	total, found := harness.ScrapeMetrics(t, net.JoinHostPort(c.Env(harness.MetricsHost), c.Env(harness.MetricsPort))).Total(name)
	require.True(t, found, name)
	return total
}
