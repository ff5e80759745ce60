package personal

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/names"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

func judgeName(c *detect.Cursor, text string, start int) {
	first := words.Read(text, start)
	if c.Value.IsOpen && chars.ByteAt(text, first.End) == '=' {
		// The next field.
		return
	}
	cue, end := nameCue(c, text, start), 0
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
		if end, _ = names.End(text, &first, cue); !c.Value.IsOpen && end < len(text)-1 {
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
		// A speaker's line in a transcript has the same form, so only a word that ends the line gains from its neighbours.
		if first := words.Read(text, start); (first.End == len(text) || chars.LineBreakAt(text, chars.Blank.End(text, first.End)) > 0) && name.End > 0 && hasPersonalNeighbour(c, name) {
			return names.Likely
		}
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
	var last words.Word
	hasSmallWord := false
	for w := range words.In(text, start) {
		if w.Is(words.Label) {
			return false
		}
		last, hasSmallWord = w, hasSmallWord || w.Is(words.Never) && !w.Is(words.Particle) && w.End-w.Start < len(value)
	}
	// A remark ends in lower case, and "van het Hof" does not.
	return last.Shape != words.NoWord && (!hasSmallWord || last.Shape != words.Lower)
}

func hasWord(text string, start int, class words.Class) bool {
	for w := range words.In(text, start) {
		if w.Is(class) && !w.Is(words.Particle|words.Title) && w.Letters > 1 {
			return true
		}
	}
	return false
}
