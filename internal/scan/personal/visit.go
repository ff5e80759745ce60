package personal

import (
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/addresses"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/ids"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/names"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// Each visit returns the position at which reading goes on.

const anyHint = ^words.Hint(0)

// visitCapital dismisses most words by their hints. Its conditions are summed, since a branch for each would cost more than all else.
func visitCapital(c *detect.Cursor, start int) int {
	text := c.Text
	g := words.GlanceAt(text, start)
	letters, first, second := g.Letters, byte(g.Rest>>56), byte(g.Rest>>48)
	isUpper := bit(text[start+letters-1] <= 'Z')
	if bit(g.IsNever())&^isUpper|bit(text[start] == 'I')&bit(letters == 1)&(bit(first == ' ')|bit(first == '\'')) != 0 {
		return start
	}
	before, _ := words.HintBefore(text, start)
	// A second capital can go on with a name, and a digit with a code or a postal code.
	goesOn := joinsWords[first] & (startsPart[second] | isUpper&bit(second-'0' < 10))
	goesOn |= bit(letters == 1) & bit(first == '.')
	isCode := bit(first-'0' < 10) & (bit(before&(words.NamesNumber|words.MayFill) != 0) | bit(letters <= 2) | bit(letters == len("VLDNSI")))
	isLong := bit(letters == 8) & (bit(first|0x20-'a' < 26) | bit(first >= utf8.RuneSelf))
	if bit(g.MayStandAlone())&(isUpper^1|joinsWords[first]|bit(first == ',')|bit(letters == 1))|bit(before&words.LeadsName != 0)|goesOn|isCode|isLong&bit(leadsPart(text, start)) == 0 {
		return start
	}
	return visitWord(c, start, before)
}

// leadsPart reports whether a long word may be followed by a capital.
func leadsPart(text string, start int) bool {
	return words.Between(words.Eight(text, start+10), 'A', 'Z') != 0
}

func bit(holds bool) uint8 {
	if holds {
		return 1
	}
	return 0
}

func setOf(holds func(c byte) bool) (set [256]uint8) {
	for c := range set {
		set[c] = bit(holds(byte(c)))
	}
	return set
}

var (
	joinsWords = setOf(func(c byte) bool { return chars.OneOf(c, " -'./*^") })
	startsPart = setOf(func(c byte) bool { return chars.Upper.Has(c) || c >= 0xc3 && c <= 0xd0 })
	// leadsNumber has the bytes that can stand before a number of ours, unlike the signs of arithmetic and currencies.
	leadsNumber = setOf(func(c byte) bool { return !chars.OneOf(c, "$/=<^%") })
	joinsDigits = setOf(func(c byte) bool { return chars.OneOf(c, " .-/") })
)

func visitWord(c *detect.Cursor, start int, hint words.Hint) int {
	text := c.Text
	w := words.Read(text, start)
	next := chars.ByteAt(text, w.End)
	switch {
	case w.Shape == words.Upper && (chars.Digits.Has(next) || (next == ' ' || next == '-') && chars.Digits.At(text, w.End+1)):
		if end := visitCode(c, &w); end > 0 {
			return end
		}
	case !w.HasCapital():
		return max(w.End, start+1)
	}
	if w.Is(words.Never) && !w.Is(words.Particle) && (w.Letters > 1 || next != '.') {
		return w.End
	}
	if words.IsInCode(text, w.End) {
		return chars.Word.End(text, w.End)
	}
	if w.Is(words.Month) && namesNumberBefore(text, start) {
		if cue := cueAt(c, start); cue.meaning == lexicon.BirthDate {
			if end := readNumber(c, text, start, cue.meaning, false); end > 0 {
				return end
			}
		}
	}
	if hint&words.LeadsName == 0 && !names.MayStart(text, &w) || isInCode(text, start) {
		return w.End
	}
	nameCue := names.NoCue
	if strings.HasSuffix(text[:start], signed) {
		nameCue = names.Certain
	}
	if hint&words.LeadsName != 0 {
		before, gap := words.Before(text, start)
		if before.Is(words.PlacePrefix) && before.Shape != words.Lower && (gap == words.Space || gap == words.Space|words.Dash || gap == words.Dash || gap == words.Space|words.Stop && before.Is(words.Abbreviation)) {
			return w.End
		}
		if nameCue = max(nameCue, names.CueOf(text, &before, gap)); nameCue < names.Likely && (gap&words.Break == 0 || gap&words.Dash == 0 && next != ':') {
			nameCue = max(nameCue, cueBefore(c, &before, gap).forName())
		}
	}
	end, skip := names.End(text, w, nameCue)
	if end > 0 && c.Report(personName, start, end) && (nameCue > names.Possible || end > w.End && (w.Is(words.FirstName) || nameCue == names.Possible)) {
		learnName(c, start, end, false)
	}
	return skip
}

// signed marks a signature in a typed document.
const signed = "/s/ "

// isInCode recognises a member, a variable, a path's or an option's part by what stands before it.
func isInCode(text string, start int) bool {
	before := chars.ByteAt(text, start-1)
	return before == '$' || before == '@' || before == '.' && chars.Lower.At(text, start-2) && chars.Lower.At(text, start-5) || before == '<' || before == '/' && chars.ByteAt(text, start-2) == '<'
}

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

func isAddress(c *detect.Cursor, a addresses.Address) bool {
	return a.End > 0 && (!a.NeedsCue || cueAt(c, a.Start).isAddress)
}

func addressAt(text string, start int) addresses.Address {
	if chars.Digits.At(text, start) {
		return addresses.AtNumber(text, start)
	}
	return addresses.AtWord(text, words.Read(text, start))
}

// reportAddress returns the address's end.
func reportAddress(c *detect.Cursor, a addresses.Address, isField bool) int {
	if before := chars.Digits.Start(c.Text, a.Start-1, max(0, a.Start-1-addresses.LongestHouseNumber)); before < a.Start-1 && c.Text[a.Start-1] == ' ' &&
		chars.Digits.At(c.Text, a.Start) && !chars.OneOf(chars.ByteAt(c.Text, before-1), "$.,:/-") && chars.StartsWord(c.Text, before) {
		// The number of a flat can stand before the house's.
		a.Start = before
	}
	if isField {
		reportStreet(c, a.Start, a.End)
	} else {
		c.Report(streetAddress, a.Start, a.End)
	}
	if a.PostalCode.End > 0 {
		c.Report(postalCode, a.PostalCode.Start, a.PostalCode.End)
	}
	return max(a.End, a.PostalCode.End)
}

// reportStreet learns the value of a field, and its first part, which is often all that is repeated.
func reportStreet(c *detect.Cursor, start, end int) {
	reportAndLearn(c, streetAddress, start, end)
	if comma := strings.IndexByte(c.Text[start:end], ','); comma > 0 && strings.Contains(c.Text[start:start+comma], " ") {
		reportAndLearn(c, streetAddress, start, start+comma)
	}
}

// withoutNumber stands in place of a house's number in Spanish and Portuguese.
const withoutNumber = " s/n"

func readStreetWithoutNumber(c *detect.Cursor, at int) {
	words.Load()
	if a := addresses.BeforeNumber(c.Text, at+1); a.End > 0 && !a.NeedsCue {
		reportAddress(c, a, false)
	}
}

// statement is all that marks a name which is written without capitals.
const statement = "name is "

func readStatedName(c *detect.Cursor, at int) {
	text, start := c.Text, at+len(statement)
	if !chars.Lower.At(text, start) {
		return
	}
	words.Load()
	before := words.Read(text, start-len("is "))
	if cueBefore(c, &before, words.Space).forName() == names.Certain {
		if end := names.LowerCaseEnd(text, start); end > 0 && c.Report(personName, start, end) {
			learnName(c, start, end, true)
		}
	}
}
