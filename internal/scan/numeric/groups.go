package numeric

import (
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// separator is what stands between two groups of digits.
type separator uint8

const (
	none separator = iota
	bySpace
	byHyphen
	byDot
	byOpening
	byClosing
)

var plainSeparators = [256]separator{' ': bySpace, '-': byHyphen, '.': byDot, '(': byOpening, ')': byClosing}

// separatorAt reads one separating character.
func separatorAt(text string, i int) (sep separator, width int) {
	if c := chars.ByteAt(text, i); c != 0xc2 && c != 0xe2 {
		return plainSeparators[c], 1
	}
	r, width := utf8.DecodeRuneInString(text[i:])
	switch {
	case chars.IsWideSpace(r):
		return bySpace, width
	case chars.IsWideHyphen(r):
		return byHyphen, width
	default:
		return none, width
	}
}

// nextGroup returns the start of the digits that continue a number after i, and what joins them to it.
func nextGroup(text string, i int, plusIsSpace bool) (int, separator) {
	// Mostly one character decides, or two do.
	if first, next := plainSeparators[chars.ByteAt(text, i)], chars.ByteAt(text, i+1); first != none && chars.Digits.Has(next) {
		return i + 1, first
	} else if chars.Letters.Has(next) {
		return i, none
	}
	joint, spaces := none, 0
	for count := range 4 {
		sep, width := separatorAt(text, i)
		if plusIsSpace && chars.ByteAt(text, i) == '+' {
			sep, width = bySpace, 1
		}
		switch {
		case chars.Digits.At(text, i) && count > 0 && (joint != byDot || count == 1) && (joint != byHyphen || spaces != 1):
			return i, joint
		case sep == none:
			return i, none
		case sep == bySpace:
			spaces++
		}
		joint, i = max(joint, sep), i+width
		if joint == bySpace && spaces > 1 {
			break
		}
	}
	return i, none
}

// mostGroups is enough for a card written in pairs.
const mostGroups = 10

type group struct {
	chars.Range
	// joint is what joins it to the next group.
	joint separator
}

func (g group) length() int { return g.End - g.Start }

// number is a window on a run of digit groups.
type number struct {
	text   string
	groups [mostGroups]group
	count  int
	// opensRun is set when no group, or only a finding, stands before the window.
	opensRun bool
	// equalBefore counts the groups right before the window that are as long as its first.
	equalBefore int
	plusIsSpace bool
	// next is the start of the first group after the window, or 0.
	next int
}

func (n *number) fill() {
	for n.next > 0 && n.count < mostGroups {
		n.read(n.next)
	}
}

func (n *number) read(start int) {
	end := chars.DigitsEnd(n.text, start)
	next, joint := nextGroup(n.text, end, n.plusIsSpace)
	n.groups[n.count] = group{chars.Range{Start: start, End: end}, joint}
	n.count++
	if n.next = next; joint == none {
		n.next = 0
	}
}

func (n *number) drop(count int) {
	n.count = copy(n.groups[:], n.groups[count:n.count])
	n.fill()
}

// digitsIn counts the digits of the first groups.
func (n *number) digitsIn(groups int) (total int) {
	for _, g := range n.groups[:groups] {
		total += g.length()
	}
	return total
}

// hasLayout reports whether the window starts with groups of these lengths.
func (n *number) hasLayout(lengths ...int) bool {
	if n.count < len(lengths) {
		return false
	}
	for i, length := range lengths {
		if n.groups[i].length() != length {
			return false
		}
	}
	return true
}

// endsAfter reports whether a number can end with the given count of groups.
func (n *number) endsAfter(groups int) bool {
	last := n.groups[groups-1]
	return last.joint != byHyphen && last.joint != byDot && !chars.Word.At(n.text, last.End)
}

// isGlued reports whether the window continues an identifier, as in ORD-2026-0042, or a device's number, as in fd:01.
func (n *number) isGlued() bool {
	start := n.groups[0].Start
	if chars.ByteAt(n.text, start-1) == ':' {
		return n.groups[0].length() == 2 && chars.Hex.At(n.text, start-2) && chars.Hex.At(n.text, start-3) && !chars.Alnum.At(n.text, start-4)
	}
	return chars.OneOf(chars.ByteAt(n.text, start-1), "_-") && chars.Alnum.At(n.text, start-2) && chars.PastEscape(n.text, start-2) != start-1
}
