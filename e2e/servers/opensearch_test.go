//go:build servers && unix

package servers

import (
	"net"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

const ecsIndex, ocsfIndex = "guardrail-ecs", "guardrail-ocsf"

func (o *openSearch) setUp() *exec.Cmd {
	cmd := exec.Command(harness.Path("examples/opensearch/setup.sh"))
	cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "OPENSEARCH_URL=" + o.url}
	return cmd
}

func (o *openSearch) collector(t *testing.T, format string) *harness.Collector {
	return harness.Start(t, harness.Config{
		File: "examples/opensearch/collector.yaml",
		Overlay: `service: {telemetry: {metrics: {readers: [{pull: {exporter: {prometheus: ` +
			`{host: 127.0.0.1, port: "${env:METRICS_PORT}", without_type_suffix: true, without_units: true}}}}]}}}`,
		Env: map[string]string{
			"OPENSEARCH_URL": o.url, "TRACES_URL": harness.NewSink(t).URL, "SIEM_FORMAT": format, "SIEM_DECISIONS": allDecisions,
		},
	})
}

var emptyQueue = regexp.MustCompile(`(?m)^otelcol_exporter_queue_size\{.*"opensearch/siem".*\} 0$`)

func awaitEmptyQueue(t *testing.T, c *harness.Collector) {
	t.Helper()
	harness.Wait(t, "an empty queue", func() bool {
		response, _ := harness.Get(t.Context(), "http://"+net.JoinHostPort(c.Env(harness.MetricsHost), c.Env(harness.MetricsPort))+"/metrics")
		return emptyQueue.MatchString(response.Body)
	})
}

// awaitDelay sends verdicts, and waits until the collector has failed to deliver them.
func awaitDelay(t *testing.T, c *harness.Collector, first, count int) {
	t.Helper()
	earlier := len(c.Log())
	c.SendTraces(t, tracesOf(first, times(count, verdict{})...))
	harness.Wait(t, "a failed attempt", func() bool { return strings.Contains(c.Log()[earlier:], "will be sent again") })
}

// The steps share one server, which takes most of the time to start.
func TestOpenSearch(t *testing.T) {
	harness.NeedTool(t, "curl")
	o := newOpenSearch(t)
	o.start(t)
	step := func(name string, test func(*testing.T, *openSearch)) {
		t.Run(name, func(t *testing.T) {
			call(t, http.MethodDelete, o.url+"/guardrail*", "")
			test(t, o)
		})
	}
	step("setup tells of an index that came before it", setupComesTooLate)
	run(t, o.setUp())
	step("fields are typed and a resent event is stored once", fieldsAreTyped)
	step("every capture is indexed", capturesAreIndexed)
	step("each rule's query finds what it should", queriesMatch)
	step("a refused event is kept and sent again", refusedEventIsKept)

	call(t, http.MethodDelete, o.url+"/guardrail*", "")
	outageLosesNothing(t, o)
}

func setupComesTooLate(t *testing.T, o *openSearch) {
	call(t, http.MethodPut, o.url+"/"+ecsIndex, "")
	output, err := o.setUp().CombinedOutput()
	require.Error(t, err)
	assert.Contains(t, string(output), "was made before its template")
	call(t, http.MethodDelete, o.url+"/"+ecsIndex, "")
}

func fieldsAreTyped(t *testing.T, o *openSearch) {
	traces := tracesOf(1, verdict{category: "pii", user: "ines"}, verdict{category: "pii", user: "2026-09-21"}, verdict{category: injection, user: "Ines V"})
	for _, f := range []struct{ format, index, time, category, user string }{
		{"ecs", ecsIndex, "@timestamp", "rule.category", "user.id"},
		{"ocsf", ocsfIndex, "time", "finding_info.analytic.category", "evidences.actor.user.uid"},
	} {
		collector := o.collector(t, f.format)
		collector.SendTraces(t, traces)
		collector.SendTraces(t, traces)
		awaitEmptyQueue(t, collector)
		o.await(t, f.index, 3)
		assert.Empty(t, collector.Refused())

		found := o.search(t, f.index, `{
			"query": {"bool": {"filter": [{"range": {"`+f.time+`": {"gte": "now-1h", "lte": "now"}}}, {"match": {"message": "blocked"}}]}},
			"aggs": {"categories": {"terms": {"field": "`+f.category+`"}}, "users": {"terms": {"field": "`+f.user+`"}}}}`)
		assert.JSONEq(t, `[{"key": "pii", "doc_count": 2}, {"key": "prompt_injection", "doc_count": 1}]`, found.Get("aggregations.categories.buckets").Raw)
		assert.Equal(t, []string{"2026-09-21", "Ines V", "ines"}, texts(found.Get("aggregations.users.buckets.#.key")))
		assert.True(t, call(t, http.MethodGet, o.url+"/"+f.index+"/_field_caps?fields="+f.time, "").Get("fields.*.date").Exists())
	}
}

func capturesAreIndexed(t *testing.T, o *openSearch) {
	for format, index := range map[string]string{"ecs": ecsIndex, "ocsf": ocsfIndex} {
		collector := o.collector(t, format)
		captures := harness.LoadCaptures(t)
		for _, capture := range captures {
			collector.SendCapture(t, capture)
		}
		awaitEmptyQueue(t, collector)
		assert.Empty(t, collector.Refused())
		call(t, http.MethodPost, o.url+"/"+index+"/_refresh", "")
		stored := o.search(t, index, `{"size": 10000}`)
		assert.Greater(t, len(stored.Get("hits.hits").Array()), len(captures))
		for _, capture := range captures {
			assert.Empty(t, capture.Expect.Leaked(stored.Raw), capture.Name)
		}
	}
}

func queriesMatch(t *testing.T, o *openSearch) {
	o.collector(t, "ecs").SendTraces(t, tracesOf(1, scenario...))
	o.await(t, ecsIndex, len(scenario))
	got := map[string][]string{}
	for name, path := range detections(t, ".json") {
		found := o.search(t, ecsIndex, read(t, path))
		matches := found.Get("hits.hits.#._source.user.id")
		if buckets := found.Get("aggregations.matches.buckets"); buckets.Get("0.key_as_string").Exists() {
			matches = buckets.Get("#.key_as_string")
		} else if buckets.Exists() {
			matches = buckets.Get("#.key")
		}
		got[name] = texts(matches)
	}
	assert.Equal(t, wantedMatches, got)
}

func refusedEventIsKept(t *testing.T, o *openSearch) {
	call(t, http.MethodPut, o.url+"/"+ecsIndex, `{"mappings": {"properties": {"gen_ai.tool.name": {"type": "long"}}}}`)
	collector := o.collector(t, "ecs")
	collector.SendTraces(t, tracesOf(1, append(times(19, verdict{}), verdict{tool: "refund"})...))
	awaitEmptyQueue(t, collector)
	o.await(t, ecsIndex, 19)
	assert.Contains(t, collector.Refused(), "mapper_parsing_exception")

	call(t, http.MethodDelete, o.url+"/"+ecsIndex, "")
	harness.Resend(t, "--url", o.url, collector.RefusedDir())
	o.await(t, ecsIndex, 1)
}

func outageLosesNothing(t *testing.T, o *openSearch) {
	const batch = 50
	collector := o.collector(t, "ecs")
	collector.SendTraces(t, tracesOf(1, times(batch, verdict{})...))
	o.await(t, ecsIndex, batch)

	// A full disk blocks an index like this: the request succeeds, and each of its items fails.
	block := func(on string) {
		call(t, http.MethodPut, o.url+"/"+ecsIndex+"/_settings", `{"index.blocks.write": `+on+`}`)
	}
	block("true")
	awaitDelay(t, collector, 1+batch, batch)
	require.NoError(t, collector.Stop())
	block("false")

	o.stop()
	for i, end := range []func(){collector.Kill, func() { require.NoError(t, collector.Stop()) }} {
		collector.Restart(t)
		awaitDelay(t, collector, 1+(2+i)*batch, batch)
		end()
	}
	collector.Restart(t)
	o.start(t)
	awaitEmptyQueue(t, collector)
	o.await(t, ecsIndex, 4*batch)
	assert.Empty(t, collector.Refused())
}
