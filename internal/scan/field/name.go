// Package field reads the syntax that gives a value a name: JSON, YAML, XML, headers, queries, code and flags.
// What the name means is the lexicon's business, and whether the value is a finding that of another detector.
package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// Assignments reads the name before a colon, an equals sign or the end of a tag.
var Assignments = detect.Detector{Trigger: detect.Trigger{Shape: detect.Separator}, Reach: reach, Confirm: visitField}

// reach is enough to judge any value. Only one that is accepted is read further.
const reach = 2 * looks.LongestPlaceholder

// nameGap can stand between a field's name and its separator.
const nameGap = " \t\"'\\]*`"

// assignment is a field in text, up to the start of its value.
type assignment struct {
	meaning   lexicon.Meaning
	name      chars.Range
	separator byte
	// spaced is set when white space stands before the separator, as in code.
	spaced bool
}

func (field assignment) offer(c *detect.Cursor, start, end int) {
	c.Offer(detect.Value{Range: chars.Range{Start: start, End: end}, Meaning: field.meaning, Name: field.name})
}

func visitField(c *detect.Cursor, at int) {
	text := c.Text
	end := at
	for end > 0 && chars.OneOf(text[end-1], nameGap) {
		end--
	}
	start, meaning := nameBefore(c, end)
	if c.Judges[meaning] == nil || marker.Start(text, start) < start {
		return
	}
	field := assignment{meaning: meaning, name: chars.Range{Start: start, End: end}, separator: text[at], spaced: chars.Blank.At(text, at-1)}
	value := at + 1
	switch next := chars.ByteAt(text, value); {
	case field.separator == '>':
		if end == at && chars.ByteAt(text, start-1) == '<' {
			elementValue(c, field, value)
		}
		return
	case field.separator == ':' && (next == ':' || chars.ByteAt(text, start-1) == ':' && end == at && chars.Alnum.Has(next)):
		// A part of a path such as arn:aws:secretsmanager:secret:name.
		return
	case field.separator == '=' && next == '=':
		// A comparison gives a secret away only with a literal.
		value += 1 + strings.Count(text[value+1:min(len(text), value+2)], "=")
		quotedValue(c, field, chars.Blank.End(text, value))
		return
	case next == '=' || field.separator == '=' && next == '>':
		value, field.spaced = value+1, true
	case next == '*' && chars.ByteAt(text, value+1) == '*' && chars.Blank.At(text, value+2):
		value += len("**")
	}
	fieldValue(c, field, value)
}

// nameBefore returns the start of the name that ends at a position, and what it means in its place.
func nameBefore(c *detect.Cursor, end int) (int, lexicon.Meaning) {
	text, words := c.Text, c.Lexicon
	start, meaning := words.NameBefore(text, end)
	switch name := text[start:end]; {
	case chars.OneOf(chars.ByteAt(text, start-1), "?&") || strings.HasSuffix(text[:start], `\u0026`):
		meaning = words.MeaningInQuery(name)
	case name == "value" || name == "Value":
		meaning = words.MeaningOf(pairName(text, start))
	case chars.ByteAt(text, start-1) == ' ':
		label := min(start-1, chars.PastEscape(text, chars.Letters.Start(text, start-1, max(0, start-lexicon.LongestName))))
		if words.IsSecretLabel(text[label:start-1], name) {
			meaning = lexicon.Secret
		}
	}
	return start, meaning
}
