package words

import (
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Glance is the first letters of a word, up to eight.
type Glance struct {
	hash    uint64
	Letters int
}

// Glance looks at the word at an offset.
func (w *Window) Glance(offset int) Glance {
	x := w.Eight(offset)
	count := leadingLetters(x)
	return Glance{hashOfLetters(x >> (uint(-8*count) & 63)), count}
}

var accents = NewPatterns(map[Matches]Pattern{
	1: {OneOf("\xc3\xc4\xc5")},
	2: {OneOf(`\`), OneOf("u"), OneOf("0")},
	4: {OneOf(`\`), OneOf(`\`), NoneOf(`\`)},
})

// IsCutShort reports whether an accent, raw or escaped, stands at an offset. It hides the rest of a word from a glance.
func (w *Window) IsCutShort(offset int) bool { return accents.At(w, offset) != 0 }

// IsNever reports whether the word is known, nearly for certain, to be no part of a name. It knows most short ones.
func (g Glance) IsNever() bool { return known.hints.never[g.hash>>(64-neverBits)] == neverMark(g.hash) }

// MayStandAlone reports whether the word may be a finding, or start one, whatever its neighbours are.
func (g Glance) MayStandAlone() bool {
	at := g.hash >> (64 - aloneBits)
	return known.hints.alone[at/8]>>(at%8)&1 != 0
}

// Has reports whether the word may be one with the hint FollowsNumber or FollowsName.
func (g Glance) Has(hint Hint) bool { return known.hints.common[g.hash>>(64-hintBits)]&hint != 0 }

// MayBe is Has for the word at an offset, which may have accents.
func (w *Window) MayBe(hint Hint, offset int) bool {
	g := w.Glance(offset)
	return g.Has(hint) || w.IsCutShort(offset+g.Letters)
}

// Patterns of the three bytes before a word. Each is the number of marks that part it from a word in ASCII.
const (
	oneMark Matches = 1 << iota
	twoMarks
)

const plainMarks = " ,.:-?(*"

var shortGaps = NewPatterns(map[Matches]Pattern{
	oneMark:  {NoneOf(`\`), chars.Letters.Has, OneOf(plainMarks)},
	twoMarks: {chars.Letters.Has, OneOf(plainMarks), OneOf(plainMarks)},
})

// HintBefore returns the hints of the word that ends shortly before the window's position, and the offset of its start if it has up to eight letters.
func (w *Window) HintBefore() (Hint, int) {
	if gap := int(shortGaps.At(w, -3)); gap != 0 {
		x := w.Eight(-gap - 8)
		others := nonLetters(x)
		start := -gap - bits.TrailingZeros64(others)/8
		if before := w.Byte(start - 1); before == ' ' || before == '"' || before|0x20-'a' < 26 && w.Byte(start-2) != '\\' {
			return *known.hints.of(x & below(others)) & hintsBefore, start
		}
	}
	return w.anyHintBefore()
}

func (w *Window) anyHintBefore() (Hint, int) {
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

// MayEndStreet reports whether the word before a number, which is at the window's position, may be a street's name:
// it has a capital, or ends as a kind of street does.
func (w *Window) MayEndStreet(text string, number int) bool {
	end := -1 - int(Bit(w.Byte(-2)|2 == '.'))
	x := w.Eight(end - 8)
	others := nonLetters(x)
	letters, ending := below(others), x&(1<<(8*endingLetters)-1)
	// Of the kinds of street and numbers' signs, only "u." and "n." have one letter.
	if ^x&caseBits&letters != 0 || *known.hints.of(ending)&streetEnding != 0 || w.Byte(end) == '.' && letters == 0xff ||
		ending == ' '<<16|'n'<<8|'o' || uint16(x) == 'n'<<8|'r' || ending == 'n'<<16|0xc2ba {
		return true
	}
	before := w.Byte(end - 1 - bits.TrailingZeros64(others)/8)
	if before == ' ' || others != 0 && (before < utf8.RuneSelf || TwoByteLetters(x) == 0) && (before-'0' >= 10 || equal(x, '\\') == 0) {
		return false
	}
	// The word is long, or has an accent.
	text = text[:number+end]
	r, _ := chars.RuneAt(text, startOfWord(text, len(text)))
	return IsCapital(r) || r < utf8.RuneSelf && chars.Upper.Has(byte(r)) || strings.HasSuffix(text, "ße") || strings.HasSuffix(text, `\u00dfe`)
}
