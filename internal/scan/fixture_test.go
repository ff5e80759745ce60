package scan

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

var defaultMode = Mode{MaxImage: 32000}

// compiled spares the tests compiling the same options again and again.
var compiled = map[string]*Detectors{}

func newScanner(t testing.TB, options Options) *Scanner {
	name := fmt.Sprintf("%#v", options)
	if compiled[name] == nil {
		d, err := Compile(options)
		require.NoError(t, err)
		compiled[name] = d
	}
	return compiled[name].NewScanner()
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
		checkCase(t, s, want)
	}
}

func checkCase(t *testing.T, s *Scanner, want string) bool {
	t.Helper()
	text := unmark.Replace(want)
	once := masked(s, text)
	return assert.Equal(t, want, marked(s, text, defaultMode)) && assert.Equal(t, once, masked(s, once), "second pass")
}

func check(t *testing.T, cases ...string) {
	t.Helper()
	checkWith(t, Options{}, cases...)
}

// checkInJSON is check for each case as it is, as a tool's result in a message, and in JSON inside that.
// Where every character that can be is escaped, the findings may differ, but nothing of them may be left.
func checkInJSON(t *testing.T, cases ...string) {
	t.Helper()
	s := newScanner(t, Options{})
	asResult := func(text string) string {
		return `{"role":"tool","response":` + escapedString(text, func(r rune) bool { return r < ' ' && r != '\n' && r != '\t' && r != '\r' }) + `,"id":"c1"}`
	}
	for _, want := range cases {
		if !checkCase(t, s, want) || !checkCase(t, s, asResult(want)) || !checkCase(t, s, asResult(asResult(want))) {
			continue
		}
		for _, wrapper := range []func(string) string{wrappers[0], wrappers[1], wrappers[2]} {
			got := chars.Unescape(masked(s, wrapper(unmark.Replace(want))))
			for _, part := range strings.Split(want, "«")[1:] {
				part, _, _ = strings.Cut(part, "»")
				if part = chars.Unescape(part); strings.Count(want, part) == 1 {
					assert.NotContains(t, got, part)
				}
			}
		}
	}
}
