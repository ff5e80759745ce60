package field

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// Some values stand in other delimiters than a pair of quotes on their name's line.

// delimited reads such a value, and reports whether there was one.
func delimited(c *detect.Cursor, a Assignment, at int) bool {
	text, start := c.Text, chars.GapEnd(c.Text, at)
	if !a.Meaning.IsSecret() || chars.Alnum.At(text, start) && chars.Alnum.At(text, start+2) && chars.Alnum.Has(text[start+1]) && !looks.StartsAsAppPassword(text[start:]) {
		return false
	}
	a.isIndirect = true
	rest, quote := text[start:], text[start:chars.PastQuote(text, start)]
	switch {
	case quote != "":
		if strings.HasPrefix(rest[len(quote):], "{{") {
			templateDefault(c, a, start)
		}
		three := start + 3*len(quote)
		return strings.Count(text[start:min(len(text), three)], quote) == 3 && linesUntil(c, a, three, text[start:three])
	case strings.HasPrefix(rest, "</") && a.separator == ':':
		pastTags(c, a, start, true)
		return true
	case chars.ByteAt(rest, 0) >= utf8.RuneSelf || strings.HasPrefix(text[chars.BackslashesEnd(text, start):], "u") && rest[0] == '\\':
		return typeset(c, a, start)
	case looks.StartsAsAppPassword(rest) && (a.separator == '=' && !a.spaced || !startsLine(text, a.Name.Start)):
		a.isIndirect = false
		a.offerWords(c, start, start+len("abcd"), start+looks.AppPasswordLength)
		return true
	case strings.HasPrefix(rest, "{{"):
		templateDefault(c, a, start)
	case strings.HasPrefix(rest, "<<"):
		open := start + len("<<")
		if chars.OneOf(chars.ByteAt(text, open), "<-~") {
			open++
		}
		tag, end := chars.WordAfter(text, chars.PastQuote(text, open))
		// Without a line break, it is a binary of Erlang.
		return tag != "" && linesUntil(c, a, chars.PastQuote(text, end), tag) || a.Quoted(c, open) > 0
	case strings.HasPrefix(rest, "r#"):
		return a.Quoted(c, start+len("r#")) > 0
	case strings.HasPrefix(rest, "R") && chars.ByteAt(text, chars.PastQuote(text, start+1)) == '(':
		return a.Quoted(c, start+1) > 0
	case strings.HasPrefix(rest, "(") && a.separator == '=' && a.Meaning != lexicon.LikelySecret:
		first := margin.SpaceEnd(text, start+1)
		return a.WeakIf(true).Quoted(c, first) > 0
	case chars.OneOf(chars.ByteAt(rest, 0), "[{"):
		if line := a.scrambledLine(text, start); line.End > 0 && !chars.OneOf(text[line.End-1], "]},") && !hashLabels.Has(rest[1:chars.URL64.End(rest, 1)]) {
			a.Offer(c, line.Start, line.End)
			return true
		}
	}
	for _, pair := range [...]struct{ open, closing string }{{"q{", "}"}, {"q(", ")"}, {"qq{", "}"}, {"[[", "]]"}} {
		if inner, isOpen := strings.CutPrefix(rest, pair.open); isOpen {
			length := max(0, strings.Index(inner, pair.closing))
			a.WeakIf(true).Offer(c, start+len(pair.open), start+len(pair.open)+length)
		}
	}
	return false
}

// templateDefault reads Helm's {{ .x | default "value" }} and Jinja's {{ x | default('value') }}.
func templateDefault(c *detect.Cursor, a Assignment, i int) {
	template, _, _ := strings.Cut(c.Text[i:min(len(c.Text), i+looks.LongestPlaceholder)], "}}")
	if at := strings.Index(template, "default"); at >= 0 && chars.OneOf(chars.ByteAt(template, at+len("default")), " (") {
		a.WeakIf(a.Meaning != lexicon.Password).Quoted(c, i+at+len("default("))
	}
}

// linesUntil reads the lines from the break at i to the one that starts with a tag. Prose in them is a message.
func linesUntil(c *detect.Cursor, a Assignment, i int, tag string) bool {
	text := c.Text
	if chars.LineBreakAt(text, i) == 0 {
		return false
	}
	var body chars.Range
	for line, ok := margin.Around(text, i).Next(text); ok; line, ok = line.Next(text) {
		first := line.Content(text)
		if strings.HasPrefix(text[first:], tag) {
			break
		}
		if body.Start == 0 && (strings.Contains(text[first:line.End], " ") || strings.Contains(text[first:line.End], marker.Redacted)) {
			return true
		}
		if body.Start, body.End = cmp.Or(body.Start, first), line.End; strings.HasSuffix(text[:line.End], tag) && chars.IsQuoteAt(tag, 0) {
			body.End -= len(tag)
			break
		}
	}
	if body.Start < body.End {
		a.Offer(c, body.Start, body.End)
	}
	return true
}

// accountMaps hold a password for each user or service.
var accountMaps = chars.NewWordSet("credentials creds secrets")

// accounts reads the entries of such a map, and "credentials: user / value".
func accounts(c *detect.Cursor, a Assignment, at int) {
	text, start := c.Text, chars.GapEnd(c.Text, at)
	a.Meaning, a.IsWeak, a.isIndirect = lexicon.Password, true, true
	switch {
	case chars.ByteAt(text, start) == '{':
		objectEntries(c, a, margin.SpaceEnd(text, start+1))
	case endsLine(text, start):
		// The items of a list are names.
		if line, ok := margin.Before(text, a.Name.Start).Next(text); ok && chars.ByteAt(text, line.Content(text)) != '-' {
			laterLines(c, a)
		}
	default:
		userAndValue(c, a, start)
	}
}

// userAndValue reads "user / value".
func userAndValue(c *detect.Cursor, a Assignment, start int) {
	text := c.Text
	a.Meaning, a.IsWeak, a.isIndirect = lexicon.Password, true, true
	if user := chars.Name.End(text, start); user > start && strings.HasPrefix(text[user:], " / ") {
		a.Offer(c, user+len(" / "), wordEnd(text, user+len(" / "), false))
	}
}
