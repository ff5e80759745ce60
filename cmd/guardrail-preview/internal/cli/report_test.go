package cli

import (
	"fmt"
	"html"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func reportOf(t *testing.T, input string, args ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "report.html")
	r := runWith(t, input, append(args, "--report", path)...)
	require.Equal(t, exitOK, r.status, r.stderr)
	require.True(t, strings.HasSuffix(r.stdout, "Wrote "+path+"\n"), r.stdout)
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(page)
}

var (
	unseen    = regexp.MustCompile(`(?s)<svg.*?</svg>|<style>.*?</style>|</?(mark|i)>`)
	otherTags = regexp.MustCompile(`<[^>]*>`)
)

// visible returns the text of a page, or of its section with this id.
func visible(t *testing.T, page, id string) string {
	t.Helper()
	if id != "" {
		_, rest, found := strings.Cut(page, `<section id="`+id+`">`)
		require.True(t, found, id)
		page, _, _ = strings.Cut(rest, "</section>")
	}
	return html.UnescapeString(strings.Join(strings.Fields(otherTags.ReplaceAllString(unseen.ReplaceAllString(page, ""), " ")), " "))
}

func fromService(service, line string) string {
	return strings.Replace(line, `"shop"`, quoted(service), 1)
}

func inTrace(id int, line string) string {
	return strings.ReplaceAll(line, traceID, fmt.Sprintf("%032x", id))
}

// oneBatch joins the resources of several lines of traces.
func oneBatch(lines ...string) string {
	return strings.ReplaceAll(strings.Join(lines, ""), "]}\n"+`{"resourceSpans":[`, ",")
}

func TestReportCountsByDetectorAndService(t *testing.T) {
	page := reportOf(t, oneBatch(deniedTrace(), fromService("bank", inTrace(2, noteLine("a", address+" "+card+" ines@example.org")))))
	assert.Contains(t, visible(t, page, ""), "4 spans 1 denial 4 findings masked 1 value dropped")
	assert.Equal(t, "Findings by detector masked email 3 credit_card 1", visible(t, page, "detectors"))
	assert.Equal(t, "Findings by service masked bank 3 email 2, credit_card 1 shop 1 email 1", visible(t, page, "findings-by-service"))
	assert.Equal(t, "Verdicts deny 1", visible(t, page, "verdicts"))
	assert.Equal(t, "Verdicts by service deny shop 1", visible(t, page, "verdicts-by-service"))
	traces := visible(t, page, "traces")
	assert.Contains(t, traces, "guardrail.input deny pii (pii) status → ERROR")
	assert.Contains(t, traces, "dropped forge.guardrail.evidence (8 B)")
	assert.Contains(t, page, "to <mark>[REDACTED:email]</mark>")
}

func TestReportJoinsATraceOverRequests(t *testing.T) {
	page := reportOf(t, tracesLine(span(2, 1, "child"))+tracesLine(span(1, 0, "root")))
	assert.Equal(t, 1, strings.Count(page, "<details"))
	assert.Regexp(t, `(?s)class="d1"><div><b>root.*class="d2"><div><b>child`, page)
}

// everywhere has the address in each place that the page takes text from, but the dropped evidence.
func everywhere(text string) string {
	attrs := attributes("note", text, "gen_ai.prompt", text, "key."+text, "x", "to."+text, address)
	verdict := attributes("ai_tool_guard.decision.verdict", "deny", "ai_tool_guard.decision.reason", text, "ai_tool_guard.decision.matched_rules", text)
	scope := `"scope":{"name":` + quoted(text) + `,` + attrs + `},`
	traces := tracesLine(span(1, 0, text, attrs, `"events":[{"name":`+quoted(text)+`,`+attrs+`}]`, `"status":{"message":`+quoted(text)+`}`), span(2, 1, "check", verdict))
	return fromService(text, strings.Replace(traces, `"spans"`, scope+`"spans"`, 1)) +
		strings.Replace(logsLine(`"eventName":`+quoted(text)+`,"severityText":`+quoted(text)+`,"body":{"stringValue":`+quoted(text)+`},`+attrs), `"logRecords"`, scope+`"logRecords"`, 1) +
		metricsLine(text, text, address)
}

func TestReportShowsNoRawFinding(t *testing.T) {
	for _, settings := range []string{
		"{}",
		"{masking: {replacement: none}}",
		"{masking: {replacement: plain, replacements: {email: none}}}",
		"{masking: {replacement: none, content: {max_bytes: 16}}}",
		"{masking: {scope: ai, content: {action: keep, max_bytes: 16}, keys: [{match: note, action: keep}]}}",
		"{policies: [{name: trial, condition: 'true', masking: {replacement: none}}]}",
	} {
		page := reportOf(t, everywhere("write to "+address), withSettings(settings))
		assert.NotContains(t, page, "zoe", settings)
		assert.Contains(t, page, "write to <mark>[REDACTED:email]</mark>", settings)
	}
}

func TestReportTellsFindingsLeftInPlace(t *testing.T) {
	page := reportOf(t, tracesLine(span(1, 0, "a", attributes("both", address+" "+card, "card", card))), withSettings("{masking: {replacements: {email: none}}}"))
	assert.Contains(t, visible(t, page, ""), "1 finding would reach your backend")
	assert.Contains(t, visible(t, page, ""), "2 findings masked 1 finding left in place")
	assert.Contains(t, visible(t, page, "traces"), "left in place both = [REDACTED:email] [REDACTED:credit_card] masked card = [REDACTED:credit_card]")
	assert.Contains(t, page, `<p class="notice warn">warning: `)
}

func TestReportShowsRawAndDroppedTextOnlyWhenAsked(t *testing.T) {
	input, settings := deniedTrace()+tracesLine(span(9, 0, "chat", attributes("gen_ai.prompt", "my diary"))), withSettings("{masking: {content: {action: drop}}}")
	page, raw := reportOf(t, input, settings), reportOf(t, input, settings, "--raw")
	for _, text := range []string{address, "I am Zoe", "my diary", "holds raw values"} {
		assert.NotContains(t, page, text)
		assert.Contains(t, raw, text)
	}
}

func TestUnclassifiedKeysComeLargestFirstWithLinesThatClassThem(t *testing.T) {
	input := tracesLine(span(1, 0, "chat", attributes(
		"acme.turn.0.answer", strings.Repeat("a", 30), "acme.turn.1.answer", strings.Repeat("b", 30), "acme.prompt", strings.Repeat("c", 50),
		`odd: "key" ${x}`, strings.Repeat("d", 40), "from:"+address, "eeee", address, "e", "acme.member_id", "m-1", "acme.owner_id", address, "exception.message", "timed out",
		"gen_ai.prompt", strings.Repeat("f", 99), "gen_ai.request.model", strings.Repeat("g", 99))))
	entries := func(page string) (lines []string) {
		for _, match := range regexp.MustCompile(`class="entry">(.*?)<`).FindAllStringSubmatch(page, -1) {
			lines = append(lines, html.UnescapeString(match[1]))
		}
		return lines
	}
	page := reportOf(t, input)
	require.Equal(t, []string{
		"- {match: acme.turn.*.answer, class: output}",
		"- {match: acme.prompt, class: input}",
		`- {match: "odd: \"key\" $${x}", class: input}`,
		"- {match: acme.owner_id, class: input}",
		`- {match: "from:*", class: input}`,
		"- {match: acme.member_id, class: identity}",
	}, entries(page))
	assert.Contains(t, visible(t, page, "keys"), "60 B 2 values")

	config := saved(t, "processors:\n  guardrail:\n    masking:\n      keys:\n        "+strings.Join(entries(page), "\n        "))
	assert.Contains(t, visible(t, reportOf(t, input, "--config", config), ""), "1 unclassified key ", "the one that is all finding")
}

func TestReportNamesThePolicies(t *testing.T) {
	prompt := tracesLine(span(1, 0, "chat", attributes("gen_ai.prompt", address)))
	page := reportOf(t, oneBatch(prompt, inTrace(2, fromService("clinic", prompt)), inTrace(3, fromService("bank", prompt))), withSettings(clinicPolicy))
	assert.Contains(t, visible(t, page, "policies"), "default 2 bank, shop strict 1 clinic")
	assert.Contains(t, visible(t, page, "traces"), "chat clinic policy strict 1 dropped")
	assert.NotContains(t, reportOf(t, prompt), `id="policies"`)
}

func TestReportStaysSmallAndKeepsALateDenial(t *testing.T) {
	const traces = 1500
	var input strings.Builder
	for i := range traces {
		pairs := []string{}
		for k := range 8 {
			pairs = append(pairs, fmt.Sprintf("k%dx%d", i, k), strings.Repeat(`<"">`, 6)+address+strings.Repeat(`<"">`, 6))
		}
		input.WriteString(inTrace(i+1, fromService(fmt.Sprint("service", i), tracesLine(span(1, 0, strings.Repeat("<", 300), attributes(pairs...))))))
	}
	input.WriteString(deniedTrace() + inTrace(traces+1, tracesLine(span(1, 0, "a", attributes("acme.late", strings.Repeat("x ", 500))))))
	page := reportOf(t, input.String())
	assert.Less(t, len(page), 4*mebibyte)
	assert.Contains(t, visible(t, page, "detectors"), "email 12,001")
	assert.Contains(t, visible(t, page, "traces"), "guardrail.input deny")
	assert.Contains(t, visible(t, page, "traces"), "counted above but not listed")
	assert.Contains(t, visible(t, page, "keys"), "Line for masking.keys acme.late")
}

func TestReportOverwritesOnlyAPage(t *testing.T) {
	input := noteLine("a", address)
	traffic, page := saved(t, input), saved(t, "<!DOCTYPE html>"+strings.Repeat("old ", mebibyte))
	r := runWith(t, input, "--report", traffic)
	assert.Equal(t, exitUsage, r.status)
	assert.Contains(t, r.stderr, "exists and is not an HTML page")
	assert.Contains(t, outputOf(t, "", traffic), "1 span")

	assert.Equal(t, exitIncomplete, runWith(t, input+"broken\n", "--report", page).status)
	written, err := os.ReadFile(page)
	require.NoError(t, err)
	assert.True(t, strings.HasSuffix(string(written), "</html>\n"))
	assert.Contains(t, string(written), "1 part of the input could not be read")
}

func TestReportShowsProgressOnATerminal(t *testing.T) {
	var clock time.Time
	sys := System{Stdout: io.Discard, StdoutIsTerminal: true, StderrIsTerminal: true, Now: func() time.Time { clock = clock.Add(time.Second); return clock }}
	assert.Contains(t, runOn(t, sys, saved(t, noteLine("a", "")), "--report", filepath.Join(t.TempDir(), "r.html")).stderr, "(100%)")
}

func TestChartNamesWhatDoesNotFit(t *testing.T) {
	var input strings.Builder
	for i := range 15 {
		input.WriteString(fromService(fmt.Sprintf("s%02d", i), noteLine("a", address)))
	}
	assert.Contains(t, visible(t, reportOf(t, input.String()), "findings-by-service"), "s10 1 email 1 4 others 4 s11 1, s12 1, s13 1, s14 1")
}
