package dialect

import (
	"flag"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

var update = flag.Bool("update", false, "rewrite the generated parts of docs/reference/categories.md")

func TestDocsAreCurrent(t *testing.T) {
	const path = "../../docs/reference/categories.md"
	old, err := os.ReadFile(path)
	require.NoError(t, err)
	current := string(old)
	for name, table := range map[string]string{"severities": severityTable(), "hints": hintTable()} {
		start := "<!-- generated: " + name + " -->\n"
		require.Contains(t, current, start)
		current = regexp.MustCompile("(?s)"+start+".*?<!-- end -->").ReplaceAllLiteralString(current, start+table+"\n<!-- end -->")
	}
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(current), 0o644))
		return
	}
	assert.Equal(t, current, string(old), "run: make generate")
}

func severityTable() string {
	table := "| Category | `deny` | `approval` | `mask` | `warn` | `error` |\n|---|---|---|---|---|---|\n"
	for _, category := range decision.Categories {
		table += "| `" + string(category) + "` |"
		for _, d := range []decision.Decision{decision.Deny, decision.Approval, decision.Mask, decision.Warn, decision.Error} {
			table += " " + string(decision.DefaultSeverity(d, category)) + " |"
		}
		table += "\n"
	}
	return table
}

func hintTable() string {
	table := "| Category | A word of the name starts with |\n|---|---|\n"
	for _, row := range categoryHints {
		table += "| `" + string(row.category) + "` | `" + strings.Join(row.hints, "`, `") + "` |\n"
	}
	return table
}
