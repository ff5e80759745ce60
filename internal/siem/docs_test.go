package siem

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// manual returns the part of docs/reference/events.md between two markers.
func manual(t *testing.T, from, to string) string {
	t.Helper()
	page, err := os.ReadFile("../../docs/reference/events.md")
	require.NoError(t, err)
	_, rest, found := strings.Cut(string(page), from)
	require.True(t, found, from)
	part, _, _ := strings.Cut(rest, to)
	return part
}

func documentedDenial() Event {
	e := bareDenial()
	e.Verdict = decision.Verdict{
		Decision: decision.Deny, Emitter: "forge", Stage: decision.StageToolCall, Category: decision.PII,
		Severity: decision.High, Rules: []string{"ssn"}, Reason: "SSN in the arguments", Tool: "send_mail",
	}
	e.Operation, e.User, e.Session = "guardrail.tool_call", "u-17", "s-4"
	return e
}

func TestTheManualsExamplesAreWhatIsSent(t *testing.T) {
	assert.JSONEq(t, bodyJSON(t, write(OCSF, documentedDenial())), manual(t, "OCSF:\n\n```json\n", "```"))
	assert.JSONEq(t, bodyJSON(t, write(ECS, documentedDenial())), manual(t, "ECS:\n\n```json\n", "```"))
	assert.Equal(t, write(CEF, documentedDenial()).Body().Str(), manual(t, "CEF:\n\n```text\n", "\n```"))
}

func TestTheManualsFieldsExist(t *testing.T) {
	e := fullDenial()
	e.DryRun, e.CallID, e.Reason = true, "call-1", strings.Repeat("long ", maxField)
	columns := []map[string]string{flat(write(OCSF, e)), flat(write(ECS, e)), parseCEF(t, write(CEF, e)).fields}
	quoted, indexes := regexp.MustCompile("`(.*?)`"), strings.NewReplacer("[", ".", "]", "")

	for row := range strings.Lines(manual(t, "| Fact | OCSF | ECS | CEF |\n", "\n\n")) {
		for i, fields := range columns {
			for _, match := range quoted.FindAllStringSubmatch(strings.Split(row, "|")[2+i], -1) {
				name := indexes.Replace(match[1])
				holds := func(path string) bool { return strings.HasPrefix(path+".", name+".") }
				assert.True(t, slices.ContainsFunc(slices.Collect(maps.Keys(fields)), holds), name)
			}
		}
	}
}
