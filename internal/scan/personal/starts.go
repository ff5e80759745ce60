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

// startsIn has a bit for the first of each row of capitals and digits in a block, and for each letter of two bytes that may be a capital.
func startsIn(text string, base int) uint64 {
	if base+blockSize <= len(text) {
		return (*block)(unsafe.Slice(unsafe.StringData(text[base:]), blockSize)).starts()
	}
	var padded block
	copy(padded[:], text[base:])
	return padded.starts()
}

// bounds is a variable so that its values stay in registers. Each makes a byte's high bit flip at one end of a range.
var bounds = struct{ zero, nine, a, z, highBits, gather uint64 }{
	(0x80 - '0') * eachByte, (0x7f - '9') * eachByte, (0x80 - 'A') * eachByte, (0x7f - 'Z') * eachByte, highBits, gather,
}

func (b *block) starts() uint64 {
	zero, nine, a, z, high, gather := bounds.zero, bounds.nine, bounds.a, bounds.z, bounds.highBits, bounds.gather
	inASCII := func(x uint64) uint64 { return ((x + zero) ^ (x + nine) ^ (x + a) ^ (x + z)) & high * gather >> 56 }
	var found, all uint64
	for i := blockSize - 32; i >= 0; i -= 32 {
		half := b[i : i+32]
		x0, x1, x2, x3 := binary.LittleEndian.Uint64(half), binary.LittleEndian.Uint64(half[8:]), binary.LittleEndian.Uint64(half[16:]), binary.LittleEndian.Uint64(half[24:])
		found, all = found<<32|inASCII(x0)|inASCII(x1)<<8|inASCII(x2)<<16|inASCII(x3)<<24, all|x0|x1|x2|x3
	}
	if all&high != 0 {
		return b.startsBeyondASCII()
	}
	return found &^ (found << 1)
}

func (b *block) startsBeyondASCII() uint64 {
	var found, wide uint64
	for i := blockSize - 8; i >= 0; i -= 8 {
		x := b.at(i)
		low := x &^ highBits
		found = found<<8 | ((low+bounds.zero)^(low+bounds.nine)^(low+bounds.a)^(low+bounds.z))&^x&highBits*gather>>56
		// Small letters start with an odd byte after 0xd0, or go on with one from 0xb0 on, or from 0xa0 on after 0xc3.
		small := x>>6&(x>>5|uint64(chars.Eight(x).Equal(0xc3))) | x<<3&(x<<7)
		wide = wide<<8 | words.TwoByteLetters(x)&^small*gather>>56
	}
	return found&^(found<<1) | wide
}
