package numeric

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// Counters, sizes and ids can have the layout of a card or a phone, and one in ten passes the Luhn test. What stands beside them tells.

// isMeasure reports whether the number that starts at i is the value of a field such as trace_id or bytes_total.
func isMeasure(c *detect.Cursor, i int) bool {
	text, end := c.Text, i
	for end > max(0, i-8) && chars.OneOf(text[end-1], " \t\"'\\:=>") {
		end--
	}
	if end == 0 {
		return c.Field.Cues&lexicon.Measure != 0
	}
	name, _ := chars.WordBefore(text, end)
	isField := strings.ContainsAny(text[end:i], ":=>") || strings.Contains(name, "_")
	return isField && lexicon.IsMeasure(name)
}

// isInRowOfNumbers reports whether a range stands among other numbers, as in a table of counters or a dump.
func isInRowOfNumbers(c *detect.Cursor, start, end, fewest int) bool {
	const mostLooked, long = 4, 7
	text, count := c.Text, 0
	note := func(word string) bool {
		if word == "" || !chars.Hex.Holds(strings.TrimPrefix(word, "0x")) || chars.In(word)&chars.Digits == 0 {
			return false
		}
		if count++; len(word) >= long {
			count++
		}
		return true
	}
	floor := 0
	if len(c.Found) > 0 {
		floor = min(start, c.Found[len(c.Found)-1].End)
	}
	for looked, i := 0, start; looked < mostLooked; looked++ {
		wordEnd := chars.GapStart(text, i)
		wordStart := chars.PastEscape(text, chars.Alnum.Start(text, wordEnd, min(wordEnd, max(floor, wordEnd-2*longestCard))))
		if wordEnd == i || wordStart > wordEnd || chars.OneOf(chars.ByteAt(text, wordStart-1), "/:-.") || !note(text[wordStart:wordEnd]) {
			break
		}
		i = wordStart
	}
	for looked, i := 0, end; looked < mostLooked; looked++ {
		wordStart := chars.GapEnd(text, i)
		wordEnd := chars.Alnum.End(text, wordStart)
		if wordStart == i || chars.OneOf(chars.ByteAt(text, wordEnd), "/:-") || startsCard(text[wordStart:]) || startsIBAN(text, wordStart) || !note(text[wordStart:wordEnd]) {
			break
		}
		i = wordEnd
	}
	return count >= fewest
}
