package words

import (
	"encoding/binary"
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Hint is a set of the reasons to read a word properly. It comes from a small table, with no loop over the letters and
// hardly a branch. A word may get a hint that it does not deserve, and never lacks one that it does.
type Hint uint8

const (
	// LeadsName can change what the next word is taken for.
	LeadsName Hint = 1 << iota
	// NamesNumber is in the name of a field for a date or a number, and MayFill can stand between that and the value.
	NamesNumber
	MayFill
	followsNumber
	standsAlone
	// streetEnding is the hint of a word's last endingLetters letters.
	streetEnding

	hintsBefore = LeadsName | NamesNumber | MayFill
)

const (
	hintBits, aloneBits, neverBits = 14, 17, 12
	endingLetters                  = 3

	eachByte, highBits, caseBits = 0x0101010101010101, 0x8080808080808080, 0x2020202020202020
)

// hints are looked up by up to eight letters: a word's first for followsNumber and standsAlone, and its last for the others.
type hints struct {
	common [1 << hintBits]Hint
	// alone has a bit for each hash, since there are many names.
	alone [1 << aloneBits / 8]byte
	// never holds more bits of the hash, since a wrong guess would lose a name.
	never [1 << neverBits]uint16
}

func hashOfLetters(letters uint64) uint64 { return (letters | caseBits) * mixer }

func (h *hints) of(letters uint64) *Hint { return &h.common[hashOfLetters(letters)>>(64-hintBits)] }

func neverMark(hash uint64) uint16 { return uint16(hash>>(48-neverBits)) | 1 }

// spelled returns a word's first and last letters without their accents, the last one in the lowest byte.
func spelled(w *Word) (first, last uint64) {
	for i := min(int(w.Letters), tailLetters) - 1; i >= 0; i-- {
		if last = last<<8 | w.tail>>(i*letterBits)&31 | 0x40; first>>56 == 0 {
			first = last
		}
	}
	return first, last
}

// addNever keeps the earlier of two words that share a place.
func (h *hints) addNever(w *Word) {
	first, _ := spelled(w)
	if hash := hashOfLetters(first); w.script == 0 && w.Letters > 1 && w.Letters < 8 && h.never[hash>>(64-neverBits)] == 0 {
		h.never[hash>>(64-neverBits)] = neverMark(hash)
	}
}

func (h *hints) add(w *Word, hint Hint) {
	if w.script != 0 || hint == 0 {
		return
	}
	first, last := spelled(w)
	*h.of(last) |= hint & hintsBefore
	*h.of(first) |= hint & followsNumber
	*h.of(last & (1<<(8*endingLetters) - 1)) |= when(w.Letters >= endingLetters, hint&streetEnding)
	if at := hashOfLetters(first) >> (64 - aloneBits); hint&standsAlone != 0 {
		h.alone[at/8] |= 1 << (at % 8)
	}
}

func hintsOf(class Class) (hint Hint) {
	for _, row := range [...]struct {
		hint  Hint
		class Class
	}{
		{LeadsName, Title | Naming | Greeting | Closing | Relation | Copula | PlacePrefix},
		{MayFill, Filler},
		{followsNumber, Month | StreetBefore | LooseStreetBefore | StreetAfter},
		{standsAlone, FirstName | Frequent | Month},
		{streetEnding, StreetEnding | StreetThenNumber},
	} {
		if class&row.class != 0 {
			hint |= row.hint
		}
	}
	return hint
}

// Eight returns the eight bytes from i on, the first one highest. Those outside the text are 0.
func Eight(text string, i int) uint64 {
	if i >= 0 && i <= len(text)-8 {
		return binary.BigEndian.Uint64([]byte(text[i : i+8]))
	}
	return eightAtEdge(text, i)
}

func eightAtEdge(text string, i int) (x uint64) {
	for at := i; at < i+8; at++ {
		x = x<<8 | uint64(chars.ByteAt(text, at))
	}
	return x
}

// Between has the high bit of each byte that lies in a range of ASCII.
func Between(x uint64, lowest, highest byte) uint64 {
	low := x &^ highBits
	return (low + uint64(0x80-lowest)*eachByte) &^ (low + uint64(0x7f-highest)*eachByte) &^ x & highBits
}

// TwoByteLetters has the high bit of each byte that starts a character of two bytes.
func TwoByteLetters(x uint64) uint64 { return x & (x << 1) &^ (x << 2) & highBits }

func letterBytes(x uint64) uint64 { return Between(x|caseBits, 'a', 'z') }

// leadingLetters counts the letters of ASCII with which eight bytes start.
func leadingLetters(x uint64) int { return bits.LeadingZeros64(letterBytes(x)^highBits) / 8 }

// when returns a hint if a condition holds, without a branch.
func when(holds bool, hint Hint) Hint {
	var all Hint
	if holds {
		all = 1
	}
	return -all & hint
}

// Glance is the first letters of a word, up to eight.
type Glance struct {
	hash uint64
	// Letters counts them, and Rest holds the eight bytes after them.
	Letters int
	Rest    uint64
}

// GlanceAt looks at the word at i.
func GlanceAt(text string, i int) Glance {
	x := Eight(text, i)
	count := leadingLetters(x)
	return Glance{hashOfLetters(x >> (64 - 8*count)), count, Eight(text, i+count)}
}

// isCutShort reports whether an accent, raw or escaped, hides the rest of the word.
func (g Glance) isCutShort() Hint {
	return when(g.Rest>>56-0xc3 < 3, 1) | when(g.Rest>>40 == '\\'<<16|'u'<<8|'0', 1) | when(g.Rest>>48 == '\\'<<8|'\\', when(g.Rest<<16>>56 != '\\', 1))
}

// IsNever reports whether the word is known, nearly for certain, to be no part of a name. It knows most short ones.
func (g Glance) IsNever() bool {
	return when(known.hints.never[g.hash>>(64-neverBits)] == neverMark(g.hash), 1)&^g.isCutShort()&when(g.Letters < 8, 1) != 0
}

// MayStandAlone reports whether the word may be a finding, or start one, whatever its neighbours are.
func (g Glance) MayStandAlone() bool {
	at := g.hash >> (64 - aloneBits)
	return Hint(known.hints.alone[at/8]>>(at%8)&1)|g.isCutShort() != 0
}

// MayFollowNumber reports whether the word may be a month or a kind of street.
func (g Glance) MayFollowNumber() bool {
	return known.hints.common[g.hash>>(64-hintBits)]&followsNumber|g.isCutShort() != 0
}

// HintBefore returns the hints of the word that ends shortly before i, and its start if it has up to eight letters.
func HintBefore(text string, i int) (Hint, int) {
	near := Eight(text, i-8)
	// The n of \n is no letter, and a digit or a quote is no part of a gap.
	ends := letterBytes(near)&^(Between(near, '\\', '\\')>>8) | Between(near, '0', '9') | Between(near, '"', '"')
	gap := bits.TrailingZeros64(ends) / 8
	x := Eight(text, i-gap-8)
	count := bits.TrailingZeros64(letterBytes(x)&^(Between(x, '\\', '\\')>>8)^highBits) / 8
	letters, start := x&(1<<(8*count)-1), i-gap-count
	hint := *known.hints.of(letters)
	before := chars.ByteAt(text, start-1)
	hint = when(count > 0, hint&hintsBefore|when(before >= utf8.RuneSelf, hintsBefore)|when(before-'0' < 10, hintsBefore))
	// Other scripts and escapes are left to be read properly.
	return hint | when(TwoByteLetters(near) != 0, hintsBefore) | when(near&highBits != 0, NamesNumber) |
		when(x>>8&0xff == ' ', when(near<<(64-8*gap)>>56 == ':', when(x&0xf0 == '0', hintsBefore))) |
		when(chars.ByteAt(text, i-gap-len(`\u0000`)) == '\\', when(chars.ByteAt(text, i-gap-len(`u0000`)) == 'u', hintsBefore)), start
}

// MayEndStreet reports whether the word before a number may be a street's name: it has a capital, or ends as a kind of street does.
func MayEndStreet(text string, number int) bool {
	end := number - 1
	end -= int(when(chars.ByteAt(text, end-1)|2 == '.', 1))
	x := Eight(text, end-8)
	count := bits.TrailingZeros64(letterBytes(x)^highBits) / 8
	capitals, before := ^x&caseBits&(1<<(8*count)-1), byte(x>>(8*count))
	if count == 8 || before >= utf8.RuneSelf && TwoByteLetters(x) != 0 || before-'0' < 10 && Between(x, '\\', '\\') != 0 {
		r, _ := chars.RuneAt(text, startOfWord(text, end))
		if IsCapital(r) || r < utf8.RuneSelf && chars.Upper.Has(byte(r)) || strings.HasSuffix(text[:end], "ße") || strings.HasSuffix(text[:end], `\u00dfe`) {
			return true
		}
	}
	// Of the kinds of street and numbers' signs, only "u." and "n." have one letter.
	return when(capitals != 0, 1)|*known.hints.of(x & (1<<(8*endingLetters) - 1))&streetEnding|when(count == 1, when(chars.ByteAt(text, end) == '.', 1))|
		when(x&0xffffff == ' '<<16|'n'<<8|'o', 1)|when(x&0xffff == 'n'<<8|'r', 1)|when(x&0xffffff == 'n'<<16|0xc2ba, 1) != 0
}
