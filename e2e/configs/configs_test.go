package configs

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestExamplesLoad(t *testing.T) { checkAll(t, examples(t), false) }

func TestSnippetsLoad(t *testing.T) { checkAll(t, snippets(t), false) }

// checkAll checks the sources that need the gateway's build, or else the others.
func checkAll(t *testing.T, sources []source, gateway bool) {
	for _, s := range sources {
		if s.needsGateway() == gateway {
			t.Run(s.name, func(t *testing.T) { assert.NoError(t, check(t, s)) })
		}
	}
}

func TestWrongSnippetsAreCaught(t *testing.T) {
	caught := func(text, mention string) {
		t.Helper()
		assert.ErrorContains(t, check(t, source{text: text, snippet: true}), mention)
	}
	caught(`processor: {guardrail: {}}`, "field processor not found")
	caught(`processors: {guardrail: {masking: {replacement: stars}}}`, "stars")
	caught(`processors: {guardrail: {rules: [{condition: "span.nope == 1", decision: deny}]}}`, "nope")
	caught(`connectors: {guardrail_siem: {format: leef}}`, "leef")
	caught(`exporters: {otlp_http/siem: {}}`, "endpoint")
	caught(`service: {pipelines: {metrics: {processors: [guardrail]}}}`, "not supported")
	caught(`connectors: [{gomod: `+ourModule+` v0.0.0}]`, "no manifest")
	caught(`{apiVersion: v1, kind: OpenTelemetryCollector, spec: {image: a, config: {processors: {guard: {}}}}}`, "guard")
}
