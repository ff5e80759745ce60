package personal

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/dates"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/names"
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
		// The rest of a line ends at an escaped letter, and may start with Markdown's emphasis.
		for start < end && c.Text[start] == '*' {
			start++
		}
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

func judgeName(c *detect.Cursor, text string, start int) {
	cue, end := nameCue(c, text, start), 0
	first := words.Read(text, start)
	switch {
	case cue == names.Certain && first.End == len(text) && first.Is(words.FirstName|words.Surname):
		end = first.End
	case cue == names.Certain && !c.Value.IsOpen:
		if isWholeName(text, start) && (c.Value.Meaning == lexicon.PersonName || !hasWord(text, start, words.Organisation|words.Never)) {
			end = len(text)
		}
	case first.Shape == words.Uncased:
		if cue == names.Certain && first.Letters <= longestUncasedName {
			end = first.End
		}
	case first.Shape == words.Lower:
		if cue == names.Certain && c.Value.Meaning == lexicon.PersonName && !looks.EmptyWords.Has(text[start:first.End]) && !strings.HasSuffix(text[:start], " = ") {
			end = names.LowerCaseEnd(text, start)
		}
	case first.HasCapital() && !looks.EmptyWords.Has(text[start:first.End]) && cue != names.NoCue:
		// Under a role or a bare "name", a closed value is a name as a whole or not at all.
		if end, _ = names.End(text, first, cue); !c.Value.IsOpen && end < len(text)-1 {
			end = 0
		}
	}
	if end > 0 {
		c.Report(personName, start, end)
		learnName(c, start, end, cue >= names.Likely || !c.Value.IsOpen)
	}
}

const longestUncasedName = 12

// nameCue says how firmly a field's name, and the record around it, announce a person.
func nameCue(c *detect.Cursor, text string, start int) names.Cue {
	name := c.Value.Name
	switch c.Value.Meaning {
	case lexicon.PersonName:
		if c.Value.IsWeak {
			return names.Likely
		}
		return names.Certain
	case lexicon.Person:
		return names.Possible
	case lexicon.NamePart:
		if parent := enclosingMeaning(c, name.Start); parent == lexicon.AnyName || parent == lexicon.Person || parent == lexicon.PersonName {
			return names.Certain
		}
		return names.NoCue
	}
	if owner, gap := words.Before(text, name.Start); !isBare(text, name) || gap == words.Space && owner.Shape != words.NoWord && !owner.Is(words.Possessive) {
		if name.Start == name.End || owner.Is(words.Relation) {
			return fullNameCue(text, start)
		}
		return names.NoCue
	}
	if parent := enclosingMeaning(c, name.Start); parent == lexicon.Person || parent == lexicon.PersonName || hasPersonalNeighbour(c, name) {
		if c.Value.IsOpen || c.Value.IsWeak {
			return names.Likely
		}
		return names.Certain
	}
	if c.Value.IsOpen && chars.Upper.At(text, name.Start) {
		return names.Possible
	}
	return fullNameCue(text, start)
}

// fullNameCue lets a value count that starts with a first name, as it would in prose, so that it is learnt.
func fullNameCue(text string, start int) names.Cue {
	if first := words.Read(text, start); first.Is(words.FirstName) && !first.Is(words.Common|words.Place|words.Rare) {
		return names.Possible
	}
	return names.NoCue
}

// isBare tells "name" from "tool_name" and "hostName".
func isBare(text string, name chars.Range) bool {
	rest, _ := chars.LastWord(text[name.Start:name.End])
	return name.Start < name.End && (rest == "" || text[name.Start] >= utf8.RuneSelf || chars.HasPrefixFold(rest, "display"))
}

// isWholeName dismisses what a schema, a template or a program has in place of a name.
func isWholeName(text string, start int) bool {
	const mostSpaces = 7
	value := text[start:]
	if looks.LikePlaceholder(value) || strings.ContainsAny(value, "_={}<>@") || strings.Count(value, " ") > mostSpaces {
		return false
	}
	hasLetters := false
	for w := range words.In(text, start) {
		if w.Is(words.Label) || w.Shape == words.Lower && w.Is(words.Never) && !w.Is(words.Particle) && w.End-w.Start < len(value) {
			return false
		}
		hasLetters = true
	}
	return hasLetters
}

func hasWord(text string, start int, class words.Class) bool {
	for w := range words.In(text, start) {
		if w.Is(class) && !w.Is(words.Particle|words.Title) && w.Letters > 1 {
			return true
		}
	}
	return false
}

func judgeAddress(c *detect.Cursor, text string, start int) {
	name := text[c.Value.Name.Start:c.Value.Name.End]
	isNumbered := lexicon.IsNumberedLine(name)
	isFirm, isLine := c.Value.Meaning == lexicon.Street, chars.HasSuffixFold(name, "line")
	if isLine && !isFirm {
		if parent := enclosingMeaning(c, c.Value.Name.Start); parent != lexicon.AnyAddress && parent != lexicon.Street {
			return
		}
	}
	if c.Value.IsOpen {
		if a := addressAt(text, start); a.End > 0 {
			reportAddress(c, a, true)
			return
		}
		if text = text[:plainEnd(text, start)]; !isFirm && !isNumbered || chars.Lower.At(text, start) || start == len(text) {
			return
		}
	}
	value := text[start:]
	if looks.LikePlaceholder(value) || strings.ContainsAny(value, "_={}<>@") || strings.Contains(value, "://") {
		return
	}
	hasDigit, capitalised, count := false, 0, 0
	for w := range words.In(text, start) {
		if w.Is(words.Label) && !chars.Digits.At(text, start) {
			// "The first line of the address" describes the field.
			return
		}
		if w.Shape == words.Uncased {
			capitalised, count = capitalised+2, count+2
		} else if w.Letters > 2 && !chars.Digits.At(text, chars.Letters.End(text, w.Start)) {
			if count++; w.HasCapital() {
				capitalised++
			}
		}
	}
	for i := start; i < len(text) && !hasDigit; {
		var r rune
		r, i = chars.RuneAt(text, i)
		hasDigit = r >= '0' && r <= '9'
	}
	isPhrase := count > 0 && (strings.Contains(value, " ") || capitalised > 1)
	if isFirm && (isPhrase || capitalised > 0 || len(value) <= len("12-14b") && hasDigit) || isNumbered && (isPhrase || capitalised > 0) ||
		isPhrase && hasDigit && (capitalised > 0 || chars.Digits.Has(value[0])) && name != "" || addressAt(text, start).End > 0 {
		reportStreet(c, start, len(text))
	}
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

func judgeNumber(c *detect.Cursor, text string, start int) {
	const longestDate, longestPostalCode = 32, 10
	meaning, value := c.Value.Meaning, text[start:]
	if c.Value.IsOpen {
		readNumber(c, text, start, meaning, true)
		return
	}
	hasDigit := chars.In(value)&chars.Digits != 0
	switch {
	case meaning == lexicon.BirthDate:
		if d, ok := dates.Read(text, start); ok {
			reportDate(c, start, d)
		} else if hasDigit && len(value) <= longestDate && len(value) >= len("1987") && !looks.LikePlaceholder(value) {
			c.Report(birthDate, start, len(text))
		}
	case meaning == lexicon.PostalCode:
		if hasDigit && len(value) >= len("123") && len(value) <= longestPostalCode && (chars.Alnum | chars.Blank | chars.Hyphen).Holds(value) {
			reportAndLearn(c, postalCode, start, len(text))
		}
	default:
		readNumber(c, text, start, meaning, true)
	}
}
