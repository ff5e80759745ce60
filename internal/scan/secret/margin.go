package secret

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// Tools print something before each line of a file: a sign, a number, a name, a time. A key is then known by its lines of base64.

const (
	shortestKeyLine = 40
	// longestMargin is the most that stands between two of them.
	longestMargin = 320
)

// keyLine returns the first long run of base64 that starts within a margin's reach, or an empty range.
func keyLine(text string, from, reach int) chars.Range {
	for i := from; i < min(len(text), from+reach); i++ {
		if !chars.Base64.Has(text[i]) {
			continue
		}
		start := chars.PastEscape(text, i)
		if i = chars.Base64End(text, start); isKeyLine(text[start:i]) {
			return chars.Range{Start: start, End: i}
		}
		i = max(i, start)
	}
	return chars.Range{}
}

// isKeyLine leaves out hashes and paths.
func isKeyLine(run string) bool {
	seen := chars.In(run)
	return len(run) >= shortestKeyLine && seen&chars.Upper != 0 && seen&(chars.LowerRest|chars.UpperRest) != 0 && (seen&chars.Slash == 0 || !looks.LikePlace(run))
}

// marginedEnd returns the end of the last line of the key whose body starts at a position, or 0 if it has none.
func marginedEnd(text string, body int) int {
	// An encrypted key has two headers and an empty line first.
	line := keyLine(text, body, 3*longestMargin)
	if line.End == 0 || strings.Contains(text[body:line.Start], pemDashes) || chars.LineEnd(text[:line.Start], body) == line.Start {
		return 0
	}
	for width := widthOf(text, line); ; {
		next := keyLine(text, line.End, longestMargin)
		length := widthOf(text, next)
		if next.End == 0 || length > width+1 || strings.Contains(text[line.End:next.Start], pemDashes) || !hasMarginOf(text, line, next.Start) {
			return shortLineEnd(text, line)
		}
		if line = next; length < width-1 {
			return line.End
		}
	}
}

// widthOf leaves out the backslashes with which some JSON writers escape slashes.
func widthOf(text string, line chars.Range) int {
	return line.End - line.Start - strings.Count(text[line.Start:line.End], `\`)
}

// hasMarginOf reports whether what stands before a position ends as the margin of a line does, apart from numbers.
func hasMarginOf(text string, line chars.Range, at int) bool {
	const compared = 6
	i, j := line.Start, at
	for range compared {
		if chars.FollowsLineBreak(text, i) || i == 0 {
			return chars.FollowsLineBreak(text, j)
		}
		const varying = chars.Digits | chars.Blank
		if a, b := text[i-1], chars.ByteAt(text, j-1); a != b && (!varying.Has(a) || !varying.Has(b)) && (!chars.OneOf(a, ":-") || !chars.OneOf(b, ":-")) {
			return false
		}
		if chars.Digits.At(text, i-1) && chars.Digits.At(text, j-1) {
			i, j = chars.Digits.Start(text, i, 0)+1, chars.Digits.Start(text, j, 0)+1
		}
		if i, j = i-1, j-1; chars.Blank.At(text, i) && chars.Digits.At(text, j) || chars.Digits.At(text, i) && chars.Blank.At(text, j) {
			// A number has grown by a digit.
			return true
		}
	}
	return true
}

// shortLineEnd takes in the short last line after a full one, or one that was cut.
func shortLineEnd(text string, line chars.Range) int {
	for i := chars.LineEnd(text[:min(len(text), line.End+longestMargin)], line.End) + 1; i < min(len(text), line.End+longestMargin); i++ {
		if strings.HasPrefix(text[i:], pemDashes) {
			// Another key starts.
			break
		}
		if !chars.Base64.Has(text[i]) || chars.Base64.At(text, i-1) && chars.PastEscape(text, i-1) != i || chars.PastEscape(text, i) > i {
			continue
		}
		end := chars.Base64End(text, i)
		endsLine := end == len(text) || chars.LineBreakAt(text, end) > 0 || chars.IsQuoteAt(text, end) || strings.HasPrefix(text[end:], "...") || text[end] == "…"[0]
		if endsLine && hasMarginOf(text, line, i) && (end-i < 4 || !chars.Lower.Holds(text[i:end])) {
			return end
		}
		if chars.LineBreakAt(text, end) > 0 {
			break
		}
	}
	return line.End
}

// PEMEnd finds a key whose start was cut off, by its last line.
var PEMEnd = detect.Detector{Trigger: detect.On(kernel.Exactly(pemDashes + "END ")), Confirm: findKeysEnd}

// keyEnd is the end of the last key, or last line of a key, that was read.
var keyEnd = detect.NewMark()

func findKeysEnd(c *detect.Cursor, at int) {
	text, floor := c.Text, c.Mark(keyEnd)
	end, isPrivate := labelEnd(text, at+len(pemDashes))
	if !isPrivate || at < floor {
		return
	}
	end = chars.Hyphen.End(text[:min(len(text), end+len(pemDashes))], end)
	c.SetMark(keyEnd, end)
	start, line := -1, chars.LineAround(text, at)
	for count := 0; line.Start > floor; count++ {
		previous, ok := line.Previous(text)
		if !ok {
			break
		}
		run := keyLine(text[:previous.End], previous.Start, longestMargin)
		last := chars.Base64.Start(text, len(strings.TrimRight(text[:previous.End], "=")), previous.Start)
		switch part := text[last:previous.End]; {
		case run.End > 0:
			start = run.Start
		case count > 0 && (start < 0 || len(part) < 4 || chars.Lower.Holds(part) || last > previous.Start && text[last-1] != '.' && text[last-1] < utf8.RuneSelf):
			line.Start = 0
			continue
		case count > 0 || len(part) >= pemWord && !chars.Lower.Holds(part) || strings.HasSuffix(part, "="):
			start = last
		}
		line = previous
	}
	if start >= 0 && c.Report(PrivateKey, start, end) {
		// Where such a key starts is a guess.
		c.Found[len(c.Found)-1].Yields = true
	}
}
