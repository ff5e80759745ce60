package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/quotes"
)

// fieldValue finds the extent of the value that follows a secret field's separator.
func fieldValue(c *detect.Cursor, field assignment, at int) {
	text := c.Text
	start := chars.Blank.End(text, at)
	if field.separator == ':' && chars.OneOf(chars.ByteAt(text, field.name.End), `"\`) {
		// In JSON the value can stand on the next line.
		if next := chars.JSONSpaceEnd(text, at); !chars.Letters.At(text, next) {
			start = next
		}
	}
	switch b := chars.ByteAt(text, start); {
	case start == len(text):
		c.ResumeAt(start)
	case quotedValue(c, field, start) > 0:
	case b == '[' && marker.End(text, start) == start:
		listValue(c, field, start+1)
	case chars.OneOf(b, "|>") && field.separator == ':':
		blockValue(c, field, (chars.Hyphen|chars.Plus).End(text, start+1))
	case b == '{':
	case field.separator == '=' && !field.spaced && start > at:
		// "next_token= elapsed=3" has no value.
	case !field.meaning.IsSecret():
		line := chars.Range{Start: start, End: restOfLineEnd(text[:min(len(text), start+looks.LongestPlaceholder)], start, true)}
		c.Offer(detect.Value{Range: line, Meaning: field.meaning, Name: field.name, IsOpen: true})
	default:
		bareValue(c, field, start)
	}
}

// quotedValue reads a value in quotes, and returns the position after them, or 0 if no quote is at i.
func quotedValue(c *detect.Cursor, field assignment, i int) int {
	text := c.Text
	if chars.OneOf(chars.ByteAt(text, i), "bru") && chars.OneOf(chars.ByteAt(text, chars.BackslashesEnd(text, i+1)), `"'`) {
		i++
	}
	open := chars.BackslashesEnd(text, i)
	if !chars.OneOf(chars.ByteAt(text, open), "\"'`") {
		return 0
	}
	start, end := open+1, 0
	if q, isDouble := quotes.EndingAt(text, open); isDouble {
		if q.Start != i || endsEnclosingString(c, q) {
			return start
		}
		end = doubleQuotedEnd(text, q)
	} else if endsArgument(text[start:]) {
		return start
	} else {
		end = singleQuotedEnd(c, start, open-i)
	}
	if !looks.LikeItsName(text[start:end], text[field.name.Start:field.name.End]) {
		field.offer(c, start, end)
	}
	return chars.BackslashesEnd(text, end) + 1
}

// endsEnclosingString recognises the second quote of "Enter your password: ", which opens no value.
func endsEnclosingString(c *detect.Cursor, q quotes.Quote) bool {
	text := c.Text
	next := chars.JSONSpaceEnd(text, q.End)
	if outer, ok := quotes.EndingAt(text, chars.BackslashesEnd(text, next)); next < len(text) && !chars.OneOf(text[next], ",}]:)") && !endsArgument(text[q.End:]) && (!ok || outer.Layer >= q.Layer) {
		return false
	}
	// Decoding mixes up the layers of quotes, so a decoded text has no trustworthy depth.
	return c.Layer > 0 || !c.Quotes().Delimits(text, q) && !chars.OneOf(chars.ByteAt(text, chars.JSONSpaceStart(text, q.Start)-2), `"'`) || c.Quotes().Closes(text, q)
}

// endsArgument is endsEnclosingString for getpass('Password: ').
func endsArgument(afterQuote string) bool {
	return strings.HasPrefix(afterQuote, ", ") || strings.HasPrefix(afterQuote, " + ") ||
		chars.ByteAt(afterQuote, 0) == ')' && !chars.Alnum.At(afterQuote, 1)
}

// doubleQuotedEnd stops at the closing quote, or where the value was cut off.
func doubleQuotedEnd(text string, open quotes.Quote) int {
	for i := open.End; i < len(text); i++ {
		switch text[i] {
		case '\n':
			return i
		case '"':
			if q, _ := quotes.EndingAt(text, i); q.Layer <= open.Layer {
				return max(q.Start, open.End)
			}
		}
	}
	return len(text)
}

func singleQuotedEnd(c *detect.Cursor, start, openingBackslashes int) int {
	text := c.Text
	for i := start; i < len(text); i++ {
		switch text[i] {
		case '\n':
			return i
		case text[start-1]:
			// SQL and YAML double a quote to escape it.
			if i > start && chars.ByteAt(text, i+1) == text[i] && chars.Alnum.At(text, i+2) {
				i++
				continue
			}
			escape := chars.BackslashesStart(text, i)
			if i-escape == openingBackslashes || !chars.Alnum.At(text, i+1) && !chars.Blank.At(text, i+1) && (i-escape)%2 == 0 {
				return i - min(i-escape, openingBackslashes)
			}
		case '"':
			if q, _ := quotes.EndingAt(text, i); c.Layer == 0 && c.Quotes().Closes(text, q) || c.Layer > 0 && chars.OneOf(chars.ByteAt(text, i+1), ",:]}") {
				return max(q.Start, start)
			}
		}
	}
	return len(text)
}

// listValue reads the values of a header, as JSON and as Go prints them.
func listValue(c *detect.Cursor, field assignment, i int) {
	text := c.Text
	next := quotedValue(c, field, chars.JSONSpaceEnd(text, i))
	if next == 0 && (field.meaning == lexicon.Authorization || field.meaning == lexicon.Cookie) {
		bareValue(c, field, i)
	}
	for next > 0 && chars.ByteAt(text, next) == ',' {
		c.ResumeAt(next)
		next = quotedValue(c, field, chars.JSONSpaceEnd(text, next+1))
	}
}

// blockValue reads the lines of a YAML block, which are indented at least as far as the first.
func blockValue(c *detect.Cursor, field assignment, end int) {
	text := c.Text
	start, indent := 0, 0
	for width := chars.LineBreakAt(text, end); width > 0; width = chars.LineBreakAt(text, end) {
		line := end + width
		line += chars.LineBreakAt(text, line)
		first := chars.Blank.End(text, line)
		if first == line || first-line < indent {
			break
		}
		if start == 0 {
			start, indent = first, first-line
		}
		end = restOfLineEnd(text, first, false)
	}
	if start > 0 {
		field.offer(c, start, end)
	}
}

func elementValue(c *detect.Cursor, field assignment, start int) {
	rest := c.Text[start:min(len(c.Text), start+looks.LongestPlaceholder)]
	if end := strings.IndexByte(rest, '<'); end > 0 && chars.ByteAt(rest, end+1) == '/' {
		field.offer(c, start, start+end)
	}
}
