package personal

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// recordReach is how far from a field its record's name and its neighbours are looked for.
const recordReach = 320

// enclosingMeaning returns what the name of the object, list or element around a field means.
func enclosingMeaning(c *detect.Cursor, field int) lexicon.Meaning {
	text := c.Text
	if chars.ByteAt(text, field-1) == '<' {
		// Only a first child follows its parent's tag.
		if end := chars.JSONSpaceStart(text[:field-1], field-1) - 1; chars.ByteAt(text, end) == '>' {
			if start, meaning := c.Lexicon.NameBefore(text, end); chars.ByteAt(text, start-1) == '<' {
				return meaning
			}
		}
		return lexicon.Nothing
	}
	if line := indentation.Start(text, field, max(0, field-recordReach)); line < field && chars.FollowsLineBreak(text, line) {
		return yamlParentMeaning(c, field)
	}
	depth := 0
	for i := field - 1; i >= max(0, field-recordReach); i-- {
		switch text[i] {
		case '}', ']', ')':
			depth++
		case '{', '[', '(':
			if depth > 0 {
				depth--
				continue
			}
			end := chars.JSONSpaceStart(text[:i], i)
			if chars.OneOf(chars.ByteAt(text, end-1), ",[") {
				// An item of a list has the list's name.
				continue
			}
			_, meaning := c.Lexicon.NameBefore(text, nameEnd(text, end))
			return meaning
		}
	}
	return lexicon.Nothing
}

const indentation = chars.Blank | chars.Hyphen

// yamlParentMeaning reads the nearest line above that is indented less.
func yamlParentMeaning(c *detect.Cursor, field int) lexicon.Meaning {
	text, floor := c.Text, max(0, field-recordReach)
	line := indentation.Start(text, field, floor)
	for indent := field - line; indent > 0 && line > floor && chars.FollowsLineBreak(text, line); {
		end := chars.JSONSpaceStart(text[:line], line)
		if line = chars.LineStart(text, end, floor); indentation.End(text, line)-line < indent {
			if !chars.OneOf(chars.ByteAt(text, end-1), ":{") {
				break
			}
			_, meaning := c.Lexicon.NameBefore(text, nameEnd(text, end-1))
			return meaning
		}
	}
	return lexicon.Nothing
}

var afterName = [256]bool{':': true, '=': true, '"': true, '\'': true, '\\': true, '*': true, ' ': true}

// nameEnd goes back across a separator, quotes and emphasis.
func nameEnd(text string, i int) int {
	for floor := max(0, i-len(`\\\" **: `)); i > floor && afterName[text[i-1]]; {
		i--
	}
	return i
}

// personalKeys end the names of fields that only a person has, besides those in the lexicon.
var personalKeys = chars.NewWordSet("email mail emailaddress mailadres courriel correo gender sex age geschlecht geslacht sexe sexo sesso ssn")

// hasPersonalNeighbour reports whether the same object, a line nearby or the same row of headings has such a field.
func hasPersonalNeighbour(c *detect.Cursor, name chars.Range) bool {
	text, separators := c.Text, ":=>"
	if after := chars.Blank.End(text, chars.PastQuote(text, name.End)); !chars.OneOf(chars.ByteAt(text, after), ":=>*") {
		separators = ",;|\t\n)"
	}
	for i := name.Start - 1; i >= max(0, name.Start-recordReach/2) && text[i] != '{' && text[i] != '}'; i-- {
		if chars.OneOf(text[i], separators) && isPersonalKey(c, i) {
			return true
		}
	}
	for i := name.End + 1; i < min(len(text), name.End+recordReach*2/3) && text[i] != '{' && text[i] != '}'; i++ {
		if (chars.OneOf(text[i], separators) || separators[0] == ',' && chars.LineBreakAt(text, i) > 0) && isPersonalKey(c, i) {
			return true
		}
	}
	return false
}

func isPersonalKey(c *detect.Cursor, end int) bool {
	text := c.Text
	end = nameEnd(text, end)
	rest, word := chars.LastWord(text[chars.PastEscape(text[:end], chars.Name.Start(text, end, max(0, end-lexicon.LongestName))):end])
	if _, owner := chars.LastWord(rest); personalKeys.Has(word) || chars.HasSuffixFold(owner, "mail") {
		return true
	}
	if !c.Filter.MayEndInName(text[:end]) {
		return false
	}
	_, meaning := c.Lexicon.NameBefore(text, end)
	return meaning == lexicon.PersonName || meaning == lexicon.BirthDate || meaning >= lexicon.Passport && meaning < lexicon.USRoutingNumber
}
