package personal

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/dates"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// longestValue is more than any name or address has. What is longer is read as prose.
const longestValue = 240

// judgeField reports the value of a personal field, unless it is a schema's, a tool's or a host's.
func judgeField(c *detect.Cursor, start int) {
	meaning, end := c.Value.Meaning, c.Value.End
	if start >= len(c.Text) || start >= end && !c.Value.IsOpen || meaning >= lexicon.AnyName && meaning <= lexicon.Person && (chars.Lower|chars.Digits).Has(c.Text[start]) {
		return
	}
	words.Load()
	if !c.Value.IsOpen && end-start > longestValue {
		return
	}
	start = chars.Blank.End(c.Text[:end], start)
	end = chars.Blank.Start(c.Text, end, start)
	if c.Value.IsOpen {
		// The rest of a line ends at an escaped letter, and may start with the end of the label's emphasis.
		start = pastMarkup(c.Text[:end], start)
		end = min(len(c.Text), start+longestValue)
	} else if start == end || strings.Contains(c.Text[start:end], "REDACTED") {
		return
	}
	switch text := c.Text[:end]; meaning {
	case lexicon.PersonName, lexicon.AnyName, lexicon.NamePart, lexicon.Person:
		judgeName(c, text, start)
	case lexicon.Street, lexicon.AnyAddress:
		judgeAddress(c, text, start)
	default:
		judgeNumber(c, text, start)
	}
}

func pastMarkup(text string, i int) int {
	if tag := chars.Lower.End(text, i+len("</")); strings.HasPrefix(text[i:], "</") && chars.ByteAt(text, tag) == '>' {
		i = tag + 1
	}
	for chars.OneOf(chars.ByteAt(text, i), "* ") {
		i++
	}
	return i
}

func judgeNumber(c *detect.Cursor, text string, start int) {
	const longestDate, longestPostalCode = 32, 10
	meaning, value := c.Value.Meaning, text[start:]
	if c.Value.IsOpen {
		if readNumber(c, text, start, meaning, true) == 0 {
			judgePartialValue(c, text, start)
		}
		return
	}
	hasDigit := chars.In(value)&chars.Digits != 0
	switch meaning {
	case lexicon.BirthDate:
		if d, ok := dates.Read(text, start); ok {
			reportDate(c, start, d)
		} else if hasDigit && len(value) <= longestDate && len(value) >= len("1987") && !looks.LikePlaceholder(value) {
			c.Report(birthDate, start, len(text))
		}
	case lexicon.PostalCode:
		if hasDigit && len(value) >= len("123") && len(value) <= longestPostalCode && (chars.Alnum | chars.Blank | chars.Hyphen).Holds(value) {
			reportAndLearn(c, postalCode, start, len(text))
		}
	default:
		readNumber(c, text, start, meaning, true)
	}
}

// judgePartialValue takes a month and year of birth, and the first half of a British postal code.
func judgePartialValue(c *detect.Cursor, text string, start int) {
	w := words.Read(text, start)
	switch end := chars.Digits.End(text, w.End+1); {
	case c.Value.Meaning == lexicon.BirthDate && w.Is(words.Month) && end > w.End+2:
		c.Report(birthDate, start, end)
	case c.Value.Meaning == lexicon.PostalCode && w.Shape == words.Upper && w.Letters <= 2 && chars.Digits.At(text, w.End) && !chars.Word.At(text, end):
		c.Report(postalCode, start, end)
	}
}
