package bench

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// Protobuf in and out without compression is the cheapest pipeline, so the hardest to keep up with.
const forwarding = `
receivers: {otlp: {protocols: {http: {endpoint: "${env:OTLP_HTTP_ENDPOINT}"}}}}
processors: {guardrail: {}}
exporters: {otlp_http: {endpoint: %q, compression: none, sending_queue: {enabled: false}}}
service: {pipelines: {traces: {receivers: [otlp], processors: [%s], exporters: [otlp_http]}}}
`

// BenchmarkCollector has two whole collectors, one without the processor, take turns
// request by request, so that noise hits both alike. It counts their CPU time.
func BenchmarkCollector(b *testing.B) {
	sink := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { _, _ = io.Copy(io.Discard, r.Body) }))
	defer sink.Close()
	// A heap of a few megabytes is collected so often that two equal collectors differ.
	steadyHeap := map[string]string{"GOGC": "off", "GOMEMLIMIT": "128MiB"}
	for _, w := range workloads[:3] {
		requests, err := w.requests()
		require.NoError(b, err)
		b.Run("workload="+w.name, func(b *testing.B) {
			var pair [2]*harness.Collector
			for i, processors := range []string{"", "guardrail"} {
				pair[i] = harness.Start(b, harness.Config{YAML: fmt.Sprintf(forwarding, sink.URL, processors), Env: steadyHeap})
			}
			send := func(i int) {
				for turn := range pair {
					pair[(i+turn)%2].Send(b, harness.Traces, harness.Protobuf, requests[i/2%len(requests)])
				}
			}
			const warmUp = 100
			for i := range warmUp {
				send(i)
			}
			bare, ours := -cpuSeconds(b, pair[0]), -cpuSeconds(b, pair[1])
			for i := 0; b.Loop(); i++ {
				send(i)
			}
			bare, ours = bare+cpuSeconds(b, pair[0]), ours+cpuSeconds(b, pair[1])
			b.ReportMetric(100*bare/ours, "%kept")
			b.ReportMetric(float64(b.N)*float64(meanLength(requests))/1e6/ours, "MB/cpu-s")
			b.ReportMetric(float64(b.N*decode(b, requests[0]).SpanCount())/ours, "spans/cpu-s")
		})
	}
}

func cpuSeconds(b *testing.B, c *harness.Collector) (seconds float64) {
	threads, err := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/schedstat", c.PID()))
	require.NoError(b, err)
	require.NotEmpty(b, threads)
	for _, thread := range threads {
		stat, err := os.ReadFile(thread)
		require.NoError(b, err)
		var nanoseconds float64
		_, err = fmt.Sscan(string(stat), &nanoseconds)
		require.NoError(b, err)
		seconds += nanoseconds / 1e9
	}
	return seconds
}
