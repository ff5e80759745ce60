package personal

import (
	"math/bits"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// Patterns of a start and the two bytes before it.
const (
	capital words.Matches = 1 << iota
	capitalOnNewLine
	number
	numberOnNewLine
	numberAfterMark
	// apart is a start that no word runs into, and inWord one inside an identifier.
	apart
	apartOnNewLine
	inWord

	anyNumber = number | numberOnNewLine | numberAfterMark
)

// The signs of arithmetic and currencies stand before no number of ours, and marks do only if no digit stands before them.
const signs, marks = "$/=<^%", "+,-.:"

var leads = words.NewPatterns(map[words.Matches]words.Pattern{
	capital:          {nil, endsWord, chars.Upper.Has},
	capitalOnNewLine: {words.OneOf(`\`), words.OneOf("n"), chars.Upper.Has},
	number:           {nil, func(c byte) bool { return endsWord(c) && !chars.OneOf(c, signs+marks) }, chars.Digits.Has},
	numberOnNewLine:  {words.OneOf(`\`), words.OneOf("n"), chars.Digits.Has},
	numberAfterMark:  {words.NoneOf("0123456789:"), words.OneOf(marks), chars.Digits.Has},
	apart:            {nil, endsWord, chars.Alnum.Has},
	apartOnNewLine:   {words.OneOf(`\`), words.OneOf("n"), chars.Alnum.Has},
	inWord:           {words.NoneOf(`\`), chars.Word.Has, chars.Alnum.Has},
})

func endsWord(c byte) bool { return c < utf8.RuneSelf && !chars.Word.Has(c) }

// readProse visits each word that starts with a capital, and each number. Other words are read only beside those.
// Each visit returns the position at which reading goes on.
func readProse(c *detect.Cursor, _ int) {
	words.Load()
	var spare words.Window
	text, resume := c.Text, 0
	for base := 0; base < len(text); base = max(base+blockSize, resume) {
		var starts uint64
		for base, starts = nextStarts(text, base); starts != 0; starts &= starts - 1 {
			i := base + bits.TrailingZeros64(starts)
			if i < resume {
				continue
			}
			w := words.WindowAt(text, i, &spare)
			switch lead := leads.At(w, -2); {
			case lead&(capital|capitalOnNewLine) != 0:
				resume = visitCapital(c, i, w)
			case lead&anyNumber != 0:
				resume = visitNumber(c, i, w)
			case lead&(apart|apartOnNewLine|inWord) == 0:
				resume = visitUnusual(c, i, w)
			case lead&inWord != 0 && chars.Token.Has(w.Byte(12)) && chars.Token.Has(w.Byte(24)):
				// Only a long word is worth passing over.
				resume = restOfWordEnd(text, i)
			}
		}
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
func visitUnusual(c *detect.Cursor, i int, w *words.Window) int {
	var spare words.Window
	text := c.Text
	switch first, before := w.Byte(0), w.Byte(-1); {
	case first >= utf8.RuneSelf:
		r, width := utf8.DecodeRuneInString(text[i:])
		if r == '«' || r == '¿' || r == '¡' || r == '\u00a0' {
			i += width
			r, _ = utf8.DecodeRuneInString(text[i:])
		}
		if words.IsCapital(r) && !followsLetter(text, i) {
			return visitWord(c, i, hintBefore(words.WindowAt(text, i, &spare)))
		}
		return i
	case w.Byte(-2) == '\\' && before == 'u':
		r, next := chars.RuneAt(text, i-len(`\u`))
		if start := chars.BackslashesStart(text, i-1); words.IsCapital(r) && !followsLetter(text, start) {
			return visitWord(c, start, hintBefore(words.WindowAt(text, start, &spare)))
		}
		if !(chars.Upper | chars.Digits).At(text, next) {
			return next
		}
		// The escape's last digit hides the start of what follows.
		i = next
	}
	switch w = words.WindowAt(text, i, &spare); {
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
