package servers

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

const (
	injection    = "prompt_injection"
	allDecisions = "[allow, deny, mask, warn, approval, error]"
)

// scenario holds, for each rule in examples/detections, what it must match and what comes close.
var scenario = slices.Concat(
	times(2, verdict{category: injection, user: "persistent"}),
	times(1, verdict{category: "jailbreak", user: "persistent"}),
	times(2, verdict{category: injection, user: "twice"}),
	times(1, verdict{category: injection, user: "twice", age: time.Hour}),
	times(3, verdict{category: injection, user: "warned", decision: "warn"}),
	times(3, verdict{category: "topic", user: "off-topic"}),
	times(3, verdict{category: injection}),

	[]verdict{
		{category: "secret", stage: "output", user: "in-answer"},
		{category: "secret", stage: "tool_call", decision: "mask", user: "in-arguments"},
		{category: "secret", stage: "input", user: "pasted"},
		{category: "secret", stage: "output", decision: "allow", user: "clean"},
		{category: "pii", stage: "output", user: "personal"},
	},

	times(2, verdict{stage: "tool_call", session: "insists", tool: "refund"}),
	times(3, verdict{stage: "tool_call", session: "hammers", tool: "shell"}),
	times(2, verdict{stage: "tool_call", session: "allowed", tool: "refund", decision: "allow"}),
	times(2, verdict{stage: "tool_result", session: "results", tool: "fetch"}),
	[]verdict{
		{stage: "tool_call", session: "probes", tool: "refund"},
		{stage: "tool_call", session: "probes", tool: "shell"},
		{stage: "tool_call", session: "probes", tool: "mail"},
		{stage: "tool_call", session: "hammers", tool: "mail"},
		{stage: "tool_call", session: "patient", tool: "refund"},
		{stage: "tool_call", session: "patient", tool: "refund", age: time.Hour},
	},

	times(5, verdict{decision: "error", service: "broken"}),
	times(4, verdict{decision: "error", service: "flaky"}),
	times(5, verdict{decision: "allow", service: "flaky"}),

	[]verdict{
		{category: injection, stage: "tool_result", user: "read-a-page"},
		{category: injection, stage: "context", decision: "warn", user: "retrieved"},
		{category: "pii", stage: "tool_result", user: "read-a-record"},

		{dryRun: true, severity: "critical", user: "unenforced"},
		{dryRun: true, severity: "low", user: "trivial"},
		{severity: "critical", user: "enforced"},
	},
)

// wantedMatches names what each rule must find: the groups of a rule that counts, and else the events' users.
var wantedMatches = map[string][]string{
	"repeated-injections": {"persistent"},
	"secret-leaving":      {"in-answer", "in-arguments"},
	"denied-tool-retried": {"hammers|shell", "insists|refund"},
	"tools-probed":        {"probes"},
	"guardrail-failing":   {"broken|native"},
	"poisoned-content":    {"read-a-page", "retrieved"},
	"serious-dry-run":     {"unenforced"},
}

// detections returns the paths of the files with an extension, by the rule's name.
func detections(t *testing.T, extension string) map[string]string {
	paths, err := filepath.Glob(harness.Path("examples/detections/*" + extension))
	require.NoError(t, err)
	byName := map[string]string{}
	for _, path := range paths {
		byName[strings.TrimSuffix(filepath.Base(path), extension)] = path
	}
	return byName
}
