package e2e

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
	"github.com/otel-guardrail/guardrailprocessor/internal/capturetest"
)

// inStep makes an example's exporters deliver before the client is answered, so that
// a test can tell what did not arrive.
const inStep = `
exporters:
  otlp_http/traces: {sending_queue: {enabled: false}}
  otlp_http/siem: {sending_queue: {enabled: false}}
`

// route is a running example with its two destinations.
type route struct {
	*harness.Collector
	backend, siem *harness.Sink
}

func startRoute(t *testing.T, example, overlay string) route {
	t.Helper()
	backend, siem := harness.NewSink(t), harness.NewSink(t)
	return route{backend: backend, siem: siem, Collector: harness.Start(t, harness.Config{
		File:    "examples/" + example,
		Overlay: overlay,
		Env:     map[string]string{"TRACES_URL": backend.URL, "SIEM_URL": siem.URL},
	})}
}

// eachCapture runs check after sending each capture to empty sinks.
func (r route) eachCapture(t *testing.T, check func(*testing.T, harness.Capture)) {
	for _, capture := range harness.LoadCaptures(t) {
		t.Run(capture.Name, func(t *testing.T) {
			r.backend.Reset()
			r.siem.Reset()
			r.SendCapture(t, capture)
			check(t, capture)
		})
	}
}

func (r route) exported() string { return harness.Wire(r.backend.Traces(), r.backend.Logs()) }

func spansByID(spans []ptrace.Span) map[string]ptrace.Span {
	byID := map[string]ptrace.Span{}
	for _, span := range spans {
		byID[span.SpanID().String()] = span
	}
	return byID
}

func TestCapturesGetTheirDecisionAndStatus(t *testing.T) {
	r := startRoute(t, "connector.yaml", inStep)
	r.eachCapture(t, func(t *testing.T, capture harness.Capture) {
		sent := harness.Spans(capture.Traces)
		require.Equal(t, harness.SpanIDs(sent), harness.SpanIDs(r.backend.Spans()))
		require.Len(t, r.backend.Records(), capture.Logs.LogRecordCount())

		before, after := spansByID(sent), spansByID(r.backend.Spans())
		for _, want := range capture.Expect.Spans {
			was, span := before[want.ID], after[want.ID]
			attrs, name := span.Attributes(), span.Name()+" "+want.ID
			assert.Equal(t, want.Decision, harness.Text(attrs, "guardrail.decision"), name)
			assert.Equal(t, want.DryRun, harness.Text(attrs, "guardrail.dry_run") == "true", name)
			assert.Equal(t, expectedStatus(want.Decision, was), span.Status().Code(), name)
			if want.Decision == "deny" {
				assert.NotEmpty(t, span.Status().Message(), name)
				for _, key := range []string{"guardrail.emitter", "guardrail.category", "guardrail.severity", "error.type"} {
					assert.NotEmpty(t, harness.Text(attrs, key), "%s of %s", key, name)
				}
			}
		}
	})
}

func expectedStatus(decision string, sent ptrace.Span) ptrace.StatusCode {
	switch decision {
	case "deny":
		return ptrace.StatusCodeError
	case "allow", "mask", "warn":
		// An injection check looks the same whether or not it refused the call.
		if sent.Status().Code() == ptrace.StatusCodeUnset && !strings.HasSuffix(sent.Name(), "injection_check") {
			return ptrace.StatusCodeOk
		}
	}
	return sent.Status().Code()
}

func TestCapturesLeakNothing(t *testing.T) {
	r := startRoute(t, "connector.yaml", inStep)
	r.eachCapture(t, func(t *testing.T, capture harness.Capture) {
		require.NotEmpty(t, r.exported())
		assert.Empty(t, capture.Expect.Leaked(r.exported()))
	})
}

func TestScrubbingKeepsWhatIsHarmless(t *testing.T) {
	r := startRoute(t, "connector.yaml", inStep+`
processors:
  guardrail: {masking: {evidence: {action: scrub, max_bytes: 0}}}`)
	r.eachCapture(t, func(t *testing.T, capture harness.Capture) {
		exported := r.exported()
		assert.Empty(t, capture.Expect.Leaked(exported))
		for _, text := range capture.Expect.Keep {
			assert.True(t, strings.Contains(exported, text), "lost %q", text)
		}
		after := spansByID(r.backend.Spans())
		for _, span := range harness.Spans(capture.Traces) {
			attrs := after[span.SpanID().String()].Attributes()
			for key, was := range span.Attributes().All() {
				now, kept := attrs.Get(key)
				if !kept {
					now, kept = attrs.Get(strings.Replace(key, "guardrail.", "guardrail.original.", 1))
				}
				if assert.True(t, kept, "lost %s", key) && isJSONContainer(was.Str()) {
					assert.True(t, isJSONContainer(now.Str()), "%s is no longer JSON: %s", key, now.Str())
				}
			}
		}
	})
}

func isJSONContainer(text string) bool {
	return strings.IndexAny(text, "{[") == 0 && json.Valid([]byte(text))
}

func TestSecondCollectorChangesNothing(t *testing.T) {
	r := startRoute(t, "connector.yaml", inStep)
	r.eachCapture(t, func(t *testing.T, _ harness.Capture) {
		traces, logs := r.backend.Traces(), r.backend.Logs()
		r.backend.Reset()
		for _, batch := range traces {
			r.SendTraces(t, batch)
		}
		for _, batch := range logs {
			r.SendLogs(t, batch)
		}
		assert.Equal(t, harness.Wire(traces, logs), r.exported())
	})
}

func TestEveryRouteSendsOnlyMaskedDenials(t *testing.T) {
	for _, example := range []string{"connector.yaml", "filter.yaml", "filter-legacy.yaml"} {
		t.Run(example, func(t *testing.T) {
			r := startRoute(t, example, inStep)
			r.eachCapture(t, func(t *testing.T, capture harness.Capture) {
				require.Len(t, r.backend.Spans(), capture.Traces.SpanCount())
				require.Equal(t, capture.Expect.Denied(), harness.SpanIDs(r.siem.Spans()))
				assert.Empty(t, capture.Expect.Leaked(harness.Wire(r.siem.Traces(), nil)))
				masked := spansByID(r.backend.Spans())
				for id, span := range spansByID(r.siem.Spans()) {
					assert.Equal(t, masked[id].Attributes().AsRaw(), span.Attributes().AsRaw())
				}
			})
		})
	}
}

func TestContainerConfigurationDoesTheJob(t *testing.T) {
	r := startRoute(t, "container.yaml", "")
	capture := harness.LoadCapture(t, "forge")
	r.SendCapture(t, capture)
	require.NoError(t, r.Stop())

	assert.Len(t, r.backend.Spans(), capture.Traces.SpanCount())
	assert.Empty(t, capture.Expect.Leaked(r.exported()))
	assert.Equal(t, capture.Expect.Denied(), harness.SpanIDs(r.siem.Records()))
}

// eventsForBoth turns the connector example into one that sends the SIEM an ECS event for a denied span too.
const eventsForBoth = `
connectors:
  guardrail_siem: {format: ecs}
  guardrail_siem/records: {format: ecs}
service:
  pipelines:
    logs/siem: {receivers: [guardrail_siem, guardrail_siem/records]}
`

func TestCapturesOfAgents(t *testing.T) {
	capturetest.Run(t, harness.Path("testdata/agents"), func(t *testing.T, masking string) capturetest.Pipeline {
		r := startRoute(t, "connector.yaml", inStep+eventsForBoth+"processors: {guardrail: {masking: "+masking+"}}")
		return func(t *testing.T, sent capturetest.Telemetry) (capturetest.Telemetry, plog.Logs) {
			r.backend.Reset()
			r.siem.Reset()
			r.SendTraces(t, sent.Traces)
			r.SendLogs(t, sent.Logs)
			return capturetest.Join(r.backend.Traces(), r.backend.Logs()), capturetest.Join(nil, r.siem.Logs()).Logs
		}
	})
}
