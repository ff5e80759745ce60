package personal

import (
	"encoding/binary"
	"unsafe"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

const (
	blockSize = 64

	eachByte, highBits = 0x0101010101010101, 0x8080808080808080
	// gather moves the high bit of each byte into the highest byte.
	gather = 0x0002040810204081
)

type block [blockSize]byte

func (b *block) at(i int) uint64 { return binary.LittleEndian.Uint64(b[i:]) }

// bounds is a variable so that its values stay in registers. Each makes a byte's high bit flip at one end of a range.
var bounds = struct{ zero, nine, a, z, highBits, gather uint64 }{
	(0x80 - '0') * eachByte, (0x7f - '9') * eachByte, (0x80 - 'A') * eachByte, (0x7f - 'Z') * eachByte, highBits, gather,
}

// nextStarts returns the first block from base on that has any starts, or else the last. A bit is set for the first of
// each row of capitals and digits, and for each letter of two bytes that may be a capital.
func nextStarts(text string, base int) (int, uint64) {
	zero, nine, a, z, high, gather := bounds.zero, bounds.nine, bounds.a, bounds.z, bounds.highBits, bounds.gather
	inASCII := func(x uint64) uint64 { return ((x + zero) ^ (x + nine) ^ (x + a) ^ (x + z)) & high * gather >> 56 }
	for ; base+blockSize <= len(text); base += blockSize {
		b := (*block)(unsafe.Add(unsafe.Pointer(unsafe.StringData(text)), base))
		if (b.at(0)|b.at(8)|b.at(16)|b.at(24)|b.at(32)|b.at(40)|b.at(48)|b.at(56))&high != 0 {
			return base, b.startsBeyondASCII()
		}
		found := inASCII(b.at(0)) | inASCII(b.at(8))<<8 | inASCII(b.at(16))<<16 | inASCII(b.at(24))<<24 |
			inASCII(b.at(32))<<32 | inASCII(b.at(40))<<40 | inASCII(b.at(48))<<48 | inASCII(b.at(56))<<56
		if found != 0 {
			return base, found &^ (found << 1)
		}
	}
	var last block
	copy(last[:], text[base:])
	return base, last.startsBeyondASCII()
}

func (b *block) startsBeyondASCII() uint64 {
	var found, wide uint64
	for i := blockSize - 8; i >= 0; i -= 8 {
		x := b.at(i)
		low := x &^ highBits
		found = found<<8 | ((low+bounds.zero)^(low+bounds.nine)^(low+bounds.a)^(low+bounds.z))&^x&highBits*gather>>56
		if wide <<= 8; words.TwoByteLetters(x) != 0 {
			// Small letters start with an odd byte after 0xd0, or go on with one from 0xb0 on, or from 0xa0 on after 0xc3.
			small := x>>6&(x>>5|uint64(chars.Eight(x).Equal(0xc3))) | x<<3&(x<<7)
			wide |= words.TwoByteLetters(x) &^ small * gather >> 56
		}
	}
	return found&^(found<<1) | wide
}
