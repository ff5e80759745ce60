package dialect

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func TestPatternsAgreeWithRegexp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`[ab]{0,6}`).Draw(t, "text")
		var trie patterns[string]
		var want, got []string
		for _, pattern := range rapid.SliceOf(rapid.StringMatching(`[ab*]{0,5}`)).Draw(t, "patterns") {
			trie.add(pattern, pattern)
			if regexp.MustCompile("^" + strings.ReplaceAll(pattern, "*", ".*") + "$").MatchString(text) {
				want = append(want, pattern)
			}
		}
		trie.visit(text, func(pattern string) { got = append(got, pattern) })
		require.ElementsMatch(t, want, got)
	})
}
