package chars

import "math/bits"

// Eight is eight bytes of text, the first in the lowest bits. Testing them at once spares a loop, whose end is hard to predict.
type Eight uint64

const ones, highBits = 0x0101010101010101, 0x8080808080808080

// EightAt needs eight bytes from i on.
func EightAt(text string, i int) Eight {
	b := text[i : i+8]
	return Eight(b[0]) | Eight(b[1])<<8 | Eight(b[2])<<16 | Eight(b[3])<<24 | Eight(b[4])<<32 | Eight(b[5])<<40 | Eight(b[6])<<48 | Eight(b[7])<<56
}

// Equal sets the high bit of each byte that is c, and no other bit.
func (e Eight) Equal(c byte) Eight {
	e ^= Eight(c) * ones
	return ^(e&^highBits + 0x7f*ones | e) & highBits
}

// NonASCII sets the high bit of each byte outside ASCII.
func (e Eight) NonASCII() Eight { return e & highBits }

// NonDigits sets the high bit of each byte that is no digit.
func (e Eight) NonDigits() Eight {
	e ^= '0' * ones
	return (e&^highBits + (0x80-10)*ones | e) & highBits
}

// First and Last return the position of the first and the last byte with a bit set. With none, they return 8 and -1.
func (e Eight) First() int { return bits.TrailingZeros64(uint64(e)) >> 3 }

func (e Eight) Last() int { return (bits.Len64(uint64(e)) - 1) >> 3 }

// DigitsEnd is Digits.End, with no branch that depends on the length of a short number.
func DigitsEnd(text string, i int) int {
	for ; i+8 <= len(text); i += 8 {
		if others := EightAt(text, i).NonDigits(); others != 0 {
			return i + others.First()
		}
	}
	return Digits.End(text, i)
}

// DigitsStart is the same for Digits.Start.
func DigitsStart(text string, i, floor int) int {
	for ; i >= 8 && i > floor; i -= 8 {
		if others := EightAt(text, i-8).NonDigits(); others != 0 {
			return max(floor, i-7+others.Last())
		}
	}
	return Digits.Start(text, max(i, floor), floor)
}

// HasLetterBeforeDigit may be wrong only where it says yes.
func HasLetterBeforeDigit(text string) bool {
	if len(text) <= 8 {
		return true
	}
	var found Eight
	for i := 0; i < len(text)-1; i += 8 {
		at := min(i, len(text)-9)
		found |= EightAt(text, at) << 1 &^ EightAt(text, at+1).NonDigits()
	}
	return found&highBits != 0
}

// nonLower sets the high bit of each byte that is no small letter.
func (e Eight) nonLower() Eight {
	low := e &^ highBits
	return (e | ^(low + (0x80-'a')*ones) | (low + (0x7f-'z')*ones)) & highBits
}

// ShortWordEnd is Lower.End for up to sixteen letters, with no branch that depends on their number.
func ShortWordEnd(text string, i int) int {
	if i+16 > len(text) {
		return Lower.End(text, i)
	}
	first := EightAt(text, i).nonLower().First()
	return i + first + first>>3*EightAt(text, i+8).nonLower().First()
}

// ShortWordStart is the same backwards.
func ShortWordStart(text string, i int) int {
	if i < 16 {
		return Lower.Start(text, i, 0)
	}
	last := 7 - EightAt(text, i-8).nonLower().Last()
	return i - last - last>>3*(7-EightAt(text, i-16).nonLower().Last())
}
