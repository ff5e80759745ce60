package personal

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/addresses"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

func isAddress(c *detect.Cursor, a addresses.Address) bool {
	return a.End > 0 && (!a.NeedsCue || cueAt(c, a.Start).isAddress)
}

func addressAt(text string, start int) addresses.Address {
	if chars.Digits.At(text, start) {
		return addresses.AtNumber(text, start)
	}
	return addresses.AtWord(text, words.Read(text, start))
}

// reportAddress returns the address's end.
func reportAddress(c *detect.Cursor, a addresses.Address, isField bool) int {
	if before := chars.Digits.Start(c.Text, a.Start-1, max(0, a.Start-1-addresses.LongestHouseNumber)); before < a.Start-1 && c.Text[a.Start-1] == ' ' &&
		chars.Digits.At(c.Text, a.Start) && !chars.OneOf(chars.ByteAt(c.Text, before-1), "$.,:/-") && chars.StartsWord(c.Text, before) {
		// The number of a flat can stand before the house's.
		a.Start = before
	}
	if isField {
		reportStreet(c, a.Start, a.End)
	} else {
		c.Report(streetAddress, a.Start, a.End)
	}
	if a.PostalCode.End > 0 {
		c.Report(postalCode, a.PostalCode.Start, a.PostalCode.End)
	}
	return max(a.End, a.PostalCode.End)
}

// reportStreet learns the value of a field, and its first part, which is often all that is repeated.
func reportStreet(c *detect.Cursor, start, end int) {
	reportAndLearn(c, streetAddress, start, end)
	if comma := strings.IndexByte(c.Text[start:end], ','); comma > 0 && strings.Contains(c.Text[start:start+comma], " ") {
		reportAndLearn(c, streetAddress, start, start+comma)
	}
}

// withoutNumber stands in place of a house's number in Spanish and Portuguese.
const withoutNumber = " s/n"

func readStreetWithoutNumber(c *detect.Cursor, at int) {
	words.Load()
	if a := addresses.BeforeNumber(c.Text, at+1); a.End > 0 && !a.NeedsCue {
		reportAddress(c, a, false)
	}
}

func judgeAddress(c *detect.Cursor, text string, start int) {
	name := text[c.Value.Name.Start:c.Value.Name.End]
	isFirm := c.Value.Meaning == lexicon.Street || lexicon.IsNumberedLine(name)
	if !isFirm && chars.HasSuffixFold(name, "line") {
		if parent := enclosingMeaning(c, c.Value.Name.Start); parent != lexicon.AnyAddress && parent != lexicon.Street {
			return
		}
	}
	if c.Value.IsOpen {
		if a := addressAt(text, start); a.End > 0 {
			reportAddress(c, a, true)
			return
		}
		if text = text[:plainEnd(text, start)]; !isFirm || chars.Lower.At(text, start) || start == len(text) {
			return
		}
	}
	value := text[start:]
	if looks.LikePlaceholder(value) || strings.ContainsAny(value, "_={}<>@") || strings.Contains(value, "://") {
		return
	}
	count, capitalised, hasLabel := countWords(text, start)
	hasDigit := chars.In(chars.Unescape(value))&chars.Digits != 0
	isPhrase := count > 0 && (strings.Contains(value, " ") || capitalised > 1)
	switch {
	case hasLabel && !chars.Digits.Has(value[0]):
		// "The first line of the address" describes the field.
	case isFirm && (count > 0 || hasDigit && len(value) <= len("12-14b") && !strings.HasPrefix(name, "line")),
		isPhrase && hasDigit && (capitalised > 0 || chars.Digits.Has(value[0])) && name != "",
		addressAt(text, start).End > 0:
		reportStreet(c, start, len(text))
	}
}

// countWords leaves out short words, and the letters in hexadecimal numbers and hosts' names. A word without case counts twice.
func countWords(text string, start int) (count, capitalised int, hasLabel bool) {
	for w := range words.In(text, start) {
		switch hasLabel = hasLabel || w.Is(words.Label); {
		case w.Shape == words.Uncased:
			count, capitalised = count+2, capitalised+2
		case w.Letters > 2 && !words.IsInCode(text, w.End) && chars.ByteAt(text, w.End) != ':' && chars.ByteAt(text, w.Start-1) != '.':
			if count++; w.HasCapital() {
				capitalised++
			}
		}
	}
	return count, capitalised, hasLabel
}

// plainEnd returns the end of the words and numbers that start a line.
func plainEnd(text string, start int) (end int) {
	end = start
	for i := start; ; {
		r, next := chars.RuneAt(text, i)
		switch {
		case r >= 0x80 && r != '–' && r != '，' && r != '。' || chars.Alnum.Has(byte(r)):
			end = next
		case !chars.OneOf(byte(r), " -'+") && (r != '.' || !chars.Digits.At(text, next+1)):
			return end
		}
		i = next
	}
}
