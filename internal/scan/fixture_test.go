package scan

import (
	"hash/fnv"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

var defaultMode = Mode{MaxImage: 32000}

func newScanner(t testing.TB, options Options) *Scanner {
	d, err := Compile(options)
	require.NoError(t, err)
	return d.NewScanner()
}

// key invents a key, the same one for each prefix and length.
func key(prefix string, length int, alphabet chars.Set) string {
	seed := fnv.New64()
	seed.Write([]byte(prefix))
	random, members := rand.New(rand.NewPCG(seed.Sum64(), uint64(length))), alphabet.String()
	for range length {
		prefix += string(members[random.IntN(len(members))])
	}
	return prefix
}

func rewritten(s *Scanner, text string, mode Mode, replace func(Finding) string) string {
	var out strings.Builder
	done := 0
	for _, f := range s.Find(text, mode) {
		out.WriteString(text[done:f.Start] + f.Quote() + replace(f) + f.Quote())
		done = f.End
	}
	return out.String() + text[done:]
}

func masked(s *Scanner, text string) string {
	return rewritten(s, text, defaultMode, func(f Finding) string { return "[REDACTED:" + s.detectors.names[f.Kind] + "]" })
}

var unmark = strings.NewReplacer("«", "", "»", "")

func marked(s *Scanner, text string, mode Mode) string {
	return rewritten(s, text, mode, func(f Finding) string { return "«" + text[f.Start:f.End] + "»" })
}

// checkWith expects exactly the ranges in «» to be found, and nothing once they are masked.
func checkWith(t *testing.T, options Options, cases ...string) {
	t.Helper()
	s := newScanner(t, options)
	for _, want := range cases {
		text := unmark.Replace(want)
		if assert.Equal(t, want, marked(s, text, defaultMode)) {
			once := masked(s, text)
			assert.Equal(t, once, masked(s, once), "second pass")
		}
	}
}

func check(t *testing.T, cases ...string) {
	t.Helper()
	checkWith(t, Options{}, cases...)
}
