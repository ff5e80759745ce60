package numeric

import (
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// dismissNumber is the quick way out for the dates, times, fractions, addresses, ids and hashes that most candidates are.
func dismissNumber(c *detect.Cursor, at int) bool {
	text := c.Text
	if day := at - len("2026-03-"); isDate(text, day) {
		c.ResumeAt(day + len("2026-03-14"))
		return true
	}
	start, end := chars.DigitsStart(text, at, max(0, at-16)), chars.DigitsEnd(text, at)
	before, after := chars.ByteAt(text, start-1), chars.ByteAt(text, end)
	switch {
	case before == '/' && end-start >= shortestPhone && end-start < ssnLength && plainSeparators[after] == none && after != '+' && after < utf8.RuneSelf:
		// An id in a path.
	case before == '.' && chars.Digits.At(text, start-2) || after == '.' && chars.Digits.At(text, end+1):
		end = dottedEnd(c, start, end)
	case before == '+' || chars.Digits.Has(before) || chars.PastEscape(text, start) > start || end-start < shortestPhone || isJoined(text, start, -1) || isJoined(text, end-1, 1):
		return false
	case mayBeInIBAN(text, start):
		return false
	case chars.Letters.Has(before) && !chars.StartsWord(text, start):
		end = chars.Hex.LongEnd(text, end)
	case !isHarmlessInteger(c, start, end):
		return false
	}
	c.ResumeAt(end)
	return end > 0
}

// isJoined reports whether more digits may go on a number, in one direction from its last digit.
func isJoined(text string, digit, step int) bool {
	const longestJoint = 3
	for i := 1; i <= longestJoint+1; i++ {
		switch b := chars.ByteAt(text, digit+i*step); {
		case b >= utf8.RuneSelf || chars.Digits.Has(b):
			return true
		case b == ' ' && i == 2 && text[digit+step] == ' ' || b != ' ' && b != '-' && b != '.' && b != '(' && b != ')' && b != '+':
			return false
		}
	}
	return false
}

// mayBeInIBAN looks for a country and two digits at the start of the word, or of one shortly before it.
func mayBeInIBAN(text string, start int) bool {
	if before := chars.ByteAt(text, start-1); !chars.Letters.Has(before) && before != ' ' && before != '-' {
		return false
	}
	return ibanStart(text, start, start-2) >= 0
}

// isHarmlessInteger relies on this: a number without separators is a finding only beside a word, or by a card's check digit.
func isHarmlessInteger(c *detect.Cursor, start, end int) bool {
	text, length := c.Text, end-start
	// In a path, only a number of a whole SSN's length or more is worth reading the words before it.
	if length > longestCard || length < ssnLength && chars.ByteAt(text, start-1) == '/' {
		return true
	}
	mayBeCard := length >= shortestCard && startsCard(text[start:end])
	isLabelled := length >= 10 && chars.OneOf(chars.ByteAt(text, end), " -(") && c.Lexicon.LabelFollows(text, end)
	wanted := lexicon.Phone
	if length == ssnLength {
		wanted |= lexicon.SSN
	} else if length >= shortestCard {
		wanted |= lexicon.Card
	}
	return !mayBeCard && !isLabelled && !c.Lexicon.MayFollowCue(text, start, c.Field.Cues, wanted)
}

// dottedEnd returns the end of a fraction or an IP address that is no finding, or 0.
func dottedEnd(c *detect.Cursor, start, end int) int {
	text, groups, longest := c.Text, 1, end-start
	for ; groups <= 4 && chars.ByteAt(text, start-1) == '.' && chars.Digits.At(text, start-2); groups++ {
		previous := chars.DigitsStart(text, start-1, max(0, start-longestCard-2))
		start, longest = previous, max(longest, start-1-previous)
	}
	whole := chars.DigitsEnd(text, start) - start
	for ; groups <= 4 && chars.ByteAt(text, end) == '.' && chars.Digits.At(text, end+1); groups++ {
		next := chars.DigitsEnd(text, end+1)
		end, longest = next, max(longest, next-end-1)
	}
	isFraction := groups == 2 && whole < shortestCard && (whole != 3 || end-start != len("555.0132"))
	isAddress := groups == 4 && longest <= 3 && text[start] != '0' && !c.Wants(IPAddress) && !isJoined(text, end-1, 1)
	if !isFraction && !isAddress || chars.ByteAt(text, start-1) == '+' || chars.Digits.At(text, start-1) || isJoined(text, start, -1) {
		return 0
	}
	return end
}

// isDate recognises 2026-03-14 where no other digits join it, but an hour.
func isDate(text string, i int) bool {
	const length, hyphens = len("2026-03-14"), 0x80<<32 | 0x80<<56
	if i < 0 || i+length > len(text) {
		return false
	}
	head := chars.EightAt(text, i)
	if head.NonDigits() != hyphens || head.Equal('-') != hyphens || text[i:i+2] != "20" && text[i:i+2] != "19" || chars.Digits.End(text, i+8) != i+length {
		return false
	}
	return !chars.OneOf(chars.ByteAt(text, i-1), "-.+") && !chars.Digits.At(text, i-1) && !chars.Digits.At(text, i-2) &&
		(!chars.Digits.At(text, i+length+1) || chars.ByteAt(text, i+length+3) == ':' || chars.ByteAt(text, i+length) == 'T')
}
