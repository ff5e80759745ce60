// Package margin reads lines past what a tool prints before each: a number, a file's name, a time, a container or a diff's sign.
package margin

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// longest bounds a margin with the indentation after it.
const longest = 160

// numberEnds are what editors and pagers put after a line's number, beside a tab.
var numberEnds = []string{"→", `\u2192`, " │", ` \u2502`}

// Line is a line whose Start lies past its margin.
type Line struct {
	chars.Range
	whole chars.Line
	// sample is one line's margin, which those around it resemble.
	sample chars.Range
}

// Before returns the line of a name, and takes what stands before its indentation for a margin if a neighbour has the like.
func Before(text string, name int) Line {
	whole := chars.LineAround(text, name)
	end := max(whole.Start, indentStart(text, name))
	if lead := text[whole.Start:end]; lead == "" || len(lead) > longest || chars.In(lead)&chars.Digits == 0 && !chars.OneOf(lead[len(lead)-1], "|]>#:") ||
		strings.Contains(lead, marker.Redacted) {
		end = whole.Start
	}
	return withSample(text, whole, end)
}

// Around returns the line that holds a position, past its number.
func Around(text string, at int) Line {
	whole := chars.LineAround(text, at)
	return withSample(text, whole, min(at, numberEnd(text, whole.Start)))
}

func withSample(text string, whole chars.Line, end int) Line {
	if end > whole.Start {
		l := Line{Range: chars.Range{Start: end, End: max(end, whole.End)}, whole: whole, sample: chars.Range{Start: whole.Start, End: end}}
		if _, ok := l.Next(text); ok {
			return l
		}
		if _, ok := l.Previous(text); ok {
			return l
		}
	}
	return Line{Range: whole.Range, whole: whole}
}

// Next returns the line after this one, if there is one with the same margin.
func (l Line) Next(text string) (Line, bool) {
	whole, ok := l.whole.Next(text)
	return l.movedTo(text, whole, ok)
}

// Previous is Next for the line before.
func (l Line) Previous(text string) (Line, bool) {
	whole, ok := l.whole.Previous(text)
	return l.movedTo(text, whole, ok)
}

func (l Line) movedTo(text string, whole chars.Line, ok bool) (Line, bool) {
	if !ok {
		return l, false
	}
	start := matchEnd(text[:whole.End], whole.Start, text[l.sample.Start:l.sample.End])
	if start < 0 {
		return l, false
	}
	return Line{Range: chars.Range{Start: start, End: whole.End}, whole: whole, sample: l.sample}, true
}

// Content returns where the line's indentation ends. A diff's sign is part of that, since other lines have a space there.
func (l Line) Content(text string) int {
	i := l.Start
	if isSign(text[:l.End], i) {
		i++
	}
	return min(l.End, chars.GapEnd(text, i))
}

// isSign tells a diff's minus from the dash of a list's item and from the three that end a document.
func isSign(text string, i int) bool {
	rest := text[min(i, len(text)):]
	return strings.HasPrefix(rest, "+") || strings.HasPrefix(rest, "-  ") || strings.HasPrefix(rest, "-- ") || strings.HasPrefix(rest, "-") && chars.Letters.At(rest, 1)
}

// matchEnd returns the end of a margin like the sample, or -1. Numbers and padding vary, and grep writes - for : beside a match.
func matchEnd(text string, i int, sample string) int {
	for j := 0; j < len(sample); {
		switch want, got := sample[j], chars.ByteAt(text, i); {
		case chars.Blank.Has(want):
			i, j = chars.Blank.End(text, i), chars.Blank.End(sample, j)
		case chars.Digits.Has(want) && chars.Digits.Has(got):
			i, j = chars.Digits.End(text, i), chars.Digits.End(sample, j)
		case want == got || chars.OneOf(want, ":-") && chars.OneOf(got, ":-"):
			i, j = i+1, j+1
		default:
			return -1
		}
	}
	return i
}

// indentStart goes back from a name across its indentation, the dash of a list's item and a diff's plus.
func indentStart(text string, name int) int {
	i := chars.GapStart(text, name)
	if i < name && chars.ByteAt(text, i-1) == '-' && (!chars.Digits.At(text, i-2) || name-i == 1) {
		i = chars.GapStart(text, i-1)
	}
	if chars.ByteAt(text, i-1) == '+' {
		i--
	}
	return i
}

// Precedes reports whether what stands before a name ends as a margin does.
func Precedes(text string, name int) bool {
	i := indentStart(text, name)
	lead := text[:i]
	switch last := chars.ByteAt(text, i-1); {
	case chars.ByteAt(text, i) == '+':
		return i == 0 || chars.FollowsLineBreak(text, i) || last == '"'
	case last == '|' || last == ']':
		return i < name && marker.Start(text, i-1) == i-1
	case last == ':':
		return chars.Digits.At(text, i-2)
	case chars.Digits.Has(last) && chars.OneOf(text[i], "\t\\"):
		start := chars.Blank.Start(text, chars.Digits.Start(text, i, max(0, i-longest)), 0)
		return !chars.Name.At(text, start-1) || chars.FollowsLineBreak(text, start)
	}
	for _, end := range numberEnds {
		if strings.HasSuffix(lead, strings.TrimLeft(end, " ")) {
			return true
		}
	}
	return false
}

// numberEnd returns the end of what a file's reader has put at a line's start, or that start:
// the number of cat -n or an editor, that of grep after any file's name, or a diff's plus.
func numberEnd(text string, start int) int {
	if chars.ByteAt(text, start) == '+' && !chars.OneOf(chars.ByteAt(text, start+1), "+-=") && !chars.Digits.At(text, start+1) {
		return start + 1
	}
	if end := grepEnd(text, start); end > start {
		return end
	}
	first := chars.Blank.End(text, start)
	i := chars.Digits.End(text, first)
	if i == first {
		return start
	}
	after := chars.BackslashesEnd(text, i)
	if chars.ByteAt(text, i) == '\t' || after > i && chars.ByteAt(text, after) == 't' {
		return after + 1
	}
	i = max(i, after-1)
	for _, end := range numberEnds {
		if strings.HasPrefix(text[i:], end) {
			return i + len(end)
		}
	}
	return start
}

// grepEnd returns the end of a.txt:12: or 12:, or start.
func grepEnd(text string, start int) int {
	text = text[:min(len(text), start+longest)]
	number := start
	if name := (chars.Name | chars.Slash).End(text, start); chars.ByteAt(text, name) == ':' && strings.Contains(text[start:name], ".") {
		number = name + 1
	}
	if end := chars.Digits.End(text, number); end > number && chars.ByteAt(text, end) == ':' && (number > start || !chars.Digits.At(text, end+1)) {
		return end + 1
	}
	return start
}

// IndentEnd returns where the content of the line that starts at i does, past its number.
func IndentEnd(text string, i int) int { return chars.GapEnd(text, numberEnd(text, i)) }

// SpaceEnd skips the white space of JSON and XML, and the numbers of their lines.
func SpaceEnd(text string, i int) int {
	for {
		end := chars.JSONSpaceEnd(text, i)
		line := chars.Blank.Start(text, end, i)
		if !chars.FollowsLineBreak(text, line) {
			return end
		}
		if i = numberEnd(text, line); i == line {
			return end
		}
	}
}

// SpaceStart is SpaceEnd backwards, across one line's number.
func SpaceStart(text string, i int) int {
	if line := chars.LineStart(text, i, max(0, i-longest)); IndentEnd(text, line) == i {
		i = line
	}
	return chars.JSONSpaceStart(text, i)
}
