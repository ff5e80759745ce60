package scan

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/keyformat"
)

var update = flag.Bool("update", false, "rewrite the tables in docs/reference/detectors.md")

func TestDocsAreCurrent(t *testing.T) {
	const path = "../../docs/reference/detectors.md"
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	current := string(page)
	for name, table := range map[string]string{"detectors": detectorTable(), "released formats": releasedTable(), "formats": formatTable()} {
		start := "<!-- generated: " + name + " -->\n"
		part := regexp.MustCompile(`(?s)` + start + `.*?<!-- end -->`)
		require.Regexp(t, part, current)
		current = part.ReplaceAllLiteralString(current, start+table+"<!-- end -->")
	}
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(current), 0o600))
		return
	}
	require.Equal(t, current, string(page), "run: make generate")
}

func detectorTable() string {
	var rows []string
	for _, d := range builtIn.types[Image+1:] {
		if d.Finds != "" {
			group := ""
			if d.Group != "" {
				group = asCode(d.Group)
			}
			rows = append(rows, tableRow(asCode(d.Name), d.Finds, group))
		}
	}
	return sortedTable(rows, "Name", "Finds", "Group")
}

func formatTable() string {
	trusts := map[keyformat.Trust]string{keyformat.Weak: "weak", keyformat.Distinctive: "distinctive", keyformat.Address: "address"}
	var rows []string
	for _, f := range keyformat.Formats {
		prefixes := "none"
		if f.Prefixes != "" {
			prefixes = asCode(strings.Fields(f.Prefixes)...)
		}
		rows = append(rows, tableRow(asCode(f.Name), prefixes, asCode(f.Recipe), trusts[f.Trust]))
	}
	return fmt.Sprintf("These are %d formats. With the %d above, there are %d.\n\n", len(rows), len(keyformat.Released), len(rows)+len(keyformat.Released)) +
		sortedTable(rows, "Name", "Prefixes", "Then", "Kind")
}

func releasedTable() string {
	var rows []string
	for _, f := range keyformat.Released {
		rows = append(rows, tableRow(asCode(f.Name), describe(f)))
	}
	return sortedTable(rows, "Name", "Finds")
}

func asCode(words ...string) string { return "`" + strings.Join(words, "`, `") + "`" }

func tableRow(cells ...string) string {
	for i, cell := range cells {
		cells[i] = strings.ReplaceAll(cell, "|", `\|`)
	}
	return "| " + strings.Join(cells, " | ") + " |\n"
}

func sortedTable(rows []string, headings ...string) string {
	slices.Sort(rows)
	return tableRow(headings...) + strings.Repeat("|---", len(headings)) + "|\n" + strings.Join(rows, "")
}

func describe(f keyformat.ReleasedFormat) string {
	text := f.Shape
	switch {
	case f.Exact:
		text = fmt.Sprintf("exactly %d characters, near %s", f.Least, asCode(f.Near...))
	case f.Shape == "":
		text = fmt.Sprintf("%d or more characters", f.Least)
	}
	if f.Infix != "" {
		text += " with " + asCode(f.Infix)
	}
	if f.Prefixes != nil {
		text = asCode(f.Prefixes...) + ", then " + text
	}
	if f.After != "" && f.Shape == "" {
		text += " after " + asCode(f.After)
	}
	return text
}
