package numeric

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// dismissNumber is the quick way out for the ids, hashes, dates and sums that most candidates are.
func dismissNumber(c *detect.Cursor, at int) bool {
	text := c.Text
	start, end := chars.Digits.Start(text, at, max(0, at-longestCard)), chars.Digits.End(text, at)
	switch {
	case isHarmlessInteger(c, start, end):
	case isInsideHash(c, start):
		end = chars.Hex.LongEnd(text, end)
	case isDate(text, end-len("2026-03")):
		end += len("-14")
	case isDate(text, end-len("2026-03-14")):
	default:
		return false
	}
	c.ResumeAt(end)
	return true
}

// isHarmlessInteger relies on this: under a card's length, a number without separators
// is a finding only beside a word, a plus sign or an IBAN's letters.
func isHarmlessInteger(c *detect.Cursor, start, end int) bool {
	text := c.Text
	if end-start >= shortestCard || !chars.OneOf(chars.ByteAt(text, start-1), `/=":#,[`) || end < len(text) && !chars.OneOf(text[end], "/?&\",]}\n") {
		return false
	}
	// In a path, only a number of a whole SSN's length or more is worth reading the words before it.
	shortest := shortestPhone
	if text[start-1] == '/' {
		shortest = len("512447093")
	}
	return end-start < shortest || c.Lexicon.CuesBefore(text, start, c.Field.Cues).Cues&(lexicon.Phone|lexicon.SSN) == 0
}

// isInsideHash recognises digits after a hex letter in a word that does not start as an IBAN does.
func isInsideHash(c *detect.Cursor, start int) bool {
	text := c.Text
	if !chars.LowerHex.At(text, start-1) || !chars.Hex.At(text, start-2) {
		return false
	}
	word := chars.Alnum.Start(text, start, max(0, start-lexicon.LongestName))
	return chars.ByteAt(text, word-1) != '\\' && ibanLengths.Of(text[word:word+2]) == 0 && chars.Hex.Holds(text[word:start])
}

// isDate recognises 2026-03-14 where no other digits join it.
func isDate(text string, i int) bool {
	const length = len("2026-03-14")
	if i < 0 || i+length > len(text) || text[i+4] != '-' || text[i+7] != '-' {
		return false
	}
	isYear := (text[i:i+2] == "20" || text[i:i+2] == "19") && chars.Digits.End(text, i) == i+4
	return isYear && chars.Digits.End(text, i+5) == i+7 && chars.Digits.End(text, i+8) == i+length &&
		!chars.OneOf(chars.ByteAt(text, i-1), "-.+") && !chars.Digits.At(text, i-1) && !chars.Digits.At(text, i-2) && !chars.Digits.At(text, i+length+1)
}
