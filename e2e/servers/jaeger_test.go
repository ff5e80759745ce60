//go:build servers && unix

package servers

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

var jaegerRow = regexp.MustCompile("(?m)^\\| ([^|]+) \\| `([^`]+)` \\|$")

func TestJaegerFindsWhatTheManualSays(t *testing.T) {
	otlp, query := harness.FreeAddress(), harness.FreeAddress()
	config := save(t, filepath.Join(t.TempDir(), "jaeger.yaml"), fmt.Sprintf(`
receivers: {otlp: {protocols: {http: {endpoint: %q}}}}
exporters: {jaeger_storage_exporter: {trace_storage: memory}}
extensions:
  jaeger_storage: {backends: {memory: {memory: {max_traces: 1000}}}}
  jaeger_query: {storage: {traces: memory}, http: {endpoint: %q}, grpc: {endpoint: %q}}
service:
  extensions: [jaeger_storage, jaeger_query]
  pipelines: {traces: {receivers: [otlp], exporters: [jaeger_storage_exporter]}}
  telemetry: {metrics: {level: none}}`, otlp, query, harness.FreeAddress()))
	jaeger := exec.Command(programIn(t, "JAEGER"), "--config", config)
	jaeger.Env = []string{"OTEL_TRACES_SAMPLER=always_off"}
	serve(t, jaeger, "http://"+query+"/api/services")

	sent := tracesOf(1, verdict{category: injection, user: "injected"}, verdict{category: "pii", user: "leaked"},
		verdict{category: "pii", dryRun: true, user: "tried"}, verdict{decision: "warn", category: injection, user: "warned"}, verdict{decision: "allow", user: "allowed"})
	harness.Start(t, harness.Config{
		File: "examples/durable.yaml", Env: map[string]string{"TRACES_URL": "http://" + otlp, "SIEM_URL": harness.NewSink(t).URL},
	}).SendTraces(t, sent)

	// usersOf asks as Jaeger's own page does for what is typed into Tags.
	usersOf := func(typed string) []string {
		tags := map[string]string{}
		for pair := range strings.FieldsSeq(typed) {
			key, value, _ := strings.Cut(pair, "=")
			tags[key] = value
		}
		text, err := json.Marshal(tags)
		require.NoError(t, err)
		found := call(t, http.MethodGet, "http://"+query+"/api/traces?service=shop&tags="+url.QueryEscape(string(text)), "")
		return texts(found.Get(`data.#.spans.0.tags.#(key=="user.id").value`))
	}
	harness.Wait(t, "the traces", func() bool { return len(usersOf("")) == sent.SpanCount() })

	_, section, _ := strings.Cut(read(t, harness.Path("docs/investigate.md")), "### Jaeger\n")
	section, _, _ = strings.Cut(section, "\n#")
	got := map[string][]string{}
	for _, row := range jaegerRow.FindAllStringSubmatch(section, -1) {
		got[row[1]] = usersOf(row[2])
	}
	assert.Equal(t, map[string][]string{
		"Every denial":             {"injected", "leaked", "tried"},
		"Denied prompt injections": {"injected"},
		"Denials in a dry run":     {"tried"},
		"Errors that are denials":  {"injected", "leaked", "tried"},
	}, got)
}
