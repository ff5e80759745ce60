package words

import (
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Glance is the first letters of a word, up to eight. What it says of the word is 1 for yes and 0 for no.
type Glance struct {
	hash    uint64
	Letters int
	// isCutShort is set if an accent, raw or escaped, hides the rest of the word.
	isCutShort uint8
}

var accents = NewPatterns(map[Matches]Pattern{
	1: {OneOf("\xc3\xc4\xc5")},
	2: {OneOf(`\`), OneOf("u"), OneOf("0")},
	4: {OneOf(`\`), OneOf(`\`), NoneOf(`\`)},
})

// Glance looks at the word at an offset.
func (w *Window) Glance(offset int) Glance {
	x := w.Eight(offset)
	count := leadingLetters(x)
	return Glance{hashOfLetters(x >> uint(64-8*count)), count, Bit(accents.At(w, offset+count) != 0)}
}

// IsNever says whether the word is known, nearly for certain, to be no part of a name. It knows most short ones.
func (g Glance) IsNever() uint8 {
	return Bit(known.hints.never[g.hash>>(64-neverBits)] == neverMark(g.hash)) &^ g.isCutShort
}

// MayStandAlone says whether the word may be a finding, or start one, whatever its neighbours are.
func (g Glance) MayStandAlone() uint8 {
	at := g.hash >> (64 - aloneBits)
	return known.hints.alone[at/8]>>(at%8)&1 | g.isCutShort
}

// MayFollowNumber says whether the word may be a month or a kind of street.
func (g Glance) MayFollowNumber() uint8 { return g.has(followsNumber) }

// MayFollowName says whether the word may be a particle or a verb of speech.
func (g Glance) MayFollowName() uint8 { return g.has(followsName) }

func (g Glance) has(hint Hint) uint8 {
	return Bit(known.hints.common[g.hash>>(64-hintBits)]&hint != 0) | g.isCutShort
}

// HintBefore returns the hints of the word that ends shortly before the window's position, and the offset of its start if it has up to eight letters.
func (w *Window) HintBefore() (Hint, int) {
	near := w.Eight(-8)
	// The n of \n is no letter, and a digit or a quote is no part of a gap.
	inGap := (nonLetters(near) | equal(near, '\\')>>8) & uint64(chars.Eight(near).NonDigits()) &^ equal(near, '"')
	gap := bits.TrailingZeros64(inGap^highBits) / 8
	x := w.Eight(-gap - 8)
	others := nonLetters(x) | equal(x, '\\')>>8
	start := -gap - bits.TrailingZeros64(others)/8
	before := w.Byte(start - 1)
	hint := when(start < -gap, *known.hints.of(x & below(others))&hintsBefore|when(Bit(before >= utf8.RuneSelf)|Bit(before-'0' < 10) != 0, hintsBefore))
	// "Passenger 1:", other scripts and escapes are left to be read properly.
	isNumbered := Bit(w.Eight(-gap-2)>>40&0xfff0ff == ' '<<16|'0'<<8|':') & Bit(gap > 0)
	isEscaped := Bit(x>>32&0xffff == '\\'<<8|'u')
	return hint | when(isNumbered|isEscaped|Bit(TwoByteLetters(near) != 0) != 0, hintsBefore) | when(near&highBits != 0, NamesNumber), start
}

func equal(x uint64, c byte) uint64 { return uint64(chars.Eight(x).Equal(c)) }

// MayEndStreet says whether the word before the number at the window's position may be a street's name: it has a capital,
// or ends as a kind of street does. Where the word is long or has an accent, StartsAsStreet has the last word.
func (w *Window) MayEndStreet() (may, isUnclear uint8) {
	end := w.streetEnd()
	x := w.Eight(end - 8)
	others := nonLetters(x)
	letters := below(others)
	before := w.Byte(end - 1 - bits.TrailingZeros64(others)/8)
	isUnclear = Bit(others == 0) | Bit(before >= utf8.RuneSelf)&Bit(TwoByteLetters(x) != 0) | Bit(before-'0' < 10)&Bit(equal(x, '\\') != 0)
	// Of the kinds of street and numbers' signs, only "u." and "n." have one letter.
	ending := x & (1<<(8*endingLetters) - 1)
	return Bit(^x&caseBits&letters != 0) | Bit(*known.hints.of(ending)&streetEnding != 0) | Bit(letters == 0xff)&Bit(w.Byte(end) == '.') |
		Bit(ending == ' '<<16|'n'<<8|'o') | Bit(uint16(x) == 'n'<<8|'r') | Bit(ending == 'n'<<16|0xc2ba), isUnclear
}

// streetEnd goes back across a space, and a full stop or a comma.
func (w *Window) streetEnd() int { return -1 - int(Bit(w.Byte(-2)|2 == '.')) }

// StartsAsStreet reports whether the word before a number, which is at the window's position, has a capital first or ends as Straße does.
func (w *Window) StartsAsStreet(text string, number int) bool {
	end := number + w.streetEnd()
	r, _ := chars.RuneAt(text, startOfWord(text, end))
	return IsCapital(r) || r < utf8.RuneSelf && chars.Upper.Has(byte(r)) || strings.HasSuffix(text[:end], "ße") || strings.HasSuffix(text[:end], `\u00dfe`)
}
