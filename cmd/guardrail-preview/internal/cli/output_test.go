package cli

import (
	"encoding/json"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
)

func deniedTrace() string {
	return tracesLine(
		span(3, 1, "answer", `"startTimeUnixNano":"3000","endTimeUnixNano":"1237567"`, attributes("note", "to "+address, "plain", "text")),
		span(2, 1, "guardrail.input", `"startTimeUnixNano":"2000"`, attributes("forge.guardrail.gate", "input",
			"forge.guardrail.decision", "blocked", "forge.guardrail.type", "pii", "forge.guardrail.evidence", "I am Zoe")),
		span(1, 0, "request", `"startTimeUnixNano":"1000"`))
}

func TestTreeShowsVerdictsStatusAndChanges(t *testing.T) {
	assert.Equal(t, `trace `+traceID+`  shop
└─ request
   ├─ guardrail.input  DENY pii (pii) [forge, input, high]  status unset → ERROR
   │     status  guardrail denied: pii (pii)
   │     dropped forge.guardrail.evidence (8 bytes)
   │     added   error.type = guardrail_denied
   └─ answer  1.23ms
         masked  note = to [REDACTED:email]

3 spans, 0 log records: 1 deny; 1 value masked, 1 dropped
`, outputOf(t, deniedTrace()))
}

func TestRawAndUntouchedValuesOnlyWhenAsked(t *testing.T) {
	raw := outputOf(t, deniedTrace(), "--raw")
	assert.Contains(t, raw, "  raw   to "+address+"\n")
	assert.Contains(t, raw, "  raw   I am Zoe\n")
	assert.NotContains(t, raw, "plain")

	all := outputOf(t, deniedTrace(), "-", "--all")
	assert.Contains(t, all, "kept    plain = text\n")
	assert.NotContains(t, all, address)
	assert.NotContains(t, all, "Zoe")
}

func TestEveryMaskedPlaceIsListed(t *testing.T) {
	attrs := attributes("to", address)
	input := `{"resourceSpans":[{"resource":{` + attrs + `},"scopeSpans":[{"scope":{"name":"lib",` + attrs + `},"spans":[` +
		span(1, 0, "mail "+address, attributes("twice", "clean", "twice", address), `"status":{"code":2,"message":"no `+address+`"}`,
			`"events":[{"name":"sent",`+attrs+`}]`, `"links":[{`+attrs+`}]`) + "]}]}]}\n" +
		logsLine(`"severityText":"INFO","timeUnixNano":"1000000000","body":{"kvlistValue":{"values":[{"key":"to","value":{"stringValue":"`+address+`"}}]}}`)
	assert.Equal(t, `resource
   masked  to = [REDACTED:email]

scope lib
   masked  to = [REDACTED:email]

trace `+traceID+`
└─ mail [REDACTED:email]  status ERROR
      masked  (name) = mail [REDACTED:email]
      masked  (status message) = no [REDACTED:email]
      masked  twice = [REDACTED:email]
      masked  event sent › to = [REDACTED:email]
      masked  link 1 › to = [REDACTED:email]

logs
└─ record  INFO, 1970-01-01T00:00:01.000Z
      masked  (body) = {to: "[REDACTED:email]"}

1 span, 1 log record: no verdicts; 8 values masked, 0 dropped
`, outputOf(t, input))
}

func TestNaNIsNoChange(t *testing.T) {
	input := tracesLine(span(1, 0, "a", `"attributes":[{"key":"score","value":{"doubleValue":"NaN"}}]`))
	assert.Contains(t, outputOf(t, input), "0 values masked")
}

func TestBrokenParentsLoseNoSpan(t *testing.T) {
	input := tracesLine(span(1, 2, "tail"), span(2, 3, "ping"), span(3, 2, "pong"), span(4, 4, "self"), span(5, 9, "orphan"), span(5, 5, "twin"))
	assert.Contains(t, outputOf(t, input), `
├─ ping  its parents form a loop
│  ├─ tail
│  └─ pong
├─ self  its parents form a loop
└─ orphan  parent 0000000000000009 is not in this request
   └─ twin

6 spans`)
}

func TestDeepTreeStopsMovingRight(t *testing.T) {
	const depth = 20000
	spans := make([]string, depth)
	for i := range spans {
		spans[i] = span(i+1, i, "step")
	}
	lines := strings.Split(outputOf(t, tracesLine(spans...)), "\n")
	assert.Equal(t, strings.Repeat("   ", diff.DeepestIndent-1)+fmt.Sprint("└─ step  depth ", depth), lines[depth])
}

func TestTextNeverControlsTheTerminal(t *testing.T) {
	const noisy = "\x1b[2J\r\n\a\x7f\u009b\u202e\U000e0001 日本語 "
	attrs := attributes(noisy, noisy+address, "guardrail.decision", "deny", "guardrail.emitter", noisy, "guardrail.reason", noisy)
	input := strings.Replace(tracesLine(span(1, 0, noisy, attrs, `"events":[{"name":`+quoted(noisy)+`,`+attrs+`}]`,
		`"status":{"message":`+quoted(noisy+"!")+`}`)), `"shop"`, quoted(noisy), 1) +
		logsLine(`"eventName":`+quoted(noisy)+`,"severityText":`+quoted(noisy)+`,"body":{"stringValue":`+quoted(noisy)+`}`)
	isControl := func(r rune) bool { return r != '\n' && !unicode.IsGraphic(r) }

	tree := outputOf(t, input, "--raw", "--all", "--full")
	assert.False(t, strings.ContainsFunc(tree, isControl), "%q", tree)
	assert.Contains(t, tree, `└─ \x1b[2J\r\n\a\x7f\u009b\u202e\U000e0001 日本語 `)

	lines := outputOf(t, input, "--json")
	assert.False(t, strings.ContainsFunc(lines, isControl), "%q", lines)
	first, _, _ := strings.Cut(lines, "\n")
	traces, err := (&ptrace.JSONUnmarshaler{}).UnmarshalTraces([]byte(first))
	require.NoError(t, err)
	assert.Equal(t, noisy, traces.ResourceSpans().At(0).ScopeSpans().At(0).Spans().At(0).Name())

	assert.Contains(t, runWith(t, "", "no\x1bfile").stderr, `no\x1bfile: `)
}

func TestColourOnlyOnATerminal(t *testing.T) {
	onTerminal := func(args ...string) string {
		return runOn(t, System{Stdin: strings.NewReader(deniedTrace()), StdoutIsTerminal: true}, args...).stdout
	}
	plain, coloured := outputOf(t, deniedTrace()), onTerminal()
	assert.Contains(t, coloured, "\x1b[1;31mDENY\x1b[0m")
	assert.Contains(t, coloured, "to \x1b[36m[REDACTED:email]\x1b[0m")
	assert.Equal(t, plain, regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(coloured, ""))
	assert.NotContains(t, onTerminal("--json"), "\x1b")
	t.Setenv("NO_COLOR", "1")
	assert.Equal(t, plain, onTerminal())
}

func TestLongValuesAreAbridgedAroundWhatWasMasked(t *testing.T) {
	filler := strings.Repeat("日本語 ", 100)
	input := noteLine("a", filler+address+filler)
	output := outputOf(t, input, "--raw")
	assert.Contains(t, output, "note = ⋯語 日本語 日本語 [REDACTED:email]日本語 日本語 日⋯\n")
	assert.Contains(t, output, "raw   ⋯語 日本語 日本語 "+address+"日本語 日本語 日⋯\n")
	assert.Contains(t, outputOf(t, input, "--full"), filler+"[REDACTED:email]"+filler)
	assert.Contains(t, outputOf(t, noteLine("a", strings.Repeat(address+" ", 10))), "= "+strings.Repeat("[REDACTED:email] ", 6)+" (and 4 more)\n")
}

func TestCapturesShowNothingPlanted(t *testing.T) {
	expectations, err := filepath.Glob("../../../../testdata/captures/*.expect.json")
	require.NoError(t, err)
	require.NotEmpty(t, expectations)
	for _, path := range expectations {
		t.Run(filepath.Base(path), func(t *testing.T) {
			content, err := os.ReadFile(path)
			require.NoError(t, err)
			var expected struct{ Planted []string }
			require.NoError(t, json.Unmarshal(content, &expected))
			capture := strings.TrimSuffix(path, ".expect.json") + ".json"
			tree, processed := outputOf(t, "", "--all", "--full", capture), outputOf(t, "", "--json", capture)
			page := html.UnescapeString(reportOf(t, "", withSettings("{masking: {replacement: none}}"), capture))
			for _, planted := range expected.Planted {
				assert.False(t, strings.Contains(tree+processed+page, planted), planted)
			}
			assert.Contains(t, outputOf(t, processed), "; 0 values masked, 0 dropped\n", "a second pass")
		})
	}
}

func TestMetricsAreMaskedAndMerged(t *testing.T) {
	input := metricsLine("mails", address, "ines@example.org", "nobody")
	assert.Equal(t, `metrics
└─ mails  3 points merged into 2
      masked  to = [REDACTED:email]

0 spans, 0 log records, 1 metric: no verdicts; 1 value masked, 0 dropped
`, outputOf(t, input))
	assert.Contains(t, outputOf(t, outputOf(t, input, "--json"), "--all"), "kept    to = [REDACTED:email]\n      kept    to = nobody\n")
}

func TestTreeNamesThePolicy(t *testing.T) {
	prompt := attributes("gen_ai.prompt", "hello")
	input := oneBatch(tracesLine(span(1, 0, "ask", prompt)), fromService("clinic", tracesLine(span(2, 1, "book", prompt))))
	assert.Contains(t, outputOf(t, input, withSettings(clinicPolicy)), `  shop  policy default
└─ ask
   └─ book  in clinic, policy strict
         dropped gen_ai.prompt (5 bytes)
`)
}

func TestFindingsLeftInPlaceAreListedMasked(t *testing.T) {
	input, none := noteLine("for "+address, address), withSettings("{masking: {replacement: none}}")
	r := runWith(t, input, none, "--all")
	assert.Equal(t, 1, strings.Count(r.stderr, "warning: "), r.stderr)
	assert.NotContains(t, r.stdout, address)
	assert.NotContains(t, r.stdout, "guardrail.masked")
	assert.Contains(t, r.stdout, "found   note = [REDACTED:email]\n")
	assert.Contains(t, r.stdout, "added   guardrail.found.count = 2\n")
	assert.Contains(t, r.stdout, "0 values masked, 0 dropped, 2 passed on with a finding\n")
	assert.Contains(t, runWith(t, input, none, "--json").stdout, address)
}

func TestKeysAreNeverPrintedRaw(t *testing.T) {
	input := tracesLine(span(1, 0, "a", attributes("gone", "x", "to:"+address, "sent")))
	assert.Contains(t, outputOf(t, input, withSettings("{masking: {keys: [{match: gone, action: drop}]}}")),
		"      dropped gone (1 byte)\n      masked  to:[REDACTED:email] = sent\n")
	assert.Contains(t, outputOf(t, input, withSettings("{masking: {unknown: {action: drop}}}")), "dropped to:[REDACTED:email] (4 bytes)\n")
}
