package numeric

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

func wordsBefore(c *detect.Cursor, n *number) lexicon.Nearby {
	return c.Lexicon.CuesBefore(c.Text, n.groups[0].Start, c.Field.Cues)
}

// visitNumber tries the numeric detectors along the run of digit groups around at.
func visitNumber(c *detect.Cursor, at int) {
	text := c.Text
	if dismissNumber(c, at) {
		return
	}
	start := numberStart(c, at)
	if c.SecretsOnly || !chars.Digits.At(text, start) {
		c.ResumeAt(chars.Digits.End(text, at))
		return
	}
	if end := findIBAN(c, start); end > 0 {
		if start = end; !chars.Digits.At(text, start) {
			var joint separator
			if start, joint = nextGroup(text, end, false); joint == none {
				c.ResumeAt(end)
				return
			}
		}
	}
	n := number{text: text, opensRun: true, plusIsSpace: chars.OneOf(chars.ByteAt(text, start-1), "=+") && (text[start-1] == '=' || !chars.Blank.At(text, start-2))}
	n.read(start)
	n.fill()
	// Digits that touch a letter, and the fraction of ".25", start no number.
	canStart := chars.StartsWord(text, start) || text[start-1] == '_'
	canStart = canStart && (chars.ByteAt(text, start-1) != '.' || chars.Letters.At(text, start-2))
	found := len(c.Found)
	for n.count > 0 {
		used := 0
		if canStart {
			used = findNumber(c, &n)
		}
		first := n.groups[0]
		if n.opensRun = used > 0; used == 0 {
			used = 1
		}
		last := n.groups[used-1]
		c.ResumeAt(last.End)
		canStart = n.opensRun || last.joint != byHyphen && last.joint != byDot
		n.drop(used)
		if n.equalBefore++; n.opensRun || first.length() != n.groups[0].length() {
			n.equalBefore = 0
		}
	}
	if len(c.Found) == found || c.Found[len(c.Found)-1].Kind == Phone.Kind {
		findWrappedAround(c, start, c.Resume)
	} else if rest := c.Found[len(c.Found)-1].End; rest < c.Resume {
		findWrappedAround(c, rest, c.Resume)
	}
}

// findNumber returns how many groups at the start of the window were a finding.
func findNumber(c *detect.Cursor, n *number) int {
	if used := findInternationalPhone(c, n); used > 0 {
		return used
	}
	if used := findCard(c, n); used > 0 {
		return used
	}
	if used := findSSN(c, n); used > 0 {
		return used
	}
	if used := findIPv4(c, n); used > 0 {
		return used
	}
	return findNationalPhone(c, n)
}

// numberStart goes back from a candidate to the first group of its run.
func numberStart(c *detect.Cursor, at int) int {
	const longestJoint = 9
	text, floor := c.Text, c.Resume
	start := chars.DigitsStart(text, at, floor)
	for {
		switch before, further := chars.ByteAt(text, start-1), chars.ByteAt(text, start-2); {
		case plainSeparators[before] == none:
		case chars.Digits.Has(further) && start-1 > floor:
			start = chars.DigitsStart(text, start-1, floor)
			continue
		case chars.Letters.Has(further):
			return start
		}
		if past := chars.PastEscape(text, start); past > start {
			if next, joint := nextGroup(text, past, false); joint != none && !chars.Digits.At(text, past) {
				return next
			}
			return past
		}
		end := start
		for end > max(floor, start-longestJoint) && !chars.Digits.Has(text[end-1]) {
			end--
		}
		if next, joint := nextGroup(text, end, true); end == floor || !chars.Digits.Has(text[end-1]) || joint == none || next != start || text[end] == '+' && !mayBeFormEncoded(c, end) {
			return start
		}
		start = chars.DigitsStart(text, end, floor)
	}
}

// mayBeFormEncoded reports whether the plus sign at i stands in a number that follows = or another plus sign.
func mayBeFormEncoded(c *detect.Cursor, i int) bool {
	const longestNumber = 32
	start := (chars.Digits | chars.Plus).Start(c.Text, i, max(0, i-longestNumber))
	return chars.ByteAt(c.Text, start-1) == '=' || c.Text[start] == '+' && !chars.Blank.At(c.Text, start-1)
}
