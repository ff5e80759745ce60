package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

// A value can go on past the place where most end. Each further piece is a finding of its own,
// so that the first keeps its pseudonym and the syntax between them stays.

// mostPieces bounds the lines or literals of one value.
const mostPieces = 64

// restStart and restEnd hold the last pieces, which are read once even if each looks like a field.
var restStart, restEnd = detect.NewMark(), detect.NewMark()

// offerRest offers the pieces that follow a value which was accepted.
func (a Assignment) offerRest(c *detect.Cursor, piece chars.Range) {
	meaning := min(a.Meaning, lexicon.Secret)
	for start, left := piece.Start, mostPieces; left > 0; left-- {
		count := len(c.Found)
		if piece = a.nextPiece(c.Text, piece); piece.Start >= piece.End || piece.Start > c.Mark(restStart) && piece.End <= c.Mark(restEnd) {
			return
		}
		if c.Offer(detect.Value{Range: piece, Meaning: meaning}); len(c.Found) == count {
			return
		}
		c.SetMark(restStart, start)
		c.SetMark(restEnd, piece.End)
	}
}

func (a Assignment) nextPiece(text string, last chars.Range) chars.Range {
	if quote := text[chars.BeforeQuote(text, last.Start):last.Start]; quote != "" {
		return a.nextLiteral(text, quote, last.End)
	}
	switch after := chars.BackslashesEnd(text, last.End); {
	case after > last.End && chars.ByteAt(text, after) == ' ':
		// The shell's escaped space.
		return chars.Range{Start: after + 1, End: wordEnd(text, after+1, false)}
	case chars.AfterContinuation(text, last.End) > last.End:
		start := margin.IndentEnd(text, chars.AfterContinuation(text, last.End))
		if end := wordEnd(text, start, false); chars.ByteAt(text, start) != '-' && !isNextField(text, start) && !chars.Blank.At(text, end) {
			return chars.Range{Start: start, End: end}
		}
	case a.separator == ':' && !a.isIndirect && chars.LineBreakAt(text, last.End) > 0 && startsLine(text, a.Name.Start):
		return a.foldedLine(text, last.End)
	case a.separator == '=' && chars.ByteAt(text, last.End) == ' ':
		return a.restOfArgument(text, last.End+1)
	case chars.OneOf(chars.ByteAt(text, last.End), ";&,)]}>") && !isNextParameter(text, last.End):
		// What looked like the next field is more of a generated value.
		if line := a.scrambledLine(text, last.Start); line.End > last.End+1 && !looks.LikeWords(text[last.End:line.End]) {
			return chars.Range{Start: last.End + 1, End: line.End}
		}
	}
	return chars.Range{}
}

// foldedLine returns the line after a position, if it goes on with a plain scalar of YAML.
func (a Assignment) foldedLine(text string, i int) chars.Range {
	own := margin.Before(text, a.Name.Start)
	line, ok := own, true
	for ok && line.Start <= i {
		line, ok = line.Next(text)
	}
	if first := line.Content(text); ok && first-line.Start > a.Name.Start-own.Start && chars.Alnum.At(text, first) && IsPassphrase(text[first:line.End]) {
		return chars.Range{Start: first, End: line.End}
	}
	return chars.Range{}
}

// restOfArgument reads to the closing quote of a flag's "NAME=value with spaces".
func (a Assignment) restOfArgument(text string, start int) chars.Range {
	opening := chars.BeforeQuote(text, a.Name.Start)
	if flag, _ := chars.WordBefore(text, opening); opening == a.Name.Start || !strings.HasPrefix(flag, "-") && flag != "set" {
		return chars.Range{}
	}
	end := restOfLineEnd(text[:min(len(text), start+looks.LongestPlaceholder)], start, true)
	if !strings.HasPrefix(text[end:], text[opening:a.Name.Start]) || !IsPassphrase(text[start:end]) {
		return chars.Range{}
	}
	return chars.Range{Start: start, End: end}
}

// nextLiteral returns the string that code joins to the one that ends at i, or the rest of one that a line break has cut.
func (a Assignment) nextLiteral(text, quote string, i int) chars.Range {
	start := margin.SpaceEnd(text, i)
	if strings.HasPrefix(text[i:], quote) {
		after := chars.GapEnd(text, i+len(quote))
		next := margin.SpaceEnd(text, chars.AfterContinuation(text, after))
		if chars.ByteAt(text, next) == '+' {
			next = margin.SpaceEnd(text, next+1)
		} else if next == after || a.separator != '=' || chars.FollowsLineBreak(text, next) {
			return chars.Range{}
		}
		if !strings.HasPrefix(text[next:], quote) {
			return chars.Range{}
		}
		start = next + len(quote)
	} else if chars.ByteAt(text, i) != '\n' {
		return chars.Range{}
	}
	end := restOfLineEnd(text, start, true)
	if !strings.HasPrefix(text[end:], quote) || !chars.Credential.At(text, start) || strings.ContainsAny(text[start:end], ":( ") ||
		chars.OneOf(chars.ByteAt(text, chars.Blank.End(text, end+len(quote))), ":=") {
		return chars.Range{}
	}
	return chars.Range{Start: start, End: end}
}

// offerWords offers a value of several words, of which the first release masked only the first.
func (a Assignment) offerWords(c *detect.Cursor, start, firstEnd, end int) {
	count := len(c.Found)
	if a.Offer(c, start, firstEnd); len(c.Found) == count {
		a.Offer(c, start, end)
		return
	}
	c.Report(secret.Password, firstEnd+1, end)
	a.offerRest(c, chars.Range{Start: start, End: end})
}

// scrambledLine returns the rest of a setting's line, if that is one word which a password manager could have made.
func (a Assignment) scrambledLine(text string, start int) chars.Range {
	end := start
	for end < min(len(text), start+lexicon.LongestName) && text[end] > ' ' && !chars.OneOf(text[end], "\"'\\") {
		end++
	}
	isLast := end == len(text) || chars.LineBreakAt(text, end) > 0
	if !isLast || !looks.Scrambled(text[start:end]) || !startsLine(text, a.Name.Start) || strings.Contains(text[start:end], marker.Redacted) {
		return chars.Range{}
	}
	return chars.Range{Start: start, End: end}
}

// isNextParameter recognises &sv= in a query, given the ampersand.
func isNextParameter(text string, i int) bool {
	end := (chars.Lower | chars.Underscore).End(text, i+1)
	return text[i] == '&' && end-i > len("&s") && chars.ByteAt(text, end) == '='
}
