package numeric

import (
	"unsafe"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// Text that was copied from a page or a PDF can have a line break inside a number. Only the most telling layouts are read across one.

var wrappedAtHyphen = detect.Detector{
	Trigger: detect.On(kernel.Sequence(chars.Digits.String(), "-", "\n\r\\")),
	Confirm: func(c *detect.Cursor, at int) { findWrapped(c, at+len("1-")) },
}

// longestHalf bounds each of a wrapped number's lines.
const longestHalf = 24

// findWrappedAround tries the line breaks at both ends of a run of groups.
func findWrappedAround(c *detect.Cursor, start, end int) {
	text := c.Text
	if end-start > longestHalf {
		return
	}
	findWrapped(c, chars.Blank.End(text[:min(len(text), end+1)], end))
	if lineEnd := chars.BeforeLineBreak(text, start); lineEnd < start && (chars.Digits|chars.Blank).At(text, lineEnd-1) {
		findWrapped(c, lineEnd)
	}
}

func findWrapped(c *detect.Cursor, lineEnd int) {
	const half = chars.Digits | chars.Hyphen | chars.Blank
	text := c.Text
	second := chars.AfterLineBreak(text, lineEnd)
	if second == lineEnd || !chars.Digits.At(text, second) || c.SecretsOnly {
		return
	}
	floor := max(0, lineEnd-longestHalf-1)
	if last := len(c.Found) - 1; last >= 0 && c.Found[last].End < lineEnd && c.Found[last].Kind != Phone.Kind {
		floor = max(floor, c.Found[last].End)
	}
	start := half.Start(text, lineEnd, floor)
	start = chars.Blank.End(text[:lineEnd], chars.PastEscape(text, start))
	end := half.End(text[:min(len(text), second+longestHalf+1)], second)
	end = (chars.Hyphen | chars.Blank).Start(text, end, second)
	if !chars.Digits.At(text, start) || start >= lineEnd || !chars.StartsWord(text, start) {
		return
	}
	var joined [2*longestHalf + 3]byte
	length := copy(joined[:], text[start:lineEnd])
	if chars.Digits.Has(joined[length-1]) {
		length += copy(joined[length:], " ")
	}
	firstHalf := length
	length += copy(joined[length:], text[second:end])
	n := number{text: unsafe.String(&joined[0], length), opensRun: true}
	n.read(0)
	n.fill()
	hasCountry := chars.ByteAt(text, start-1) == '+' && chars.StartsWord(text, start-1) && text[start] != '0' && chars.Digits.End(text, start)-start <= 3
	found, used := wrappedType(&n, hasCountry)
	if found == nil {
		return
	}
	// Another number can follow after a space.
	last := n.groups[used-1]
	if end = second + last.End - firstHalf; last.End <= firstHalf || chars.Word.At(text, end) || last.End < length && last.joint != bySpace {
		return
	}
	if found == Phone && chars.ByteAt(text, start-1) == '+' {
		start--
	}
	c.Report(found, start, end)
}

// wrappedType returns what the first groups are, and how many they are.
func wrappedType(n *number, hasPlus bool) (found *detect.Type, used int) {
	total := n.digitsIn(n.count)
	switch isHyphenated := n.count >= 3 && n.groups[0].joint == byHyphen && n.groups[1].joint == byHyphen; {
	case n.hasLayout(4, 4, 4, 4) && !n.hasLayout(4, 4, 4, 4, 4) && startsCard(n.text[:n.groups[3].End]) && !n.isSortedList():
		return Card, 4
	case n.hasLayout(4, 6, 5) && startsCard(n.text[:n.groups[2].End]):
		return Card, 3
	case isHyphenated && n.hasLayout(3, 2, 4) && isIssuedSSN(n.digitsOf(0), n.digitsOf(1), n.digitsOf(2)) && n.text[0] != '9':
		return SSN, 3
	case isHyphenated && n.northAmericanGroups() == 3:
		return Phone, 3
	case hasPlus && n.count > 2 && total >= 11 && total <= 13 && n.groups[n.count-1].length() > 1 && !n.isSignedNumber(n.count):
		return Phone, n.count
	}
	return nil, 0
}
