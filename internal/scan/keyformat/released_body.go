package keyformat

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// hasBody reads a bounded length only, so that failing at every word of a run stays linear.
func hasBody(c *detect.Cursor, f *ReleasedFormat, body int) bool {
	text, least := c.Text, body+f.Least
	if least > len(text) || f.Exact && (chars.Token.At(text, least) || chars.ByteAt(text, body-1) == '.' || chars.Token.At(text, body-1) && chars.PastEscape(text, body-1) != body) {
		return false
	}
	end := f.Alphabet.LongEnd(text[:min(len(text), least+64)], body)
	if end < least {
		return false
	}
	if f.Near != nil {
		return isNamedNearby(c, f, body, end)
	}
	if !isExample(text[body:end], f.Alphabet) {
		return true
	}
	// A key that started well inside the example would have spoiled it.
	c.SetMark(exampleEnd, end-shortestUnprefixed)
	return false
}

// isExample recognises what people write in place of a key: xxxx, or words joined by hyphens.
func isExample(body string, alphabet chars.Set) bool {
	const filling = "xX-_."
	if chars.OneOf(body[0], filling) && strings.Trim(body, filling) == "" {
		return true
	}
	if alphabet&(chars.Hyphen|chars.Underscore) == 0 {
		return false
	}
	if seen := chars.In(body); seen&(chars.Hyphen|chars.Underscore) == 0 || seen&chars.Lower != 0 && seen&chars.Upper != 0 {
		return false
	}
	for i := 0; i < len(body); i++ {
		end := chars.Alnum.End(body, i)
		// Words, years and tags such as v2 or api03 are told from a key by its long mixed or numeric parts.
		if part := body[i:end]; len(part) > 5 && !chars.Letters.Holds(part) || len(part) > 19 {
			return false
		}
		i = end
	}
	return true
}

// mayBeExact turns most hashes and ids away before they are read once for each exact format.
func mayBeExact(text string, start, end int) bool {
	seen := chars.In(text[start:end])
	return seen&chars.Lower != 0 && seen&chars.Upper != 0 || seen&^chars.Hex == 0 && followsTheWordKey(text, start)
}

func followsTheWordKey(text string, at int) bool {
	return chars.ContainsFold(text[max(0, at-lexicon.CueReach/2):at], "key")
}

// isNamedNearby decides on a secret that only a word beside it tells from a hash or an id.
func isNamedNearby(c *detect.Cursor, f *ReleasedFormat, start, end int) bool {
	if f.Alphabet == chars.Hex {
		// Trace and request ids have this shape too, so the vendor's name is not enough.
		if !followsTheWordKey(c.Text, start) {
			return false
		}
	} else if seen := chars.In(c.Text[start:end]); seen&chars.Upper == 0 || seen&chars.Lower == 0 ||
		looks.LikeIdentifier(c.Text[start:end]) || seen&chars.Digits == 0 && seen&chars.Slash != 0 && !besideKeyID(c, start, end) {
		return false
	}
	before := c.Text[lexicon.CueFloor(c.Text, start):start]
	for _, word := range f.Near {
		if chars.ContainsFold(before, word) {
			return true
		}
	}
	return f.Alphabet == chars.Base64 && besideKeyID(c, start, end)
}

func besideKeyID(c *detect.Cursor, start, end int) bool {
	around := c.Text[max(0, start-2*lexicon.CueReach):min(len(c.Text), end+2*lexicon.CueReach)]
	for _, prefix := range []string{"AKIA", "ASIA"} {
		if at := strings.Index(around, prefix); at >= 0 && (chars.Upper|chars.Digits).End(around, at)-at >= 20 {
			return true
		}
	}
	return false
}
