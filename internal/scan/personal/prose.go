package personal

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// readProse visits each word that starts with a capital, and each number. Other words are read only beside those.
func readProse(c *detect.Cursor, _ int) {
	words.Load()
	text := c.Text
	for i := nextCandidate(text, 0); i < len(text); i = nextCandidate(text, i) {
		switch first, before := text[i], chars.ByteAt(text, i-1); {
		case first >= utf8.RuneSelf:
			i = visitWideLetter(c, i)
		case before == 'u' && chars.ByteAt(text, i-2) == '\\':
			i = visitEscape(c, i-len(`\u`))
		case chars.Word.Has(before) && chars.PastEscape(text, i-1) != i:
			i = chars.Token.LongEnd(text, max(i, chars.PastEscape(text, i)-1)+1)
		case first <= '9':
			i = visitNumber(c, i)
		case before >= utf8.RuneSelf && followsLetter(text, i):
			i++
		default:
			i = visitCapital(c, i)
		}
	}
}

func followsLetter(text string, i int) bool {
	r, _ := chars.RuneBefore(text, i)
	return words.IsCasedLetter(r) || r == '_'
}

// visitWideLetter passes over the rest of a word, unless this is its first letter and a capital.
func visitWideLetter(c *detect.Cursor, i int) int {
	text := c.Text
	if r, _ := utf8.DecodeRuneInString(text[i:]); words.IsCapital(r) && !followsLetter(text, i) {
		return visitCapital(c, i)
	}
	for i++; i < len(text) && (text[i] >= utf8.RuneSelf && text[i] < 0xe0 || chars.Letters.Has(text[i])); {
		i++
	}
	return i
}

// visitEscape does so for a row of \u escapes.
func visitEscape(c *detect.Cursor, i int) int {
	text := c.Text
	r, next := chars.RuneAt(text, i)
	if start := chars.BackslashesStart(text, i); words.IsCapital(r) && !followsLetter(text, start) {
		return visitCapital(c, start)
	}
	return max(next, i+len(`\u0`))
}

// nextCandidate returns the position of the next capital, digit or letter of two bytes, or the length of the text.
func nextCandidate(text string, i int) int {
	const each, high = 0x0101010101010101, 0x8080808080808080
	for ; i+8 <= len(text); i += 8 {
		x := binary.LittleEndian.Uint64([]byte(text[i : i+8]))
		low := x &^ high
		capitals, digits := (low+(0x80-'A')*each)&^(low+(0x7f-'Z')*each), (low+(0x80-'0')*each)&^(low+(0x7f-'9')*each)
		if found := ((capitals|digits)&^x | x&(x<<1)&^(x<<2)) & high; found != 0 {
			return i + bits.TrailingZeros64(found)/8
		}
	}
	for i < len(text) && !(chars.Upper | chars.Digits).Has(text[i]) && text[i]&0xe0 != 0xc0 {
		i++
	}
	return i
}
