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
processors: {guardrail: {}, guardrail/personal: {masking: {detectors: {enable: [personal]}}}}
exporters: {otlp_http: {endpoint: %q, compression: none, sending_queue: {enabled: false}}}
service: {pipelines: {traces: {receivers: [otlp], processors: [%s], exporters: [otlp_http]}}}
`

// BenchmarkCollector has whole collectors, one without the processor, take turns
// request by request, so that noise hits all alike. It counts their CPU time.
func BenchmarkCollector(b *testing.B) {
	sink := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { _, _ = io.Copy(io.Discard, r.Body) }))
	defer sink.Close()
	// A heap of a few megabytes is collected so often that two equal collectors differ.
	steadyHeap := map[string]string{"GOGC": "off", "GOMEMLIMIT": "128MiB"}
	eachWorkload(b, func(b *testing.B, requests [][]byte) {
		const bare, defaults, personal = 0, 1, 2
		var collectors []*harness.Collector
		for _, processors := range []string{bare: "", defaults: "guardrail", personal: "guardrail/personal"} {
			collectors = append(collectors, harness.Start(b, harness.Config{YAML: fmt.Sprintf(forwarding, sink.URL, processors), Env: steadyHeap}))
		}
		order := newWriter()
		send := func(i int) {
			for _, turn := range order.Perm(len(collectors)) {
				collectors[turn].Send(b, harness.Traces, harness.Protobuf, requests[i%len(requests)])
			}
		}
		// Until the heap has reached its limit once, new pages cost more than the work does.
		const warmUpBytes = 50 << 20
		for i := range int(warmUpBytes / meanLength(requests)) {
			send(i)
		}
		cpu := make([]float64, len(collectors))
		for i, c := range collectors {
			cpu[i] -= cpuSeconds(b, c)
		}
		for i := 0; b.Loop(); i++ {
			send(i)
		}
		for i, c := range collectors {
			cpu[i] += cpuSeconds(b, c)
		}
		b.ReportMetric(100*cpu[bare]/cpu[defaults], "%kept")
		b.ReportMetric(100*cpu[bare]/cpu[personal], "%kept-personal")
		b.ReportMetric(float64(b.N)*float64(meanLength(requests))/1e6/cpu[defaults], "MB/cpu-s")
		b.ReportMetric(float64(b.N*decode(b, requests[0]).SpanCount())/cpu[defaults], "spans/cpu-s")
	})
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
