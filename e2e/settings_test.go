package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func TestWrongSettingStopsTheCollectorAndIsNamed(t *testing.T) {
	refused := func(overlay string, mentions ...string) {
		t.Helper()
		collector, err := harness.Launch(t.TempDir(), harness.Config{File: "examples/local.yaml", Overlay: overlay})
		if err == nil {
			collector.Kill()
		}
		require.ErrorContains(t, err, "exit status 1", overlay)
		for _, word := range mentions {
			assert.ErrorContains(t, err, word)
		}
	}
	processor := func(settings string) string { return "processors: {guardrail: {" + settings + "}}" }

	refused(processor(`maskin: {}`), "maskin")
	refused(processor(`masking: {content: {action: shred}}`), "content", "action", "shred", "scrub", "drop", "keep")
	refused(processor(`masking: {detectors: {disable: [fax]}}`), "disable", "fax", "phone")
	refused(processor(`masking: {patterns: [{name: badge, regex: "EMP-("}]}`), "patterns", "EMP-(")
	refused(processor(`masking: {replacement: hmac, hmac_key: "${env:UNSET_KEY}"}`), "hmac_key")
	refused(processor(`rules: [{condition: "span.nope ==", decision: deny}]`), "rules", "condition")
	refused(processor(`policies: [{name: clinic, condition: "true", masking: {unknown: {action: burn}}}]`), "clinic", "burn", "scrub", "drop")
	refused(`connectors: {guardrail_siem: {format: leef}}`, "format", "leef", "ocsf", "ecs", "cef")
	refused(`connectors: {guardrail_siem: {decisions: [blocked]}}`, "decisions", "blocked", "deny")
}
