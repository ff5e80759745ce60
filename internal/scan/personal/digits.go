package personal

import (
	"math/bits"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/addresses"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/ids"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

var (
	// leadsNumber has the bytes that can stand before a number of ours, unlike the signs of arithmetic and currencies.
	leadsNumber = setOf(func(c byte) bool { return !chars.OneOf(c, "$/=<^%") })
	joinsDigits = setOf(func(c byte) bool { return chars.OneOf(c, " .-/") })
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

// visitNumber dismisses most numbers as visitCapital does most words.
func visitNumber(c *detect.Cursor, start int) int {
	text := c.Text
	lead := chars.ByteAt(text, start-1)
	if leadsNumber[lead]&^(bit(lead-'+' < 4)|bit(lead == ':'))|leadsNumber[lead]&bit(chars.ByteAt(text, start-2)-'0' > ':'-'0') == 0 {
		return start
	}
	x := words.Eight(text, start)
	digits := bits.LeadingZeros64(words.Between(x, '0', '9')^highBits) / 8
	end := start + digits
	first, second := chars.ByteAt(text, end), chars.ByteAt(text, end+1)
	goesOn := bit(first|0x20-'a' < 26) | joinsDigits[first]&bit(second-'0' < 10)
	if goesOn != 0 {
		// The number may be 12b, 12-14 or 14th.
		end = chars.Word.End(text, end+int(bit(first != ' ')))
		first, second = chars.ByteAt(text, end), chars.ByteAt(text, end+1)
	}
	var leadsWords uint8
	if follower := end + 1 + int(bit(first == ',')); chars.ByteAt(text, follower-1) == ' ' || first == '.' && second == ' ' && lead == ' ' {
		follower += int(bit(first == '.'))
		leadsWords = mayFollowNumber(text, follower, digits, first != '.')
	}
	// A date and an id in groups have a third group, or a letter.
	hasGroups := goesOn & (joinsDigits[first]&bit(second-'0' < 10) | bit(end-start > shortestPIN))
	if bit(digits >= shortestPIN)|hasGroups|leadsWords != 0 {
		if end := visitIdentifier(c, start); end > 0 {
			return end
		}
	}
	if digits == len("10001") && goesOn == 0 && addresses.FollowsTown(text, start) {
		c.Report(postalCode, start, end)
		return end
	}
	if digits > addresses.LongestHouseNumber {
		return end
	}
	var street addresses.Address
	if leadsWords != 0 && lead != '.' && lead != '-' {
		street = addresses.AtNumber(text, start)
	}
	if !street.HasKind && (lead == ' ' || lead == '.') && words.MayEndStreet(text, start) {
		if a := addresses.BeforeNumber(text, start); isAddress(c, a) && (a.HasKind || !isAddress(c, street)) {
			return reportAddress(c, a, false)
		}
	}
	if isAddress(c, street) {
		return reportAddress(c, street, false)
	}
	return end
}

// mayFollowNumber recognises what may be 12 Elm Road, 12 rue Cler, 123 elm road, 12 5th Avenue, 12 March or 12 de marzo.
func mayFollowNumber(text string, i, digits int, takesCapital bool) uint8 {
	g := words.GlanceAt(text, i)
	first, letters, follows := chars.ByteAt(text, i), g.Letters, g.MayFollowNumber()
	if digits > 2 || digits == 2 && strings.HasSuffix(text[:i-len("12 ")], "at ") || letters <= 3 && chars.OneOf(first, "dobt") {
		follows = follows || words.GlanceAt(text, i+letters+1).MayFollowNumber()
	}
	if first-'0' < 10 {
		return bit(chars.Lower.At(text, chars.Digits.End(text, i)))
	}
	return startsPart[first]&bit(first < 0xd0)&bit(takesCapital) | bit(follows)
}
