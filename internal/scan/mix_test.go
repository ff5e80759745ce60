package scan

import (
	"encoding/base64"
	"html"
	"net/url"
	"strings"
	"testing"
)

// assertSound holds what is true of any text: the ranges are in order, and JSON stays JSON at every layer.
func assertSound(t *testing.T, s *Scanner, text string) {
	t.Helper()
	document := `{"a":` + jsonString(text) + `,"b":[7]}`
	for layers, input := range []string{text, document, wrappers[0](document), wrappers[1](wrappers[0](document))} {
		for _, find := range []func(string, Mode) []Finding{s.Find, s.FindLearnt} {
			var out strings.Builder
			end := 0
			for _, f := range find(input, defaultMode) {
				if f.Start < end || f.End <= f.Start || f.End > len(input) {
					t.Fatalf("%+v is out of order in %q", f, input)
				}
				out.WriteString(input[end:f.Start] + f.Quote() + "[REDACTED]" + f.Quote())
				end = f.End
			}
			if got := out.String() + input[end:]; end > 0 && jsonLayers(got) < max(layers, min(1, jsonLayers(input))) {
				t.Errorf("JSON broke: %q became %q", input, got)
				return
			}
		}
		s.Forget()
	}
}

// FuzzSyntaxes starts from every case of the detectors' tests.
func FuzzSyntaxes(f *testing.F) {
	for _, text := range testCases(f) {
		f.Add(text)
	}
	plain, all := newScanner(f, Options{}), newScanner(f, withOptIns)
	f.Fuzz(func(t *testing.T, text string) {
		assertSound(t, plain, text)
		assertSound(t, all, text)
	})
}

// disguises lead to each decoder, which a fuzzer would seldom reach by changing the encoded text.
var disguises = []func(string) string{
	html.EscapeString, url.PathEscape, fullWidth, encode,
	func(s string) string { return base64.RawURLEncoding.EncodeToString([]byte(s)) },
	func(s string) string { return escapedString(s, func(r rune) bool { return r != '\\' }) },
	func(s string) string { return shifted(s, '0', '٠', 10) },
	func(s string) string { return strings.ReplaceAll(s, "e", "e\u200b") },
	func(s string) string { return strings.ReplaceAll(s, "s", "\x1b[1ms\x1b[0m") },
	func(s string) string {
		return `[{"delta":{"content":` + jsonString(s[:len(s)/2]) + `}},{"delta":{"content":` + jsonString(s[len(s)/2:]) + `}}]`
	},
}

// FuzzDecoders puts the end of a text, from a cut, behind one disguise, and then all of it behind another or none.
func FuzzDecoders(f *testing.F) {
	for _, text := range testCases(f) {
		d := diceFor(text)
		f.Add(text, uint8(d.IntN(2)*d.IntN(256)), uint8(d.IntN(256)), uint8(d.IntN(256)))
	}
	s := newScanner(f, withOptIns)
	f.Fuzz(func(t *testing.T, text string, cut, inner, outer uint8) {
		at := int(cut) % (len(text) + 1)
		text = text[:at] + disguises[int(inner)%len(disguises)](text[at:])
		if i := int(outer) % (2 * len(disguises)); i < len(disguises) {
			text = disguises[i](text)
		}
		assertSound(t, s, text)
	})
}

// mixes calls test with each case and a few of its neighbours in the shuffled order.
func mixes(t *testing.T, test func(d dice, first, second string)) {
	cases := testCases(t)
	for i, first := range cases {
		for step := range 2 * *breadth {
			second := cases[(i+1+step)%len(cases)]
			test(diceFor(first+second), first, second)
		}
	}
}

func TestSplicedCasesAreSound(t *testing.T) {
	s := newScanner(t, withOptIns)
	mixes(t, func(d dice, first, second string) {
		assertSound(t, s, first[:d.IntN(len(first)+1)]+d.pick(openers)+d.pick(lineBreaks)+second[d.IntN(len(second)):])
	})
}

// Tools and SDKs cut long output off, wherever that falls.
func TestCasesThatAreCutOffAreSound(t *testing.T) {
	const longest = 160
	s := newScanner(t, withOptIns)
	for _, text := range testCases(t) {
		for cut := 1; cut < min(len(text), longest); cut++ {
			for _, part := range []string{text[:cut], text[cut:]} {
				end := 0
				for _, f := range s.Find(part, defaultMode) {
					if f.Start < end || f.End <= f.Start || f.End > len(part) {
						t.Fatalf("%+v is out of order in %q", f, part)
					}
					end = f.End
				}
			}
		}
		s.Forget()
	}
}

func TestBracketsBetweenTheFramesOfAStreamStay(t *testing.T) {
	assertSound(t, newScanner(t, withOptIns),
		`[{"delta":{"content":"b:\n  password: \u0026[{\"delta\":{\"content\":"}},{"delta":{"content":"\"mai\"}},{\"delta\":{\"content\":\"n Pl\"}}]"}}]`)
}
