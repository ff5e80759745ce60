package personal

import (
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/addresses"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/ids"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// visitCode reads capitals before digits, and returns 0 if they are nothing of ours.
func visitCode(c *detect.Cursor, w *words.Word) int {
	if code := addresses.LonePostalCode(c.Text, w); code.End > 0 {
		c.Report(postalCode, code.Start, code.End)
		return code.End
	}
	return visitIdentifier(c, w.Start)
}

func visitIdentifier(c *detect.Cursor, start int) int {
	if namesNumberBefore(c.Text, start) {
		// "Pin the 2024 release" has no PIN.
		if cue := cueAt(c, start); cue.meaning >= lexicon.PostalCode && (cue.meaning == lexicon.BirthDate || !cue.endsInArticle) {
			if end := readNumber(c, c.Text, start, cue.meaning, cue.isPhrase); end > 0 {
				return end
			}
		}
	}
	scheme, end := ids.Alone(c.Text, start)
	if end > 0 {
		c.Report(schemeTypes[scheme], start, end)
	} else if chars.Digits.At(c.Text, start) {
		return readAnswer(c, start)
	}
	return end
}

// Patterns of what follows a number's first digits.
const (
	// The number may be 12b, 12-14 or 14th.
	suffix words.Matches = 1 << iota
	group
	spaceAndWord
	markAndWord
)

var numberSequels = words.NewPatterns(map[words.Matches]words.Pattern{
	suffix:       {chars.Letters.Has},
	group:        {words.OneOf(" .-/"), chars.Digits.Has},
	spaceAndWord: {words.OneOf(" "), mayStartWord},
	markAndWord:  {words.OneOf(",."), words.OneOf(" "), mayStartWord},
})

func mayStartWord(c byte) bool { return chars.Alnum.Has(c) || c == '\\' || c >= 0xc3 && c < 0xd0 }

// Patterns of the three bytes before a number that a street's name may lead.
var streetEnds = words.NewPatterns(map[words.Matches]words.Pattern{
	1: {nil, mayEndWord, words.OneOf(" .")},
	2: {mayEndWord, words.OneOf(",."), words.OneOf(" .")},
})

// mayEndWord takes in the last digit of an escape.
func mayEndWord(c byte) bool { return chars.Alnum.Has(c) || c >= utf8.RuneSelf }

// isRecentDate recognises "2024-05-, which is too late for an answer about a birth, and which no cue reaches across the quote.
func isRecentDate(w *words.Window) bool {
	const fixed, layout = 0xfffff0f0fff0f0ff, '2'<<56 | '0'<<48 | '0'<<40 | '0'<<32 | '-'<<24 | '0'<<16 | '0'<<8 | '-'
	return w.Eight(0)&fixed == layout && w.Byte(2) >= '2' && w.Byte(-1) == '"'
}

// visitNumber dismisses most numbers by their length, and by the hints of the words beside them.
func visitNumber(c *detect.Cursor, start int, w *words.Window) int {
	digits := w.Digits(0)
	n := numberShape{start: start, end: start + digits, digits: digits}
	switch sequel := numberSequels.At(w, digits); {
	case digits >= shortestPIN && isRecentDate(w):
		return start
	case sequel&(suffix|group) != 0:
		if n.goesOn = true; w.Byte(digits) != ' ' {
			n.end = chars.Word.End(c.Text, n.end+1)
		}
		length := n.end - start
		// A date and an id in groups have a third group, or a letter.
		n.hasGroups = length > shortestPIN || numberSequels.At(w, length)&group != 0
		n.mayLead = length <= longestLeadingNumber && leadsWords(w, digits, length)
	case sequel != 0:
		n.mayLead = leadsWords(w, digits, digits)
	}
	if !n.mayLead && !n.hasGroups && digits < shortestPIN && !followsStreet(c.Text, start, w) {
		return n.end
	}
	return readDigits(c, w, &n)
}

func followsStreet(text string, start int, w *words.Window) bool {
	return streetEnds.At(w, -3) != 0 && w.MayEndStreet(text, start)
}

// numberShape is what a glance shows of a number. Its first digits are counted up to eight.
type numberShape struct {
	start, end, digits int
	// goesOn is set if a letter or a second group follows the digits, and mayLead if words of an address or a date may.
	goesOn, hasGroups, mayLead bool
}

func readDigits(c *detect.Cursor, w *words.Window, n *numberShape) int {
	text, lead, start, end, digits, mayLead := c.Text, w.Byte(-1), n.start, n.end, n.digits, n.mayLead
	if digits >= shortestPIN || n.hasGroups || mayLead {
		if end := visitIdentifier(c, start); end > 0 {
			return end
		}
	}
	if digits == len("10001") && !n.goesOn && addresses.FollowsTown(text, start) {
		c.Report(postalCode, start, end)
		return end
	}
	if digits > addresses.LongestHouseNumber {
		return end
	}
	var street addresses.Address
	if mayLead && lead != '.' && lead != '-' {
		street = addresses.AtNumber(text, start)
	}
	if !street.HasKind && followsStreet(text, start, w) {
		if a := addresses.BeforeNumber(text, start); isAddress(c, a) && (a.HasKind || !isAddress(c, street)) {
			return reportAddress(c, a, false)
		}
	}
	if isAddress(c, street) {
		return reportAddress(c, street, false)
	}
	return end
}

// longestLeadingNumber is more than any house or day has.
const longestLeadingNumber = len("12345-1234b")

// leadsWords recognises what may be 12 Elm Road, 12 rue Cler, 123 elm road, 12 5th Avenue, 12 March, 12. März or 12 de marzo.
// The number is at the window's position, and ends at an offset.
func leadsWords(w *words.Window, digits, end int) bool {
	hasStop := w.Byte(end) == '.' && w.Byte(-1) == ' '
	at := end + 1
	if hasStop || w.Byte(end) == ',' {
		at++
	}
	first := w.Byte(at)
	switch {
	case w.Byte(at-1) != ' ':
		return false
	case first-'0' < 10:
		return chars.Lower.Has(w.Byte(at + w.Digits(at)))
	case !hasStop && startsPart(first) && first < 0xd0:
		return true
	}
	g := w.Glance(at)
	if g.Has(words.FollowsNumber) || w.IsCutShort(at+g.Letters) {
		return true
	}
	maySkipWord := digits > 2 || g.Letters <= 3 && (first == 'd' || first == 'o' || first == 'b' || first == 't') ||
		digits == 2 && w.Eight(at-len("at 12 "))>>40 == 'a'<<16|'t'<<8|' '
	return maySkipWord && w.MayBe(words.FollowsNumber, at+g.Letters+1)
}
