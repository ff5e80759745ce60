package words

import (
	"encoding/binary"
	"math/bits"
	"unsafe"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Window is the bytes around a position, which can be read with no test of bounds. Those outside the text are 0.
// Offsets count from that position, and lie between -windowLead and windowReach.
type Window [windowLead + windowReach + 8]byte

const windowLead, windowReach = 24, 40

// WindowAt uses the spare window near the ends of the text, and otherwise copies nothing.
func WindowAt(text string, i int, spare *Window) *Window {
	if i < windowLead || i > len(text)-windowReach-8 {
		return spare.fill(text, i)
	}
	return (*Window)(unsafe.Add(unsafe.Pointer(unsafe.StringData(text)), i-windowLead))
}

func (w *Window) fill(text string, i int) *Window {
	*w = Window{}
	copy(w[max(0, windowLead-i):], text[min(len(text), max(0, i-windowLead)):])
	return w
}

// Byte returns the byte at an offset.
func (w *Window) Byte(offset int) byte { return w[(windowLead+offset)&(windowLead+windowReach-1)] }

// Eight returns the eight bytes from an offset on, the first one highest.
func (w *Window) Eight(offset int) uint64 {
	at := (windowLead + offset) & (windowLead + windowReach - 1)
	return binary.BigEndian.Uint64(w[at : at+8])
}

// Digits counts up to eight digits from an offset on.
func (w *Window) Digits(offset int) int {
	return bits.LeadingZeros64(uint64(chars.Eight(w.Eight(offset)).NonDigits())) / 8
}

// Patterns tests three bytes in a row against up to sixteen patterns at once.
type Patterns [3][256]Matches

// Matches has a bit for each pattern that fits.
type Matches uint16

// Pattern has a test for each of three bytes. A nil test lets any byte pass.
type Pattern [3]func(c byte) bool

// NewPatterns takes each pattern under its bit.
func NewPatterns(patterns map[Matches]Pattern) (p Patterns) {
	for match, pattern := range patterns {
		for position, fits := range pattern {
			for c := range p[position] {
				if fits == nil || fits(byte(c)) {
					p[position][c] |= match
				}
			}
		}
	}
	return p
}

// At returns the patterns that start at an offset.
func (p *Patterns) At(w *Window, offset int) Matches {
	at := (windowLead + offset) & (windowLead + windowReach - 1)
	return p[0][w[at]] & p[1][w[at+1]] & p[2][w[at+2]]
}

// OneOf and NoneOf make the test of a byte.
func OneOf(members string) func(byte) bool {
	return func(c byte) bool { return chars.OneOf(c, members) }
}

func NoneOf(members string) func(byte) bool {
	return func(c byte) bool { return !chars.OneOf(c, members) }
}

// Bit lets conditions be summed without a branch.
func Bit(holds bool) uint8 {
	if holds {
		return 1
	}
	return 0
}

// Between has the high bit of each byte that lies in a range of ASCII.
func Between(x uint64, lowest, highest byte) uint64 {
	low := x &^ highBits
	return (low + uint64(0x80-lowest)*eachByte) &^ (low + uint64(0x7f-highest)*eachByte) &^ x & highBits
}

// TwoByteLetters has the high bit of each byte that starts a character of two bytes.
func TwoByteLetters(x uint64) uint64 { return x & (x << 1) &^ (x << 2) & highBits }

// nonLetters has the high bit of each byte that is no letter of ASCII.
func nonLetters(x uint64) uint64 {
	low := x&^highBits | caseBits
	return ((low + (0x80-'a')*eachByte) ^ ^(low + (0x7f-'z')*eachByte) | x) & highBits
}

// leadingLetters counts the letters of ASCII with which eight bytes start.
func leadingLetters(x uint64) int { return bits.LeadingZeros64(nonLetters(x)) / 8 }

// below has all bits of the bytes that are lower than the lowest one with its high bit set.
func below(marks uint64) uint64 { return marks&-marks>>7 - 1 }
