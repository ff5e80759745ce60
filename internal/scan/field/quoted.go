package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/quotes"
)

// Quoted reads a value in quotes, and returns the position after them, or 0 if no quote is at i.
func (a Assignment) Quoted(c *detect.Cursor, i int) int {
	text := c.Text
	// Python, SQL, C and C# put a letter or a sign before some literals.
	isTemplate := false
	if b := chars.ByteAt(text, i); chars.OneOf(b, "bruNEL@f") && chars.OneOf(chars.ByteAt(text, chars.BackslashesEnd(text, i+1)), `"'`) {
		if first := chars.PastQuote(text, i+1); !chars.OneOf(b, "bru") && !chars.Alnum.At(text, first) && marker.End(text, first) == first {
			return 0
		}
		i, isTemplate = i+1, b == 'f'
	}
	if width := chars.PastQuote(text, i) - i; width == 0 {
		return 0
	} else if quote := text[i : i+width]; strings.HasPrefix(text[i+width:], quote) && strings.HasPrefix(text[i+2*width:], quote) && chars.Alnum.At(text, i+3*width) {
		i += 2 * width
	}
	open := chars.BackslashesEnd(text, i)
	start, end := open+1, 0
	if closesEarlierQuote(text, a, i) {
		return start
	}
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
	if value := text[start:end]; !looks.LikeItsName(value, a.name(text)) && (!isTemplate || !strings.Contains(value, "{")) {
		a.Offer(c, start, end)
	}
	return min(len(text), chars.BackslashesEnd(text, end)+1)
}

// closesEarlierQuote recognises the second quote of grep 'password=' src, which opens no value.
func closesEarlierQuote(text string, a Assignment, at int) bool {
	const longestLead = 120
	after := chars.PastQuote(text, at)
	if chars.IsQuoteAt(text, a.Name.End) || at < a.Name.End || at > a.Name.End+len(" : ") || after < len(text) && !chars.OneOf(text[after], " \n\\.,;+|)") {
		return false
	}
	quote, count := text[at:after], 0
	for i := chars.LineStart(text, a.Name.Start, max(0, a.Name.Start-longestLead)); i < a.Name.Start; i++ {
		isApostrophe := text[i] == '\'' && chars.Letters.At(text, i-1) && chars.Letters.At(text, i+1) && chars.Letters.At(text, i-2)
		if strings.HasPrefix(text[i:], quote) && chars.ByteAt(text, i-1) != '\\' && !isApostrophe {
			count++
		}
	}
	return count%2 == 1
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
	return strings.HasPrefix(afterQuote, ", ") || strings.HasPrefix(afterQuote, "', ") || strings.HasPrefix(afterQuote, " + ") ||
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
