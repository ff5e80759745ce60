package personal

import (
	"strconv"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/learnt"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/dates"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// shortestCarried keeps a PIN or a house number from masking amounts and years.
const shortestCarried = 5

// learns reports whether a value is to be remembered. One under an identity key is, though it stays there.
func learns(c *detect.Cursor, t *detect.Type, start, end int) bool {
	if !c.Enabled[t.Kind] || c.Allows != nil && c.Allows(c.Text[start:end]) {
		return false
	}
	if c.Learnt == nil {
		c.Learnt = new(learnt.Set)
	}
	return true
}

// reportAndLearn is for a value that is carried whole.
func reportAndLearn(c *detect.Cursor, t *detect.Type, start, end int) {
	c.Report(t, start, end)
	if end-start >= shortestCarried && learns(c, t, start, end) {
		c.Learnt.Add(c.Text[start:end], learnt.Value{Kind: uint16(t.Kind), Case: learnt.InAnyCase})
	}
}

// reportDate learns a date's year, with month and day as a note, so that it is found however it is written.
func reportDate(c *detect.Cursor, start int, d dates.Date) {
	if d.Year == 0 {
		c.Report(birthDate, start, d.End)
		return
	}
	if c.Report(birthDate, start, d.End); learns(c, birthDate, start, d.End) {
		var year [4]byte
		value := learnt.Value{Kind: uint16(birthDate.Kind), Note: dayNote(d.Month, d.Day)}
		c.Learnt.Add(string(strconv.AppendInt(year[:0], int64(d.Year), 10)), value)
		if value.Note = dayNote(d.Day, d.Month); d.IsAmbiguous {
			c.Learnt.Add(string(year[:]), value)
		}
	}
}

func dayNote(month, day int) uint16 { return uint16(month<<8 | day) }

// learnName remembers each word of a name. Of a name in prose, it leaves out those that lists find anyway, and ordinary words.
func learnName(c *detect.Cursor, start, end int, isField bool) {
	const longestCode = 3
	text := c.Text[:end]
	for w := range words.In(text, start) {
		isWord := w.Is(words.Common | words.Rare | words.Wordlike | words.Never)
		isWhole := w.Start == start && w.End == end
		if w.Letters < 2 || w.Is(words.Particle|words.Never|words.Title) && !isWhole && !w.Is(words.FirstName|words.Surname) ||
			!isField && (w.Is(words.Common|words.Wordlike|words.Place|words.FirstName) || w.Letters <= 2) || !learns(c, personName, start, end) {
			continue
		}
		value := learnt.Value{Kind: uint16(personName.Kind)}
		if w.Letters > longestCode && !isWord && isField {
			value.Case = learnt.InAnyCase
		} else if w.Letters > longestCode+1 {
			value.Case = learnt.InUpper
		}
		c.Learnt.Add(text[w.Start:w.End], value)
	}
}

// FindLearnt reports the learnt values in the cursor's text.
func FindLearnt(c *detect.Cursor) {
	text := c.Text
	c.Learnt.Search(text, func(value learnt.Value, start, end int) {
		switch t := typeOfKind(value.Kind); {
		case isInEncodedData(text, start, end):
		case value.Note != 0:
			findDate(c, value.Note, start, end)
		case t == personName:
			findName(c, start, end)
		case !isInAmount(text, start, end):
			c.Report(t, start, end)
		}
	})
}

// findName joins the words of a full name, and leaves the month in "May 20".
func findName(c *detect.Cursor, start, end int) {
	if w := words.Read(c.Text, start); w.Is(words.Month) {
		if chars.HasLayout(c.Text, start-len("9 "), "9 ") || chars.HasLayout(c.Text, end, " 9") {
			return
		}
	}
	if last := len(c.Found) - 1; last >= 0 && c.Found[last].Kind == personName.Kind && c.Found[last].End == start-1 && chars.OneOf(c.Text[start-1], " -") {
		start = c.Found[last].Start
	}
	c.Report(personName, start, end)
}

// findDate looks for the date around a year.
func findDate(c *detect.Cursor, note uint16, year, yearEnd int) {
	const longestLead = len("14th of September, ")
	text := c.Text
	for start := year; start >= max(0, year-longestLead); start-- {
		if !chars.Alnum.At(text, start) || !chars.StartsWord(text, start) {
			continue
		}
		if d, ok := dates.Read(text, start); ok && d.End >= yearEnd && d.Year != 0 && (dayNote(d.Month, d.Day) == note || d.IsAmbiguous && dayNote(d.Day, d.Month) == note) {
			c.Report(birthDate, start, d.End)
			return
		}
	}
}

func isInAmount(text string, start, end int) bool {
	before, _ := chars.RuneBefore(text, start)
	return before == '$' || before == '€' || before == '£' || before == '.' && chars.Digits.At(text, start-2) ||
		chars.ByteAt(text, end) == '.' && chars.Digits.At(text, end+1) && chars.Digits.At(text, end-1)
}

// isInEncodedData recognises the chance word between two slashes of an image's base64.
func isInEncodedData(text string, start, end int) bool {
	const reach = 48
	if !(chars.Plus|chars.Slash).At(text, start-1) && !(chars.Plus|chars.Slash).At(text, end) {
		return false
	}
	from, to := chars.Base64.Start(text, start, max(0, start-reach)), chars.Base64.End(text[:min(len(text), end+reach)], end)
	return (start-from == reach || to-end == reach) && chars.In(text[from:to])&chars.Digits != 0
}
