package personal

import (
	"math/bits"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// readProse visits each word that starts with a capital, and each number, that the sieve lets through. Other words are
// read only beside those. Each visit returns the position at which reading goes on.
func readProse(c *detect.Cursor, _ int) {
	words.Load()
	var s sieve
	text, resume := c.Text, 0
	for base := 0; base < len(text); base = max(base+chunkSize, resume) {
		s.sift(text, base)
		for b, starts := range &s.kept {
			for ; starts != 0; starts &= starts - 1 {
				if i := base + b*blockSize + bits.TrailingZeros64(starts); i >= resume {
					resume = visitStart(c, i, words.WindowAt(text, i, &s.spare))
				}
			}
		}
	}
}

func visitStart(c *detect.Cursor, i int, w *words.Window) int {
	switch lead := leads.At(w, -2); {
	case lead&anyCapital != 0:
		hint, _ := w.HintBefore()
		return visitWord(c, i, hint)
	case lead&anyNumber != 0:
		return visitNumber(c, i, w)
	case w.Byte(-2) != '\\' && w.Byte(-1)|w.Byte(0) < utf8.RuneSelf:
		return restOfWordEnd(c.Text, i)
	default:
		return visitUnusual(c, i)
	}
}

// restOfWordEnd passes over an identifier, and over all of a run that is as long as only encoded data is.
func restOfWordEnd(text string, i int) int {
	const longestWords = 64
	end := chars.Word.End(text, i)
	if run := chars.Token.LongEnd(text[:min(len(text), end+longestWords)], end); run == end+longestWords {
		return chars.Token.LongEnd(text, run)
	}
	return end
}

// visitUnusual takes a letter that is not ASCII, and what follows an escape, another script or a letter.
func visitUnusual(c *detect.Cursor, i int) int {
	text := c.Text
	switch first, before := text[i], chars.ByteAt(text, i-1); {
	case first >= utf8.RuneSelf:
		r, width := utf8.DecodeRuneInString(text[i:])
		if r == '«' || r == '¿' || r == '¡' || r == '\u00a0' {
			i += width
			r, _ = utf8.DecodeRuneInString(text[i:])
		}
		if words.IsCapital(r) && !followsLetter(text, i) {
			return visitWord(c, i, anyHint)
		}
		return i
	case chars.ByteAt(text, i-2) == '\\' && before == 'u':
		r, next := chars.RuneAt(text, i-len(`\u`))
		if start := chars.BackslashesStart(text, i-1); words.IsCapital(r) && !followsLetter(text, start) {
			return visitWord(c, start, anyHint)
		}
		if !(chars.Upper | chars.Digits).At(text, next) {
			return next
		}
		// The escape's last digit hides the start of what follows.
		i = next
	}
	var spare words.Window
	switch w := words.WindowAt(text, i, &spare); {
	case chars.ByteAt(text, i-2) != '\\' && followsLetter(text, i):
		return i
	case text[i] <= '9':
		return visitNumber(c, i, w)
	default:
		return visitCapital(c, i, w)
	}
}

func followsLetter(text string, i int) bool {
	r, _ := chars.RuneBefore(text, i)
	return words.IsCasedLetter(r) || r == '_'
}
