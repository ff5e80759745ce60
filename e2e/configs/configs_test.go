package configs

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"go.yaml.in/yaml/v3"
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

// Coding agents report their verdicts as log records, which a collector without a logs pipeline answers with 404.
func TestWhatTakesOTLPTracesTakesLogsToo(t *testing.T) {
	for _, s := range append(examples(t), snippets(t)...) {
		var c collectorConfig
		if yaml.Unmarshal([]byte(s.text), &c) != nil || len(c.Receivers) == 0 {
			continue
		}
		takes := map[string]bool{}
		for id, p := range c.Service.Pipelines {
			takes[typeOf(id)] = takes[typeOf(id)] || slices.Contains(p.Receivers, "otlp")
		}
		assert.False(t, takes["traces"] && !takes["logs"], "%s has no logs pipeline", s.name)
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
	caught(`service: {pipelines: {metrics: {exporters: [guardrail_siem]}}}`, "guardrail_siem")
	caught(`connectors: [{gomod: `+ourModule+` v0.0.0}]`, "no manifest")
}
