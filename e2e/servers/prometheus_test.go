//go:build servers && unix

package servers

import (
	"bytes"
	"fmt"
	"math"
	"net"
	"net/http"
	"net/url"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/grafana/grafana-foundation-sdk/go/dashboard"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func startPrometheus(t *testing.T, collector *harness.Collector) string {
	harness.NeedTool(t, "prometheus")
	dir, address := t.TempDir(), harness.FreeAddress()
	config := save(t, filepath.Join(dir, "prometheus.yaml"), fmt.Sprintf(`
global: {scrape_interval: 1s, evaluation_interval: 1s}
rule_files: [%q]
scrape_configs: [{job_name: guardrail, static_configs: [{targets: [%q]}]}]`,
		harness.Path("examples/monitoring/alerts.yaml"), net.JoinHostPort(collector.Env(harness.MetricsHost), collector.Env(harness.MetricsPort))))
	serve(t, exec.Command("prometheus", "--config.file", config, "--storage.tsdb.path", dir, "--web.listen-address", address), "http://"+address+"/-/ready")
	return "http://" + address + "/api/v1/"
}

// grafanaVariables are filled in as Grafana would.
var grafanaVariables = strings.NewReplacer("$job", ".+", "$__rate_interval", "1m", "$__range", "10m")

func TestPrometheusAnswersEveryQueryOfTheDashboard(t *testing.T) {
	text := read(t, harness.Path("examples/monitoring/dashboard.json"))
	var board dashboard.Dashboard //nolint:staticcheck // The file has the classic schema, which older Grafanas import too.
	// The library's error is a list of faults, which is not nil even when it is empty.
	require.Empty(t, board.UnmarshalJSONStrict([]byte(text)))

	// The SIEM refuses one user's events for good, and always fails on another's.
	siem := harness.NewSink(t)
	siem.Screen(func(_ *http.Request, body []byte) int {
		switch {
		case bytes.Contains(body, []byte("u-refused")):
			return http.StatusBadRequest
		case bytes.Contains(body, []byte("u-waiting")):
			return http.StatusServiceUnavailable
		}
		return 0
	})
	collector := harness.Start(t, harness.Config{
		File:    "examples/monitoring/collector.yaml",
		Overlay: "exporters: {otlp_http/siem: {retry_on_failure: {initial_interval: 200ms, max_interval: 500ms}}}",
		Env:     map[string]string{"SIEM_URL": siem.URL, "TRACES_URL": harness.NewSink(t).URL},
	})
	collector.SendTraces(t, tracesOf(1, verdict{user: "u-waiting"}))
	api := startPrometheus(t, collector)
	traffic := tracesOf(2, verdict{category: "pii"}, verdict{user: "u-refused"}, verdict{decision: "error"}, verdict{decision: "allow"}, verdict{})
	spans := harness.Spans(traffic)
	spans[0].Attributes().PutStr("gen_ai.prompt", "write to ines@example.org")
	require.NoError(t, spans[4].Attributes().FromRaw(map[string]any{"forge.guardrail.gate": "input", "forge.guardrail.decision": "quarantine"}))

	queries := gjson.Get(text, "panels.#.targets|@flatten").Array()
	require.Greater(t, len(queries), 10)
	for _, query := range queries {
		expression := grafanaVariables.Replace(query.Get("expr").Str)
		var series []gjson.Result
		require.True(t, harness.Poll(func() bool {
			collector.SendTraces(t, traffic)
			time.Sleep(100 * time.Millisecond)
			series = call(t, http.MethodGet, api+"query?query="+url.QueryEscape(expression), "").Get("data.result").Array()
			return slices.ContainsFunc(series, func(s gjson.Result) bool { v := s.Get("value.1").Float(); return v > 0 && !math.IsInf(v, 0) })
		}), "%s shows nothing", expression)
		for _, label := range legendLabel.FindAllStringSubmatch(query.Get("legendFormat").Str, -1) {
			assert.True(t, series[0].Get("metric."+label[1]).Exists(), "%s lacks the label %s", expression, label[1])
		}
	}

	metric := jobVariable.FindStringSubmatch(gjson.Get(text, `templating.list.#(name=="job").query`).Str)
	require.NotNil(t, metric)
	assert.Equal(t, []string{"guardrail"}, texts(call(t, http.MethodGet, api+"label/job/values?match[]="+metric[1], "").Get("data")))

	for _, alert := range []string{"GuardrailEventsRefused", "GuardrailSIEMFailing", "GuardrailUnknownVerdicts", "GuardrailFailing"} {
		harness.Wait(t, alert, func() bool {
			return slices.Contains(texts(call(t, http.MethodGet, api+"alerts", "").Get("data.alerts.#.labels.alertname")), alert)
		})
	}
}

var (
	legendLabel = regexp.MustCompile(`\{\{(\w+)\}\}`)
	jobVariable = regexp.MustCompile(`^label_values\((\w+), job\)$`)
)
