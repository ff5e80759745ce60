package scan

import (
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// TestMain seeds rapid. -rapid.seed and -rapid.checks on the command line still win.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "2000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var planted = func() []string {
	all := []string{
		"ines@example.org", "4539 0000 1234 5676", "4539000012345676", "4539\u00a00000\u00a01234\u00a05676", "512-44-7093",
		"DE89 3704 0044 0532 0130 00", "+44 20 7946 0958", "(415) 555-0132", "password=«Zq7!plumTree»", `"api_key": "«Zq7 \"plum\" tree»"`,
		"'password': '«Zq7 plum tree»'", "postgres://app:«Zq7plumTree»@db", "Authorization: Bearer «Zq7plumTree»",
		"-----BEGIN PRIVATE KEY-----\n" + key("MIIE", 60, chars.Base64) + "\n" + key("", 64, chars.Base64) + "\n-----END PRIVATE KEY-----",
	}
	for _, name := range slices.Sorted(maps.Keys(sampleKeys)) {
		all = append(all, sampleKeys[name]...)
	}
	return all
}()

var prose = rapid.Custom(func(t *rapid.T) string {
	words := []string{
		"the", "kettle", "naïve", "宛先は", "😀", "\n", "\t", `"quoted"`, `5"`, "it's", `C:\dir\`, "50%", "a/b", "<b>", "x=y", "note:", "{", "]",
		"1,299.00.", "2026-03-14,", "https://example.com/a?b=c&d=e", "550e8400-e29b-41d4-a716-446655440000,", "[REDACTED:email]", "max_tokens=4096,",
		key("iVBORw0KGgo", 80, chars.Base64), key("", 600, chars.Alnum), key("", 40, chars.Digits|chars.LowerHex), "2026-03-14T08:15:42Z",
	}
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(words), 0, 12).Draw(t, "words"), " ")
})

func jsonString(text string) string {
	data, _ := json.Marshal(text)
	return string(data)
}

// escapedString writes a JSON string in which every character that escape picks is \uXXXX.
func escapedString(text string, escape func(rune) bool) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case escape(r):
			for _, unit := range utf16.Encode([]rune{r}) {
				fmt.Fprintf(&out, `\u%04x`, unit)
			}
		case r == '<' || r == '>' || r == '&':
			out.WriteRune(r)
		default:
			quoted := jsonString(string(r))
			out.WriteString(quoted[1 : len(quoted)-1])
		}
	}
	return `"` + out.String() + `"`
}

// wrappers write text as Go, Python, PHP and .NET write JSON, with every character escaped, and into a URL.
var wrappers = []func(string) string{
	func(s string) string { return `{"content":` + jsonString(s) + `,"n":1}` },
	func(s string) string {
		return `[{"role": "user", "text": ` + escapedString(s, func(r rune) bool { return r > '~' }) + `}]`
	},
	func(s string) string { return "[\n  " + strings.ReplaceAll(jsonString(s), "/", `\/`) + "\n]" },
	func(s string) string {
		return `{"a":` + escapedString(s, func(r rune) bool { return r > '~' || strings.ContainsRune(`"'+<>&`, r) }) + `}`
	},
	func(s string) string { return `[` + escapedString(s, func(r rune) bool { return r != '\\' }) + `]` },
	func(s string) string {
		return "GET /search?q=" + strings.ReplaceAll(url.QueryEscape(s), "+", "%20") + " HTTP/1.1"
	},
}

func wrap(t *rapid.T, text string) string {
	for _, i := range rapid.SliceOfN(rapid.IntRange(0, len(wrappers)-1), 0, 3).Draw(t, "wrappers") {
		text = wrappers[i](text)
	}
	return text
}

// jsonLayers counts the strings that are JSON, at every depth.
func jsonLayers(text string) int {
	var value any
	if text == "" || !chars.OneOf(text[0], "{[") || json.Unmarshal([]byte(text), &value) != nil {
		return 0
	}
	var count func(any) int
	count = func(value any) (total int) {
		switch value := value.(type) {
		case string:
			return jsonLayers(value)
		case []any:
			for _, item := range value {
				total += count(item)
			}
		case map[string]any:
			return count(slices.Collect(maps.Values(value)))
		}
		return total
	}
	return 1 + count(value)
}

func TestPlantedFindingNeverSurvives(t *testing.T) {
	s := newScanner(t, Options{})
	rapid.Check(t, func(t *rapid.T) {
		sample := markedSample(rapid.SampledFrom(planted).Draw(t, "planted"))
		_, value, _ := strings.Cut(sample, "«")
		value, _, _ = strings.Cut(value, "»")
		gap := rapid.SampledFrom([]string{" ", "\n", "\t", "\r\n", "、"})
		text := wrap(t, "Hi "+prose.Draw(t, "before")+gap.Draw(t, "gap")+unmark.Replace(sample)+gap.Draw(t, "gap")+prose.Draw(t, "after"))

		got := masked(s, text)
		value = chars.Unescape(value)
		require.NotContains(t, chars.Unescape(got), value[:min(len(value), 9)], text)
		require.NotContains(t, chars.Unescape(got), value[len(value)-6:], text)
		require.Equal(t, jsonLayers(text), jsonLayers(got), "JSON stays JSON: %s", got)
		require.Equal(t, got, masked(s, got), "a second pass changes nothing")
	})
}

// Fragments of findings, escapes and JSON, run together, reach corners that no sentence does.
func TestJSONSurvivesAnyMixOfFragments(t *testing.T) {
	s := newScanner(t, Options{Enable: []string{"ip_address"}})
	fragments := append(strings.Fields(`1 - . ( + @ a n u \ " ' : = % %40 %22 %5C \u0040 \u0022 \/ :// \n ] [ { } , ; & < é $ e5
		password password= password=' "password":" cookie: value [REDACTED] 4539000012345676 415-555-0132 1.2.3.4 ines@example.org ;base64,
		| - -- -p -u mysql curl echo sudo -S kind: Secret data: IDENTIFIED BY AUTH VALUES delta content ("  </ > &amp; &#64; :5432: ： ４ cvv`),
		" ", "\n", "Bearer ", "-----BEGIN PRIVATE KEY-----MIIE", "-----END PRIVATE KEY-----", jwt)
	mix := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(fragments), 1, 8), func(parts []string) string { return jsonString(strings.Join(parts, "")) })
	rapid.Check(t, func(t *rapid.T) {
		document := `{` + mix.Draw(t, "key") + `:` + mix.Draw(t, "value") + `,"b":[` + mix.Draw(t, "item") + `,4539000012345676]}`
		require.GreaterOrEqual(t, jsonLayers(masked(s, document)), 1)
		require.GreaterOrEqual(t, jsonLayers(masked(s, rapid.SampledFrom(wrappers[:4]).Draw(t, "wrapper")(document))), 2)
	})
}

func TestCleanTextIsUnchanged(t *testing.T) {
	s := newScanner(t, Options{Enable: []string{"ip_address"}})
	rapid.Check(t, func(t *rapid.T) {
		text := wrap(t, prose.Draw(t, "text"))
		require.Equal(t, text, masked(s, text))
	})
}

func TestCleanTextAllocatesNothing(t *testing.T) {
	s := newScanner(t, patterns(`EMP-\d{6}`))
	text := strings.Repeat(`{"role":"user","content":"see https://x.test/a%20b?token=$T on 2026-03-14 08:15, \u003cb\u003e order 4539000012345677, `+
		`Basic training @ home\n`+key("", 40, chars.Hex)+` password: str"}`, 50)
	require.Empty(t, s.Find(text, defaultMode))
	assert.Zero(t, testing.AllocsPerRun(10, func() { s.Find(text, defaultMode) }))
}

func FuzzScan(f *testing.F) {
	for _, sample := range planted {
		f.Add(unmark.Replace(sample), "")
		f.Add("x", unmark.Replace(sample))
	}
	s := newScanner(f, Options{Enable: []string{"ip_address"}})
	own := newScanner(f, patterns(`EMP-\S+`, `\d{4}`))
	f.Fuzz(func(t *testing.T, text, next string) {
		document := `{"a":` + jsonString(text) + `,"b":[` + jsonString(next) + `,7]}`
		for _, input := range []string{text, document, wrappers[0](document)} {
			for _, scanner := range []*Scanner{s, own} {
				end := 0
				for _, found := range scanner.Find(input, Mode{MaxImage: 64, Field: FieldNamed(next)}) {
					require.True(t, end <= found.Start && found.Start < found.End && found.End <= len(input), "%+v in %q", found, input)
					end = found.End
				}
			}
			if got := masked(s, input); jsonLayers(input) > 0 {
				require.True(t, json.Valid([]byte(got)), "%s became %s", input, got)
			}
		}
		var outer struct{ Content string }
		require.NoError(t, json.Unmarshal([]byte(masked(s, wrappers[0](document))), &outer))
		require.True(t, json.Valid([]byte(outer.Content)), "inner JSON %s became %s", document, outer.Content)
	})
}
