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
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

var update = flag.Bool("update", false, "rewrite the detector table in docs/reference/detectors.md")

func TestDocsAreCurrent(t *testing.T) {
	const path = "../../docs/reference/detectors.md"
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	part := regexp.MustCompile(`(?s)<!-- generated: detectors -->\n.*?<!-- end -->`)
	require.Regexp(t, part, string(page))
	current := part.ReplaceAllLiteralString(string(page), "<!-- generated: detectors -->\n"+detectorTable()+"<!-- end -->")
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(current), 0o600))
		return
	}
	require.Equal(t, current, string(page), "run: make generate")
}

func detectorTable() string {
	table := "| Name | Finds |\n|---|---|\n"
	for _, d := range slices.Backward(builtIn.types[Image+1 : secret.PrivateKey.Kind+1]) {
		table += fmt.Sprintf("| `%s` | %s |\n", d.Name, d.Finds)
	}
	for _, d := range builtIn.types[secret.PrivateKey.Kind+1:] {
		var shapes []string
		for _, f := range keyformat.Formats {
			if f.Name == d.Name {
				shapes = append(shapes, describe(f))
			}
		}
		table += fmt.Sprintf("| `%s` | %s |\n", d.Name, strings.Join(shapes, "; "))
	}
	return table
}

func describe(f keyformat.Format) string {
	code := func(words ...string) string { return "`" + strings.Join(words, "`, `") + "`" }
	text := f.Shape
	switch {
	case f.Exact:
		text = fmt.Sprintf("exactly %d characters, near %s", f.Least, code(f.Near...))
	case f.Shape == "":
		text = fmt.Sprintf("%d or more characters", f.Least)
	}
	if f.Infix != "" {
		text += " with " + code(f.Infix)
	}
	if f.Prefixes != nil {
		text = code(f.Prefixes...) + ", then " + text
	}
	if f.After != "" && f.Shape == "" {
		text += " after " + code(f.After)
	}
	return text
}
