package numeric

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

const (
	shortestPhone = 7
	longestPhone  = 15
)

// findInternationalPhone reads a number after a plus sign.
func findInternationalPhone(c *detect.Cursor, n *number) int {
	text, first := c.Text, n.groups[0]
	sign := first.Start - 1
	if chars.ByteAt(text, sign) != '+' || text[first.Start] == '0' || !chars.StartsWord(text, sign) && !chars.HasSuffixFold(text[:sign], "tel") || chars.OneOf(chars.ByteAt(text, sign-1), ")]") {
		return 0
	}
	longest := longestPhone
	if chars.OneOf(text[first.Start], "17") {
		longest = len("14155550132")
	}
	used := n.phoneGroups(longest)
	if used == 0 {
		return 0
	}
	// A signed amount has few digits, a fraction, or groups of thousands.
	total := n.digitsIn(used)
	isAmount := used == 2 && first.joint == byDot && n.groups[1].length() < 9 || total < 10 && (used == 1 || first.length() > 3) || n.isRoundAmount(used)
	isDoubtful := longest < longestPhone && total < longest || n.isSignedNumber(used)
	if total < 8 || isAmount || isDoubtful && wordsBefore(c, n).Cues&lexicon.Phone == 0 {
		return 0
	}
	if chars.ByteAt(text, sign-1) == '(' && first.joint == byClosing {
		sign--
	}
	return reportPhone(c, n, sign, used)
}

// noCountries are the starts that no country's code has, as in +2147483647.
var noCountries = strings.Fields("210 214 215 217 219 259 28 292 293 294 295 296 422 424 425 426 427 428 429 83 89")

// isSignedNumber recognises what else follows a plus sign: an offset and a word of a dump, fractions, an address, a date or an integer.
func (n *number) isSignedNumber(used int) bool {
	first := n.groups[0]
	if used == 1 {
		return chars.HasAnyPrefix(n.digitsOf(0), noCountries) || isTimestamp(n.digitsOf(0)) || hasUnit(n.text, first.End)
	}
	if first.length() == 1 && first.joint == byDot && !chars.OneOf(n.text[first.Start], "17") || strings.HasPrefix(n.digitsOf(0), "999") {
		return true
	}
	areFractions := used >= 4 && first.joint == byDot && n.groups[1].joint == bySpace && n.groups[2].joint == byDot
	return areFractions || n.endsInPaddedWord(used) || n.isIPv4() || used >= 3 && n.isYear(0) && n.hasLayout(4, 2, 2) && first.joint == byHyphen
}

// isTimestamp recognises the 20260314081542 in a build's version. No number in Egypt is as long.
func isTimestamp(digits string) bool {
	return len(digits) == len("20260314081542") && strings.HasPrefix(digits, "20")
}

// endsInPaddedWord recognises the 00000005 of a dump.
func (n *number) endsInPaddedWord(used int) bool {
	last := n.digitsOf(used - 1)
	return len(last) == 8 && strings.HasPrefix(last, "00")
}

// isInColumns reports whether groups with spaces between them are separate numbers, as in a dump, a table or a list.
func isInColumns(c *detect.Cursor, n *number, used int) bool {
	text, start, end := c.Text, n.groups[0].Start, n.groups[used-1].End
	if n.groups[0].joint != bySpace {
		return false
	}
	isOffset := chars.ByteAt(text, start-1) == '+' && n.groups[used-1].length() == 8
	goesOn := n.groups[used-1].length() == 8 && chars.ByteAt(text, end) == ':' && chars.Hex.At(text, end+1)
	isStatus := strings.Contains(text[max(0, start-len(`HTTP/1.1\\\" `)):start], "HTTP/")
	return isOffset || endsSlashedRow(text, start) || goesOn || isStatus || n.endsInPaddedWord(used) || hasUnit(text, end) || isMeasuresField(c, start) || isInRowOfNumbers(c, start, end, 2)
}

// endsSlashedRow recognises the last of the times in a proxy's log, 0/0/12/236.
func endsSlashedRow(text string, start int) bool {
	if chars.ByteAt(text, start-1) != '/' {
		return false
	}
	end := chars.BackslashesStart(text, start-1)
	previous := chars.Digits.Start(text, end, max(0, end-longestPhone))
	return previous < end && chars.ByteAt(text, previous-1) == '/'
}

func findNationalPhone(c *detect.Cursor, n *number) int {
	text, first := c.Text, n.groups[0]
	start := first.Start
	if first.joint == byClosing && chars.ByteAt(text, start-1) == '(' {
		start--
	}
	used := n.northAmericanGroups()
	if used == 0 && !n.opensRun {
		return 0
	}
	telling := used > 0
	if !telling {
		if used = n.phoneGroups(longestPhone); used == 0 {
			return 0
		}
		// A second number, or a year, can follow after a space.
		if chunk := n.firstChunk(); chunk < used && n.digitsIn(chunk) >= 10 {
			used = chunk
		}
		if n.digitsIn(used) < shortestPhone || n.isOtherNotation(used) {
			return 0
		}
		telling = n.hasTrunkLayout(used, start < first.Start)
	}
	end := n.groups[used-1].End
	// The cell of a crystal or a table holds fractions.
	if isInArithmetic(text, start, end) || used == 2 && first.joint == byDot && chars.ContainsFold(text[max(0, start-lexicon.CueReach):start], "cell") {
		return 0
	}
	near := wordsBefore(c, n)
	switch total := n.digitsIn(used); {
	case near.Cues&lexicon.Phone != 0 && (!near.Verb || used > 1 || (total == 10 || total == 11) && !n.isGlued() && !isFieldName(text, start)):
	case telling && !n.isGlued() && near.Cues&lexicon.Reference == 0 && !isInColumns(c, n, used) && (first.joint != byDot || !followsVersion(text, start)):
	case (used > 1 || total >= 10) && !n.isGlued() && c.Lexicon.LabelFollows(text, end):
	default:
		return 0
	}
	return reportPhone(c, n, start, used)
}

var versionWords = chars.NewWordSet("version ver revision rev bios firmware fw build release")

func followsVersion(text string, i int) bool {
	const longestLead = 24
	_, word := chars.LastWord(text[max(0, i-longestLead):i])
	return versionWords.Has(word)
}

// isFieldName reports whether the word before i is a field's name, as "calls" in {"calls": 1234567890}.
func isFieldName(text string, i int) bool {
	return strings.ContainsAny(text[max(0, i-4):i], `"=`)
}

func reportPhone(c *detect.Cursor, n *number, start, used int) int {
	c.Report(Phone, start, extensionEnd(c.Text, n.groups[used-1].End))
	return used
}

func extensionEnd(text string, i int) int {
	if end := chars.Digits.End(text, i+1); chars.ByteAt(text, i) == 'x' && end > i+1 && end <= i+7 && !chars.Word.At(text, end) {
		return end
	}
	return i
}

// phoneGroups returns the most groups that end a number and stay within a count of digits.
func (n *number) phoneGroups(mostDigits int) (used int) {
	total := 0
	for i, g := range n.groups[:n.count] {
		if total += g.length(); total > mostDigits {
			break
		}
		if n.endsPhoneAfter(i + 1) {
			used = i + 1
		}
		// Brackets hold an area code, so one that comes late belongs to the sentence.
		if g.joint >= byOpening && total >= shortestPhone {
			break
		}
	}
	return used
}

func (n *number) endsPhoneAfter(groups int) bool {
	end := n.groups[groups-1].End
	isTime := n.groups[groups-1].length() <= 2 && chars.ByteAt(n.text, end) == ':' && chars.Digits.At(n.text, end+1)
	return n.endsAfter(groups) && !isTime || extensionEnd(n.text, end) > end
}

func (n *number) firstChunk() int {
	for i, g := range n.groups[:n.count] {
		if g.joint == bySpace {
			return i + 1
		}
	}
	return n.count
}

// northAmericanGroups reads (415) 555-0132, 415-555-0132 and 415.555.0132, perhaps after 1 or 001.
func (n *number) northAmericanGroups() int {
	area := 0
	if code := n.digitsOf(0); code == "1" || code == "001" {
		area = 1
	}
	if n.count < area+3 {
		return 0
	}
	g := n.groups[area:]
	if g[0].length() != 3 || g[1].length() != 3 || g[2].length() != 4 || n.text[g[0].Start] < '2' || !n.endsPhoneAfter(area+3) {
		return 0
	}
	switch {
	case g[0].joint == byClosing && chars.ByteAt(n.text, g[0].Start-1) == '(':
	case n.text[g[1].Start] < '2':
		return 0
	case g[1].joint == byHyphen && g[0].joint <= byHyphen, g[1].joint == byDot && g[0].joint == byDot:
	case g[0].joint == bySpace && g[1].joint == bySpace && n.opensRun && n.count == area+3 && !n.isRoundAmount(area+3):
	default:
		return 0
	}
	return area + 3
}

// hasTrunkLayout recognises national numbers such as 020 7946 0958, 06.12.34.56.78 and (11) 3591-3246.
func (n *number) hasTrunkLayout(used int, inBrackets bool) bool {
	first, total := n.groups[0], n.digitsIn(used)
	// 00 stands for the plus sign.
	if code := n.digitsOf(0); used == n.count && used > 2 && total >= 12 && first.joint == bySpace && len(code) == 4 && code > "0019" && code <= "0099" {
		return !n.hasLayout(4, 4, 4)
	}
	if used != n.count || used < 2 || total < 10 || total > 11 || first.length() < 2 || first.length() > 5 {
		return false
	}
	for _, g := range n.groups[1:used] {
		if g.length() < 2 {
			return false
		}
	}
	if inBrackets {
		return used > 2 && (first.length() == 2 || n.text[first.Start] == '0')
	}
	if n.text[first.Start] != '0' || n.text[first.Start+1] == '0' {
		return false
	}
	// Checksums and dumps have leading zeros too.
	if first.length() == 5 && n.hasLayout(5, 5) && used == 2 || used == 5 && n.isMostlyZeros() {
		return false
	}
	return first.joint == bySpace && !n.isCounting(used) || used == 5 && total == 10 && first.joint == byDot || used == 3 && n.groups[2].length() == 4 && first.length() <= 3
}

// isMostlyZeros recognises five bytes of a dump.
func (n *number) isMostlyZeros() bool {
	padded := 0
	for _, g := range n.groups[:5] {
		if n.text[g.Start] == '0' {
			padded++
		}
	}
	return padded > 3 || strings.Count(n.text[n.groups[0].Start:n.groups[4].End], "00") > 1
}

// isCounting recognises 01 02 03 04 05.
func (n *number) isCounting(used int) bool {
	for i := 1; i < used; i++ {
		if n.groups[i].length() != 2 || n.text[n.groups[i].End-1]-'0' != (n.text[n.groups[i-1].End-1]-'0'+1)%10 {
			return false
		}
	}
	return true
}

// isOtherNotation recognises versions, dates, spans of years, fractions, round amounts and IP addresses.
func (n *number) isOtherNotation(used int) bool {
	first := n.groups[0]
	switch {
	case first.length() == 1 && first.joint == byDot:
		return true
	case used >= 3 && n.isYear(0) && n.groups[1].length() <= 2 && n.groups[2].length() <= 2:
		return true
	case used >= 3 && n.isYear(2) && first.length() <= 2 && n.groups[1].length() <= 2:
		return true
	case used == 2 && (first.joint == byDot && !n.hasLayout(3, 4) || n.isYear(0) && n.isYear(1)):
		return true
	}
	return n.isRoundAmount(used) || n.isIPv4()
}

func (n *number) isYear(i int) bool {
	year := n.digitsOf(i)
	return len(year) == 4 && year >= "1900" && year < "2100"
}

func (n *number) isRoundAmount(used int) bool {
	for _, g := range n.groups[1:used] {
		if g.length() != 3 {
			return false
		}
	}
	return used > 1 && n.groups[0].length() <= 3 && n.digitsOf(used-1) == "000" && n.digitsIn(used) < 10
}

// isInArithmetic recognises a sum, an amount of money or a percentage.
func isInArithmetic(text string, start, end int) bool {
	after := chars.Blank.End(text[:min(len(text), end+2)], end)
	operand := chars.Blank.End(text[:min(len(text), after+3)], after+1)
	return chars.OneOf(chars.ByteAt(text, start-1), "$^") || chars.ByteAt(text, end) == '%' && !chars.Hex.At(text, end+1) && chars.ByteAt(text, start-1) != '%' ||
		chars.ByteAt(text, after) == '=' && (chars.Digits|chars.Hyphen).At(text, operand) ||
		chars.OneOf(chars.ByteAt(text, after), "+*") && chars.Blank.At(text, after+1) && chars.Digits.At(text, operand)
}
