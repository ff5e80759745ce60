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
)

var update = flag.Bool("update", false, "rewrite the detector table in docs/masking.md")

func TestDocsAreCurrent(t *testing.T) {
	const path = "../../docs/masking.md"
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
	for _, d := range slices.Backward(builtIn[Image+1 : firstFormat]) {
		table += fmt.Sprintf("| `%s` | %s |\n", d.name, d.finds)
	}
	for _, d := range builtIn[firstFormat:] {
		var shapes []string
		for _, f := range formats {
			if f.name == d.name {
				shapes = append(shapes, describe(f))
			}
		}
		table += fmt.Sprintf("| `%s` | %s |\n", d.name, strings.Join(shapes, "; "))
	}
	return table
}

func describe(f format) string {
	code := func(words ...string) string { return "`" + strings.Join(words, "`, `") + "`" }
	text := f.shape
	switch {
	case f.exact:
		text = fmt.Sprintf("exactly %d characters, near %s", f.least, code(f.near...))
	case f.shape == "":
		text = fmt.Sprintf("%d or more characters", f.least)
	}
	if f.infix != "" {
		text += " with " + code(f.infix)
	}
	if f.prefixes != nil {
		text = code(f.prefixes...) + ", then " + text
	}
	if f.after != "" && f.shape == "" {
		text += " after " + code(f.after)
	}
	return text
}
