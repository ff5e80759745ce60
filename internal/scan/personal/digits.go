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

// judgeNumberShape says whether the number at a window's position is worth reading by its shape, and else whether the word after it or before it may make it so.
func judgeNumberShape(w *words.Window) (isWorthReading, mayLead, mayFollow uint8) {
	digits := w.Digits(0)
	sequel := numberSequels.At(w, digits)
	return words.Bit(digits >= shortestPIN) | sequel.Any(suffix|group), sequel.Any(spaceAndWord | markAndWord), words.Bit(streetEnds.At(w, -3) != 0)
}

func visitNumber(c *detect.Cursor, start int, w *words.Window) int {
	text, lead, digits := c.Text, w.Byte(-1), w.Digits(0)
	end, goesOn := start+digits, numberSequels.At(w, digits)&(suffix|group) != 0
	if goesOn && w.Byte(digits) != ' ' {
		end = chars.Word.End(text, end+1)
	}
	// A date and an id in groups have a third group, or a letter.
	hasGroups := goesOn && (end-start > shortestPIN || numberSequels.At(w, end-start)&group != 0)
	mayLead := end-start <= longestLeadingNumber && leadsWords(w, digits, end-start) != 0
	if digits >= shortestPIN || hasGroups || mayLead {
		if end := visitIdentifier(c, start); end > 0 {
			return end
		}
	}
	if digits == len("10001") && !goesOn && addresses.FollowsTown(text, start) {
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
	if !street.HasKind && streetEnds.At(w, -3) != 0 {
		if may, isUnclear := w.MayEndStreet(); may != 0 || isUnclear != 0 && w.StartsAsStreet(text, start) {
			if a := addresses.BeforeNumber(text, start); isAddress(c, a) && (a.HasKind || !isAddress(c, street)) {
				return reportAddress(c, a, false)
			}
		}
	}
	if isAddress(c, street) {
		return reportAddress(c, street, false)
	}
	return end
}

// longestLeadingNumber is more than any house or day has.
const longestLeadingNumber = len("12345-1234b")

// Patterns of the start of the word after a number.
const (
	capitalFirst words.Matches = 1 << iota
	digitFirst
	// smallWord may be de, of, bis or ter.
	smallWord
)

var followers = words.NewPatterns(map[words.Matches]words.Pattern{
	capitalFirst: {func(c byte) bool { return startsPart(c) && c < 0xd0 }},
	digitFirst:   {chars.Digits.Has},
	smallWord:    {words.OneOf("dobt")},
})

// leadsWords recognises what may be 12 Elm Road, 12 rue Cler, 123 elm road, 12 5th Avenue, 12 March, 12. März or 12 de marzo.
// The number is at the window's position, and ends at an offset.
func leadsWords(w *words.Window, digits, end int) uint8 {
	hasComma, hasStop := words.Bit(w.Byte(end) == ','), words.Bit(w.Byte(end) == '.')&words.Bit(w.Byte(-1) == ' ')
	at := end + 1 + int(hasComma|hasStop)
	isSpaced, first := words.Bit(w.Byte(at-1) == ' '), followers.At(w, at)
	if first&digitFirst != 0 {
		return isSpaced & words.Bit(chars.Lower.Has(w.Byte(at+w.Digits(at))))
	}
	g := w.Glance(at)
	may := first.Any(capitalFirst)&^hasStop | g.MayFollowNumber()
	followsAt := words.Bit(digits == 2) & words.Bit(w.Eight(at-len("at 12 "))>>40 == 'a'<<16|'t'<<8|' ')
	if words.Bit(digits > 2)|followsAt|words.Bit(g.Letters <= 3)&first.Any(smallWord) != 0 {
		may |= w.Glance(at + g.Letters + 1).MayFollowNumber()
	}
	return isSpaced & may
}
