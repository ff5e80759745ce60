package e2e

import (
	"fmt"
	"net"
	"net/http"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.yaml.in/yaml/v3"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

const monitoringExample = "monitoring/collector.yaml"

func awaitMetric(t *testing.T, address string, want int, metric string, labels ...string) {
	t.Helper()
	var page harness.MetricsPage
	var got float64
	harness.Poll(func() bool {
		page = harness.ScrapeMetrics(t, address)
		got, _ = page.Total(metric, labels...)
		return got >= float64(want)
	})
	require.EqualValues(t, want, got, "%s%s in\n%s", metric, labels, page)
}

func spansWithAttributes(t *testing.T, attributes ...map[string]any) ptrace.Traces {
	traces := ptrace.NewTraces()
	resource := traces.ResourceSpans().AppendEmpty()
	resource.Resource().Attributes().PutStr("service.name", "shop")
	spans := resource.ScopeSpans().AppendEmpty().Spans()
	for _, attrs := range attributes {
		span := spans.AppendEmpty()
		span.SetStartTimestamp(1e18)
		span.SetEndTimestamp(1e18 + 3e8)
		require.NoError(t, span.Attributes().FromRaw(attrs))
	}
	return traces
}

func TestHealthCheckAnswersEvenWithTheSIEMDown(t *testing.T) {
	r := startRoute(t, monitoringExample, "")
	r.siem.Fail(http.StatusServiceUnavailable)
	r.SendCapture(t, harness.LoadCapture(t, "forge"))
	harness.Wait(t, "a refused event", func() bool { return r.siem.Refused() > 0 })
	harness.Wait(t, "a healthy answer", func() bool {
		response, err := harness.Get(t.Context(), "http://"+r.Env(harness.HealthEndpoint))
		return err == nil && response.Status == http.StatusOK
	})
}

func TestOwnMetricsHaveTheNamesThatAreDocumentedAndAlertedOn(t *testing.T) {
	r := startRoute(t, monitoringExample, `
processors:
  guardrail:
    rules:
      - {condition: 'ParseJSON(span.attributes["acme.result"])["stop"] == true', decision: deny, emitter: acme}`)
	capture := harness.LoadCapture(t, "forge")
	r.siem.Fail(http.StatusUnauthorized)
	r.SendCapture(t, capture)
	r.SendTraces(t, spansWithAttributes(t,
		map[string]any{"forge.guardrail.gate": "input", "forge.guardrail.decision": "quarantine"},
		map[string]any{"guardrail.decision": "error"},
		map[string]any{"acme.result": "not JSON"}))

	address := net.JoinHostPort(r.Env(harness.MetricsHost), r.Env(harness.MetricsPort))
	denials := len(capture.Expect.Denied())
	awaitMetric(t, address, denials, "otelcol_processor_guardrail_decisions", `decision="deny"`, `emitter="forge"`)
	awaitMetric(t, address, 1, "otelcol_processor_guardrail_decisions", `decision="error"`, `emitter="native"`)
	awaitMetric(t, address, 1, "otelcol_processor_guardrail_unknown_verdicts", `emitter="forge"`)
	awaitMetric(t, address, denials, "otelcol_connector_guardrail_siem_events")
	awaitMetric(t, address, 1000, "otelcol_exporter_queue_capacity", `exporter="otlp_http/siem"`)

	harness.Wait(t, "a failed attempt", func() bool { return strings.Contains(string(harness.ScrapeMetrics(t, address)), `status="401"`) })

	page := harness.ScrapeMetrics(t, address)
	for _, metric := range slices.Concat(declaredMetrics(t, "deliveryextension/metadata.yaml"),
		declaredMetrics(t, "metadata.yaml"), declaredMetrics(t, "siemconnector/metadata.yaml"), alertedMetrics(t)) {
		_, found := page.Total(metric)
		// Only a fault in a reader makes this one appear, so it is enough that it is declared.
		found = found || strings.HasSuffix(metric, "_reader_failures") && slices.Contains(declaredMetrics(t, "metadata.yaml"), metric)
		assert.True(t, found, "%s is not served", metric)
	}
	assert.Empty(t, capture.Expect.Leaked(string(page)))
}

func declaredMetrics(t *testing.T, path string) []string {
	file, err := os.ReadFile(harness.Path(path))
	require.NoError(t, err)
	var metadata struct {
		Telemetry struct{ Metrics map[string]yaml.Node }
	}
	require.NoError(t, yaml.Unmarshal(file, &metadata))
	var names []string
	for name := range metadata.Telemetry.Metrics {
		names = append(names, "otelcol_"+name)
	}
	require.NotEmpty(t, names)
	return names
}

func alertedMetrics(t *testing.T) []string {
	file, err := os.ReadFile(harness.Path("examples/monitoring/alerts.yaml"))
	require.NoError(t, err)
	names := regexp.MustCompile(`otelcol_\w+`).FindAllString(string(file), -1)
	require.NotEmpty(t, names)
	return names
}

func TestDerivedMetricsAddUpOverConcurrentRequests(t *testing.T) {
	r := startRoute(t, monitoringExample, "connectors: {span_metrics: {metrics_flush_interval: 100ms}}")
	gate := func(gate, decision string) map[string]any {
		return map[string]any{"forge.guardrail.gate": gate, "forge.guardrail.decision": decision}
	}
	body := harness.Wire([]ptrace.Traces{spansWithAttributes(t,
		gate("input", "blocked"), gate("input", "allow"), gate("output", "blocked"),
		map[string]any{"ai_tool_guard.decision.verdict": "deny", "ai_tool_guard.decision.dry_run": true},
		map[string]any{"guardrail.decision": "error"},
		map[string]any{"http.route": "/health"})}, nil)

	const clients, each, requests = 8, 25, 8 * 25
	var sending sync.WaitGroup
	for range clients {
		sending.Go(func() {
			for range each {
				response, err := r.Post(t.Context(), harness.Traces, harness.Protobuf, []byte(body))
				assert.NoError(t, err)
				assert.Equal(t, http.StatusOK, response.Status)
			}
		})
	}
	sending.Wait()

	address := r.Env(harness.PrometheusEndpoint)
	by := func(emitter, stage string) []string {
		return []string{fmt.Sprintf("guardrail_emitter=%q", emitter), fmt.Sprintf("guardrail_stage=%q", stage)}
	}
	awaitMetric(t, address, 5*requests, "guardrail_requests_total")
	awaitMetric(t, address, 2*requests, "guardrail_requests_total", by("forge", "input")...)
	awaitMetric(t, address, 2*requests, "guardrail_requests_blocked_total")
	awaitMetric(t, address, requests, "guardrail_requests_blocked_total", by("forge", "output")...)
	awaitMetric(t, address, requests, "guardrail_requests_errors_total", by("native", "unknown")...)
	awaitMetric(t, address, 5*requests, "guardrail_check_duration_seconds_count")
	awaitMetric(t, address, 2*requests, "guardrail_check_duration_seconds_bucket", append(by("forge", "input"), `le="0.4"`)...)
	awaitMetric(t, address, 0, "guardrail_check_duration_seconds_bucket", `le="0.2"`)
}
