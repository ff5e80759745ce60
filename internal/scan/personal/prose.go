package personal

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf8"
	"unsafe"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

const blockSize = 64

// readProse visits each word that starts with a capital, and each number. Other words are read only beside those.
// Each visit returns the position at which reading goes on.
func readProse(c *detect.Cursor, _ int) {
	words.Load()
	text, resume := c.Text, 0
	for base := 0; base < len(text); base = max(base+blockSize, resume) {
		for starts := startsIn(text, base); starts != 0; starts &= starts - 1 {
			i := base + bits.TrailingZeros64(starts)
			switch first, before := text[i], chars.ByteAt(text, i-1); {
			case i < resume:
			case continuesWord[before] && chars.ByteAt(text, i-2) != '\\' && before < utf8.RuneSelf && first < utf8.RuneSelf:
				resume = restOfWordEnd(text, i)
			case continuesWord[before] && before != 'n' || first >= utf8.RuneSelf:
				resume = visitUnusual(c, i)
			case first <= '9':
				resume = visitNumber(c, i)
			default:
				resume = visitCapital(c, i)
			}
		}
	}
}

var continuesWord = func() (table [256]bool) {
	for c := range table {
		table[c] = c >= utf8.RuneSelf || chars.Word.Has(byte(c))
	}
	return table
}()

// startsIn has a bit for the first of each row of capitals and digits in a block, and for each letter of two bytes that may be a capital.
func startsIn(text string, base int) uint64 {
	var padded [blockSize]byte
	block := &padded
	if base+blockSize <= len(text) {
		block = (*[blockSize]byte)(unsafe.Slice(unsafe.StringData(text[base:]), blockSize))
	} else {
		copy(padded[:], text[base:])
	}
	at := func(i int) uint64 { return binary.LittleEndian.Uint64(block[i:]) }
	found := capitalsAndDigits(at(0)) | capitalsAndDigits(at(8))<<8 | capitalsAndDigits(at(16))<<16 | capitalsAndDigits(at(24))<<24 |
		capitalsAndDigits(at(32))<<32 | capitalsAndDigits(at(40))<<40 | capitalsAndDigits(at(48))<<48 | capitalsAndDigits(at(56))<<56
	found &^= found << 1
	if (at(0)|at(8)|at(16)|at(24)|at(32)|at(40)|at(48)|at(56))&highBits == 0 {
		return found
	}
	for i := 0; i < blockSize; i += 8 {
		// Small letters start with an odd byte after 0xd0, or go on with one from 0xb0 on.
		x := at(i)
		small := x>>8<<2&(x>>8<<3) | x<<3&(x<<7)
		found |= words.TwoByteLetters(x) &^ small * gather >> 56 << i
	}
	return found
}

const (
	eachByte, highBits = 0x0101010101010101, 0x8080808080808080
	// gather moves the high bit of each byte into the highest byte.
	gather = 0x0002040810204081
)

// capitalsAndDigits counts the bounds of the two ranges that each byte has passed.
func capitalsAndDigits(x uint64) uint64 {
	low := x &^ highBits
	passed := (low + (0x80-'0')*eachByte) ^ (low + (0x7f-'9')*eachByte) ^ (low + (0x80-'A')*eachByte) ^ (low + (0x7f-'Z')*eachByte)
	return passed &^ x & highBits * gather >> 56
}

// restOfWordEnd passes over an identifier, and over all of a run that is as long as only encoded data is.
func restOfWordEnd(text string, i int) int {
	const longestWords = 64
	end := chars.Word.End(text, i)
	if run := chars.Token.LongEnd(text[:min(len(text), end+longestWords)], end); run == end+longestWords {
		return chars.Token.LongEnd(text, run)
	}
	return end
}

// visitUnusual takes a letter that is not ASCII, and what follows an escape, another script or a letter.
func visitUnusual(c *detect.Cursor, i int) int {
	text := c.Text
	switch first, before := text[i], chars.ByteAt(text, i-1); {
	case first >= utf8.RuneSelf:
		r, width := utf8.DecodeRuneInString(text[i:])
		if r == '«' || r == '¿' || r == '¡' || r == '\u00a0' {
			i += width
			r, _ = utf8.DecodeRuneInString(text[i:])
		}
		if words.IsCapital(r) && !followsLetter(text, i) {
			return visitWord(c, i, anyHint)
		}
		return i
	case chars.ByteAt(text, i-2) == '\\' && before == 'u':
		r, next := chars.RuneAt(text, i-len(`\u`))
		if start := chars.BackslashesStart(text, i-1); words.IsCapital(r) && !followsLetter(text, start) {
			return visitWord(c, start, anyHint)
		}
		if !(chars.Upper | chars.Digits).At(text, next) {
			return next
		}
		// The escape's last digit hides the start of what follows.
		i = next
	}
	switch {
	case chars.ByteAt(text, i-2) != '\\' && followsLetter(text, i):
		return i
	case text[i] <= '9':
		return visitNumber(c, i)
	default:
		return visitCapital(c, i)
	}
}

func followsLetter(text string, i int) bool {
	r, _ := chars.RuneBefore(text, i)
	return words.IsCasedLetter(r) || r == '_'
}

// bit lets conditions be summed without a branch.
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
