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

// DigitsAround returns the run of digits that holds a position, from no more than sixteen bytes before it.
func DigitsAround(text string, at int) (start, end int) {
	if start = at; at >= 8 {
		start += EightAt(text, at-8).NonDigits().Last() - 7
	}
	if end = at; at+8 <= len(text) {
		end += EightAt(text, at).NonDigits().First()
	}
	return Digits.Start(text, start, max(0, at-16)), Digits.End(text, end)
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
