package words

import (
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Gap is a set of the marks between two words.
type Gap uint8

const (
	Space Gap = 1 << iota
	Comma
	Colon
	Stop
	Dash
	Break
	// Ornament is Markdown's emphasis or quotation, a bracket, an apostrophe or a number sign.
	Ornament
	Question
)

// longestGap takes in an empty line and an indent.
const longestGap = 16

var gaps = [utf8.RuneSelf]Gap{
	' ': Space, '\t': Space, ',': Comma, ':': Colon, '.': Stop, '-': Dash, '\n': Break, '\r': Break, '?': Question,
	'*': Ornament, '(': Ornament, ')': Ornament, '#': Ornament, '>': Ornament, '\'': Ornament,
}

func gapOf(r rune) Gap {
	switch r {
	case '\u00a0':
		return Space
	case '，':
		return Comma
	case '：':
		return Colon
	case '–':
		return Dash
	case '’', '°', 'º':
		return Ornament
	}
	if r < utf8.RuneSelf {
		return gaps[r]
	}
	return 0
}

// GapAt returns the marks that start at i, and their end.
func GapAt(text string, i int) (gap Gap, end int) {
	for range longestGap {
		r, next := chars.RuneAt(text, i)
		mark := gapOf(r)
		if mark == 0 {
			break
		}
		gap, i = gap|mark, next
	}
	return gap, i
}

// Before returns the word before a position, and the marks between them. Anything else in between leaves the word empty.
func Before(text string, i int) (w Word, gap Gap) {
	if i > 1 && text[i-1] == ' ' && chars.Letters.Has(text[i-2]) && chars.ByteAt(text, i-3) != '\\' {
		gap, i = Space, i-1
	} else {
		for range longestGap {
			r, start := chars.RuneBefore(text, i)
			mark := gapOf(r)
			if mark == 0 {
				break
			}
			gap, i = gap|mark, start
		}
	}
	if gap&Colon != 0 && chars.HasLayout(text, i-len(" 9"), " 9") {
		// Passenger 1: ...
		i -= len(" 9")
	}
	start := startOfWord(text, i)
	if start == i {
		return Word{Start: i, End: i}, gap
	}
	if chars.ByteAt(text, i)-' ' <= '?'-' ' {
		// A mark ends the word anyway, and a longer text is read sooner.
		w.Read(text, start)
	} else {
		w.Read(text[:i], start)
	}
	return w, gap
}

func startOfWord(text string, end int) int {
	floor := max(0, end-longestWord)
	start := chars.Letters.Start(text, end, floor)
	if before := chars.ByteAt(text, start-1); before < utf8.RuneSelf && before != '\\' && !chars.Digits.Has(before) {
		return start
	}
	for start = end; start > floor; {
		r, previous := chars.RuneBefore(text, start)
		if !IsCasedLetter(r) {
			break
		}
		start = previous
	}
	return start
}

// IsInCode reports whether what follows a word makes it a part of an identifier, an address, a path or a call.
func IsInCode(text string, end int) bool {
	switch c := chars.ByteAt(text, end); c {
	case '_', '@', '(', '=':
		return true
	case '.':
		return chars.Lower.At(text, end+1)
	default:
		return chars.Digits.Has(c)
	}
}
