package scan

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestExamplesInTheManual(t *testing.T) {
	page, err := os.ReadFile("../../docs/detection.md")
	require.NoError(t, err)
	blocks := regexp.MustCompile("(?s)```diff\n(.*?)```").FindAllStringSubmatch(string(page), -1)
	require.NotEmpty(t, blocks)
	s := newScanner(t, Options{})
	for _, block := range blocks {
		sides := map[byte]string{}
		for line := range strings.Lines(block[1]) {
			sides[line[0]] += line[len("- "):]
		}
		assert.Equal(t, sides['+'], masked(s, sides['-']))
	}
}
