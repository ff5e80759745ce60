package cli

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const twoProcessors = `processors:
  batch:
  guardrail:
  guardrail/plain:
    masking: {replacement: plain}
`

func TestConfigAsPeopleSaveIt(t *testing.T) {
	t.Setenv("STAFF", "café")
	const config = `processors:
  guardrail/staff:
    masking:
      patterns: [{name: staff, regex: 'é-${env:STAFF}$$'}]
exporters:
  otlp_http: {headers: {token: "${file:/only/on/the/host}"}}
`
	for name, form := range savedForms(t, config) {
		assert.Contains(t, outputOf(t, noteLine("a", "ask é-café"), "--config", saved(t, form)), "note = ask [REDACTED:staff]\n", name)
	}
}

func TestChoosingAndMergingConfigs(t *testing.T) {
	input, config := noteLine("a", address), saved(t, twoProcessors)
	assert.Contains(t, outputOf(t, input, "--config", config, "--processor", "guardrail"), "= [REDACTED:email]\n")
	assert.Contains(t, outputOf(t, input, "--config", config, "--processor", "guardrail/plain"), "= [REDACTED]\n")

	key := saved(t, "0123456789abcdef")
	assert.Regexp(t, `= \[REDACTED:email:[0-9a-f]{16}\]`, outputOf(t, input, "--config", config, "--processor", "guardrail",
		"--config", "yaml:processors::guardrail::masking: {replacement: hmac, hmac_key: '${file:"+key+"}'}"))
}

func TestWrongFlagsAndSettings(t *testing.T) {
	f := func(message string, args ...string) {
		t.Helper()
		r := runOn(t, System{StdinIsTerminal: len(args) == 0}, args...)
		assert.Equal(t, exitUsage, r.status)
		assert.Empty(t, r.stdout)
		assert.Contains(t, r.stderr, message)
	}
	config := func(text string) string { return "--config=" + saved(t, text) }
	f("no input")
	f("not defined: -colour", "--colour")
	f("--raw does not go with --json", "--raw", "--json")
	f("--report does not go with --json", "--report", "r.html", "--json")
	f("name a file, such as report.html", "--report", "--raw")
	f("--report: missing/r.html: ", "--report", "missing/r.html")
	f("--processor needs --config", "--processor", "guardrail")
	f("0 is not between 1 and", "--max-request-mib=0")
	f("missing.yaml: ", "--config", "missing.yaml")
	f("choose one with --processor: guardrail, guardrail/plain\n", config(twoProcessors))
	f(`"batch" is not one of guardrail, guardrail/plain`, config(twoProcessors), "--processor=batch")
	f(`has no "guardrail" under "processors"`, config("receivers:\n  otlp:\n"))
	f("it is empty", config("\n"))
	f("which is a YAML map", config("- a\n"))
	f("yaml: line 2: found character that cannot start any token, such as a tab", config("processors:\n\tguardrail:\n"))
	f("line 2 is not UTF-8", config("processors:\n# caf\xe9\n"))
	f(`processors::guardrail: masking.scope: "some" is not one of all, ai`, config("processors: {guardrail: {masking: {scope: some}}}"))
	f("invalid keys: maskng", config("processors: {guardrail: {maskng: {scope: ai}}}"))
}

func TestHelpGoesToStandardOutput(t *testing.T) {
	assert.Equal(t, usage, outputOf(t, "", "--help"))
}

func TestEnvironmentAppliesAndIsReportedOnce(t *testing.T) {
	t.Setenv("OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT", "false")
	t.Setenv("OPENINFERENCE_HIDE_OUTPUTS", "perhaps")
	r := runWith(t, tracesLine(span(1, 0, "chat", attributes("gen_ai.input.messages", "hello"))),
		"--config", saved(t, "processors: {guardrail: {attributes: {team: 'a${env:GUARDRAIL_UNSET}'}}}"))
	assert.Equal(t, exitOK, r.status)
	assert.Contains(t, r.stdout, "dropped gen_ai.input.messages (5 bytes)")
	for _, variable := range []string{"OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT", "OPENINFERENCE_HIDE_OUTPUTS", "GUARDRAIL_UNSET"} {
		assert.Equal(t, 1, strings.Count(r.stderr, variable), r.stderr)
	}
}

func TestManualsExampleIsTrue(t *testing.T) {
	manual, err := os.ReadFile("../../../../docs/preview.md")
	require.NoError(t, err)
	block := func(language string) string {
		match := regexp.MustCompile("(?s)```" + language + "\n(.*?)```").FindSubmatch(manual)
		require.NotNil(t, match, language)
		return string(match[1])
	}
	output := outputOf(t, "", "--config", saved(t, block("yaml")), "../../../../testdata/captures/forge.json")
	for part := range strings.SplitSeq(block("text"), "...\n") {
		assert.Contains(t, output, part)
	}
}

func TestNoBreakSpaceIsNamed(t *testing.T) {
	f := func(config, place string) {
		t.Helper()
		r := runWith(t, noteLine("a", ""), "--config", saved(t, strings.ReplaceAll(config, "~", "\u00a0")))
		if place == "" {
			assert.Empty(t, r.stderr)
		} else {
			assert.Contains(t, r.stderr, place+": a no-break space (U+00A0) stands where YAML needs a plain space")
		}
	}
	f("processors:\n~~guardrail:\n", "line 2, column 1")
	f("processors:\n  guardrail:\n    masking:\n      scope:~ai\n", "line 4, column 13")
	f("processors:\n  guardrail:\n    masking:\n      scope: ai~\r\n", "line 4, column 16")
	f("processors:\n  guardrail: {masking: {scope: ai,~replacement: plain}}\n", "line 2, column 35")
	// This one loads, and the setting is lost.
	f("processors:\n  guardrail:\n~   masking: {scope: ai}\n", "line 3, column 1")
	f("#~note\nprocessors:\n  guardrail:\n    attributes: {a: 10~km, b: 'it''s:~', c: \"\\\":~\"} # so:~\n", "")
}

func TestStartUpWarningsAreShownOnce(t *testing.T) {
	r := runWith(t, noteLine("a", ""), withSettings("{masking: {hmac_key: sixteen bytes or more}}"))
	assert.Regexp(t, `^guardrail-preview: warning: .*hmac_key.*\n$`, r.stderr)
}
