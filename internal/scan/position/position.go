// Package position finds the secrets that only their place gives away: in a command, a statement, a file or a table.
package position

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

var Detectors = []detect.Detector{
	{Trigger: detect.On(kernel.Exactly("--").Then(chars.Lower.String()), kernel.Sequence(` "'`, "-", chars.Letters.String())), Reach: field.Reach, Confirm: visitFlag},
	{Trigger: detect.On(subcommandLiterals()...), Reach: field.Reach, Confirm: visitSubcommand},
	{Trigger: field.OnWords(field.Words...), Reach: field.Reach, Confirm: visitSubcommandsWord},
	{Trigger: detect.On(kernel.AnyCase("login ")), Reach: field.Reach, Confirm: visitLogin},
	{Trigger: detect.On(kernel.Sequence(" ", "/", "pP", ": ")), Reach: field.Reach, Confirm: visitSwitch},
	{Trigger: detect.On(kernel.Sequence(",", "p", "aw", "sd")), Confirm: visitLastHeading},
	{Trigger: detect.On(kernel.AnyCase("identified ")), Reach: field.Reach, Confirm: visitIdentified},
	{Trigger: detect.On(kernel.Exactly("AUTH"), kernel.Exactly("auth ")), Reach: field.Reach, Confirm: visitAuth},
	{Trigger: detect.On(kernel.Exactly("@")), Confirm: visitDriverString},
	{Trigger: detect.On(pgpassLiterals...), Confirm: visitPgpass},
	{Trigger: detect.On(kernel.Sequence(":", "$", "1256ya", "$abypr"), kernel.Exactly("{SHA}")), Confirm: visitHash},
	{Trigger: detect.On(kernel.Exactly("TRUE").Then("\t\\"), kernel.Exactly("FALSE").Then("\t\\")), Confirm: visitCookieJar},
	{Trigger: detect.On(kernel.Exactly(puttyHeader)), Confirm: visitPuTTY},
	{Trigger: detect.Trigger{Shape: detect.Run, After: []string{`"`, "'"}, Shortest: shortestKeyPart}, Confirm: visitWebKey},
	{Trigger: field.OnWords(field.Words[1]), Reach: longestManifest, Confirm: visitManifest},
	{Trigger: detect.Trigger{Shape: detect.Separator}, Confirm: visitCellBorder},
	{Trigger: field.OnWords(field.Words...), Confirm: visitCellWord},
}

// password is the assignment for a value that no name stands before.
var password = field.Assignment{Meaning: lexicon.Password}

// argumentAt returns the next word of a command or statement without its quotes, and the position after it. It is empty if there is none.
func argumentAt(text string, i int) (argument chars.Range, next int) {
	start := chars.PastQuote(text, i)
	end := start
	if start > i {
		quote := text[i:start]
		for end < len(text) && chars.LineBreakAt(text, end) == 0 && !strings.HasPrefix(text[end:], quote) && !endsOuterString(text, end, quote) {
			end = min(len(text), chars.BackslashesEnd(text, end)+1)
		}
		if chars.OneOf(chars.ByteAt(text, start), ",:]} ") && (text[start-1] == '"' || !strings.HasPrefix(text[end:], quote)) {
			// The quote closed the string that the command stands in.
			return chars.Range{Start: i, End: i}, i
		}
		return chars.Range{Start: start, End: end}, max(end, chars.PastQuote(text, end))
	}
	for end < len(text) && text[end] > ' ' && chars.LineBreakAt(text, end) == 0 && chars.GapEnd(text, end) == end && !chars.IsQuoteAt(text, end) &&
		!strings.HasPrefix(text[end:], marker.Truncated) && !isClosingTag(text, end) {
		end = min(len(text), max(chars.BackslashesEnd(text, end)+1, marker.End(text, end)))
	}
	next = end
	for end > start && chars.OneOf(text[end-1], `;,\`) {
		end--
	}
	return chars.Range{Start: start, End: end}, next
}

func isClosingTag(text string, i int) bool {
	return text[i] == '<' && chars.ByteAt(text, i+1) == '/' && chars.ByteAt(text, chars.Name.End(text, i+len("</"))) == '>'
}

// endsOuterString recognises, inside quotes that are escaped, a double quote that is less so, and inside other quotes the end of a JSON string.
func endsOuterString(text string, i int, quote string) bool {
	after := chars.BackslashesEnd(text, i)
	if chars.ByteAt(text, after) != '"' {
		return false
	}
	next := chars.ByteAt(text, after+1)
	endsValue := chars.OneOf(next, "]}") || next == ',' && (after == i || chars.IsQuoteAt(text, chars.JSONSpaceEnd(text, after+2)))
	return after-i < len(quote)-1 || endsValue && (after == i || !strings.HasSuffix(quote, `"`))
}

// nextArgument goes from the end of one argument to the start of the next: in a line, a continued line, or a list of JSON or YAML.
func nextArgument(text string, i int, inList bool) int {
	if comma := chars.PastQuote(text, i); inList && chars.ByteAt(text, comma) == ',' {
		next := margin.SpaceEnd(text, comma+1)
		// A name and a colon show an object, not a list.
		if _, end := chars.WordAfter(text, chars.PastQuote(text, next)); chars.ByteAt(text, chars.PastQuote(text, end)) == ':' && chars.IsQuoteAt(text, end) {
			return i
		}
		return next
	}
	i = chars.GapEnd(text, i)
	line := chars.AfterLineBreak(text, i)
	if next := chars.AfterContinuation(text, i); next > i {
		return margin.IndentEnd(text, next)
	}
	if first := margin.IndentEnd(text, line); line > i && strings.HasPrefix(text[first:], "- ") {
		return first + len("- ")
	}
	return i
}

// isItem reports whether a word stands alone in quotes, as in a list.
func isItem(text string, word chars.Range) bool {
	return chars.BeforeQuote(text, word.Start) < word.Start && chars.IsQuoteAt(text, word.End)
}

func textOf(text string, r chars.Range) string { return text[r.Start:r.End] }
