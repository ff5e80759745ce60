package field

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// Documents and pages put their own spaces, quotes and tags between a label and its value.

// closingQuotes holds the partner of each typographic quote.
var closingQuotes = map[rune]rune{'“': '”', '‘': '’', '„': '“', '«': '»', '「': '」', '『': '』'}

// typeset reads a value behind a wide space or in typographic quotes, and reports whether either stood at i.
func typeset(c *detect.Cursor, a Assignment, i int) bool {
	text := c.Text
	r, start := chars.RuneAt(text, i)
	if r == '\u3000' || chars.IsWideSpace(r) {
		if r, _ = chars.RuneAt(text, start); r < utf8.RuneSelf {
			a.Value(c, start)
		}
		return true
	}
	closing, isQuote := closingQuotes[r]
	for end := start; isQuote && end < min(len(text), start+looks.LongestPlaceholder) && chars.LineBreakAt(text, end) == 0; {
		r, next := chars.RuneAt(text, end)
		if r == closing {
			// What a page quotes after "Password:" can be a message.
			a.WeakIf(!IsPassphrase(text[start:end]) || strings.Contains(text[start:end], " ") || !chars.Alnum.At(text, start)).Offer(c, start, end)
			return true
		}
		end = max(next, end+1)
	}
	return false
}

// afterTypesetName reads on from a name that ends at a typographic quote or a wide space.
func afterTypesetName(c *detect.Cursor, a Assignment) {
	r, i := chars.RuneAt(c.Text, a.Name.End)
	if r == '＝' {
		a.separator, a.isIndirect = '=', true
		a.Value(c, i)
		return
	}
	if a.separator = chars.ByteAt(c.Text, i); (r == '”' || r == '’' || chars.IsWideSpace(r)) && chars.OneOf(a.separator, ":=") {
		a.isIndirect = true
		afterSeparator(c, a, i)
	}
}

// pastTags reads <b>Password:</b> value and <b>Password</b>: <code>value</code>, from the first closing tag.
func pastTags(c *detect.Cursor, a Assignment, i int, hasColon bool) {
	const mostSteps = 8
	text := c.Text[:min(len(c.Text), i+looks.LongestPlaceholder)]
	for range mostSteps {
		switch i = chars.Blank.End(text, i); chars.ByteAt(text, i) {
		case ':':
			i, hasColon = i+1, true
		case '<':
			length := strings.IndexByte(text[i:], '>')
			if tag, _ := chars.WordAfter(text, chars.Slash.End(text, i+1)); length < 0 || !inlineTags.Has(tag) {
				return
			}
			i += length + 1
		default:
			if hasColon {
				a.WeakIf(true).Offer(c, i, wordEnd(text, i, false))
			}
			return
		}
	}
}

var inlineTags = chars.NewWordSet("b strong i em u span code kbd tt samp font label")

// beforeWideSpace passes the space that Japanese forms have before a colon.
func beforeWideSpace(text string, i int) int {
	if chars.ByteAt(text, i-1) != '0' && chars.ByteAt(text, i-1) != 0x80 {
		return i
	}
	return len(strings.TrimSuffix(strings.TrimSuffix(text[:i], "\u3000"), `\u3000`))
}

// startsIdeographs recognises the Chinese or Japanese sentence that goes on after a value.
func startsIdeographs(text string, i int) bool {
	const firstKana, lastIdeograph = 0x3040, 0x9fff
	r, _ := chars.RuneAt(text, i)
	return r >= firstKana && r <= lastIdeograph
}
