package numeric

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

const (
	shortestCard = 12
	longestCard  = 19
	// shortestTellingCard leaves out the lengths of bar codes and timestamps, which need a nearby word.
	shortestTellingCard = 14
)

// issuers holds ranges of a card's first four digits, and the lengths issued in each.
var issuers = []struct {
	from, to, shortest, longest int
}{
	{4000, 4999, 13, 13}, {4000, 4999, 16, 16}, {4000, 4999, 19, 19}, // Visa
	{5100, 5599, 16, 16}, {2221, 2720, 16, 16}, // Mastercard
	{3400, 3499, 15, 15}, {3700, 3799, 15, 15}, // American Express
	{3000, 3059, 14, 19}, {3095, 3095, 14, 19}, {3600, 3699, 14, 19}, {3800, 3999, 14, 19}, // Diners Club
	{3500, 3599, 16, 19}, {1800, 1800, 15, 15}, {2131, 2131, 15, 15}, // JCB
	{2200, 2205, 16, 19}, {8100, 8171, 16, 19}, // Mir, UnionPay
	{5000, 5099, 12, 19}, {5600, 6999, 12, 19}, // Maestro, Discover, UnionPay, RuPay
}

// findCard prefers the longest number that the window's groups make.
func findCard(c *detect.Cursor, n *number) int {
	first := n.groups[0]
	// In a table of four-digit numbers, some four in a row always pass the Luhn test.
	if first.length() < 4 && !n.opensRun || n.equalBefore > 1 && first.length() < shortestCard {
		return 0
	}
	if n.groups[n.count-1].End-first.Start < shortestCard {
		return 0
	}
	var card [longestCard]byte
	length, used, usual := 0, 0, true
	for i, g := range n.groups[:n.count] {
		if length+g.length() > longestCard {
			break
		}
		for _, digit := range []byte(n.text[g.Start:g.End]) {
			card[length], length = digit, length+1
		}
		if length >= shortestCard && (n.endsAfter(i+1) || n.isWholeFloat(i)) && isCard(c, n, card[:length], i+1, usual) {
			used = i + 1
		}
		if g.joint > byDot {
			break
		}
		usual = usual && (g.length() == 4 || i > 0 && g.length() == 6 || g.length() == 8 && g.joint == bySpace) &&
			(g.joint != byDot || n.hasLayout(4, 4, 4))
	}
	if used > 0 {
		c.Report(Card, first.Start, n.groups[used-1].End)
		codeAfterExpiry(c, n.groups[used-1].End)
	}
	return used
}

// isCard decides on the digits of the window's first groups. usual says that all but the last are as long as a card's.
func isCard(c *detect.Cursor, n *number, card []byte, groups int, usual bool) bool {
	start, last := n.groups[0].Start, n.groups[groups-1]
	usual = usual && (groups == 1 || last.length() <= 4 || last.length() == 5 && len(card) == 15 || last.length() == 8 && len(card) == 16)
	if !passesLuhn(card) {
		// A mistyped number counts where it is called a card's.
		isWhole := n.opensRun && (groups == n.count || groups == 4) && (len(card) == 15 || len(card) == 16)
		return isWhole && usual && isIssued(card) && wordsBefore(c, n).Cues&lexicon.Card != 0
	}
	if !isIssued(card) {
		return len(card) < shortestTellingCard && nearCard(c, n)
	}
	isSigned := chars.ByteAt(c.Text, start-1) == '-' && groups == 1 && chars.OneOf(chars.ByteAt(c.Text, start-2), "_=:")
	isTelling := usual && len(card) >= shortestTellingCard && len(card) != 17 && len(card) != 18 && !n.isGlued() && !isSigned
	return isTelling && !isOtherNumber(c, n, groups) || nearCard(c, n)
}

// isOtherNumber reports whether what stands around a valid card number shows it to be a count, an id or a part of a list.
func isOtherNumber(c *detect.Cursor, n *number, groups int) bool {
	text, start, end := c.Text, n.groups[0].Start, n.groups[groups-1].End
	if groups > 1 {
		rowOfNumbers := 4
		if n.hasLayout(8, 8) {
			rowOfNumbers = 2
		}
		return n.isSortedList() || isInRowOfNumbers(c, start, end, rowOfNumbers)
	}
	isRare := !isUsualCard(text[start:end])
	return isMeasure(c, start) || hasUnit(text, end) || isIDInPath(text, start) || isRare && (isInteger(text, start, end) || isInData(text, start, end)) || isInRowOfNumbers(c, start, end, 4)
}

// isWholeFloat recognises the ".0" that data frames print after a long number.
func (n *number) isWholeFloat(i int) bool {
	return i == 0 && n.count == 2 && n.groups[0].joint == byDot && n.text[n.groups[1].Start:n.groups[1].End] == "0"
}

func nearCard(c *detect.Cursor, n *number) bool {
	start := n.groups[0].Start
	return wordsBefore(c, n).Cues&lexicon.Card != 0 || chars.ContainsFold(c.Text[max(lexicon.CueFloor(c.Text, start), start-lexicon.CueReach/2):start], "card ")
}

func isIssued(card []byte) bool {
	prefix := 0
	for _, digit := range card[:4] {
		prefix = prefix*10 + int(digit-'0')
	}
	for _, issuer := range issuers {
		if prefix >= issuer.from && prefix <= issuer.to && len(card) >= issuer.shortest && len(card) <= issuer.longest {
			return true
		}
	}
	return false
}

func passesLuhn(card []byte) bool {
	doubled := [10]int{0, 2, 4, 6, 8, 1, 3, 5, 7, 9}
	sum := 0
	for i, digit := range card {
		if (len(card)-i)%2 == 0 {
			sum += doubled[digit-'0']
		} else {
			sum += int(digit - '0')
		}
	}
	return sum%10 == 0 && sum > 0
}

// startsCard reports whether a text starts with a card's number, in one group or several.
func startsCard(text string) bool {
	var card [longestCard]byte
	for i, length := 0, 0; ; i++ {
		end := chars.Digits.End(text, i)
		if end-i < 3 || length+end-i > longestCard {
			return false
		}
		if length += copy(card[length:], text[i:end]); length >= shortestTellingCard && passesLuhn(card[:length]) && isIssued(card[:length]) {
			return true
		}
		if i = end; !chars.OneOf(chars.ByteAt(text, i), " -") {
			return false
		}
	}
}

// usualStarts are those of Visa, Mastercard, Mir, JCB, Discover, RuPay, UnionPay and Elo.
var usualStarts = strings.Fields("4 51 52 53 54 55 2 35 60 62 636 64 65 506 508 509 81")

// isUsualCard recognises what nearly all cards are: the 16 digits of a large network, or the 15 of American Express. Most 64-bit ids have 19.
func isUsualCard(digits string) bool {
	return len(digits) == 16 && chars.HasAnyPrefix(digits, usualStarts) || len(digits) == 15 && digits[0] == '3'
}
