package policy

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var update = flag.Bool("update", false, "rewrite the generated part of docs/reference/harmless-keys.md")

func TestDocsAreCurrent(t *testing.T) {
	const path, start = "../../docs/reference/harmless-keys.md", "<!-- generated: labels -->\n"
	old, err := os.ReadFile(path)
	require.NoError(t, err)
	current, _, found := strings.Cut(string(old), start)
	require.True(t, found)
	current += start
	for _, group := range standardLabels {
		current += "## " + group.topic + "\n\n`" + strings.Join(strings.Fields(group.keys), "`, `") + "`\n\n"
	}
	current += "<!-- end -->\n"
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(current), 0o644))
		return
	}
	assert.Equal(t, current, string(old), "run: make generate")
}
