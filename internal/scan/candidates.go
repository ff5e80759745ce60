package scan

import (
	"math/bits"
	"strings"
)

// The classes. There are only eight, so most hold letters for one purpose and
// punctuation for another, and classToken tells the two apart.
const (
	classToken = iota
	classDigit
	// classBreaksNumber is ASCII that cannot stand between a number's digits.
	classBreaksNumber
	// classBeforeLast holds the second last letters of secret field names; and : >
	classBeforeLast
	// classLast holds their last letters; and the characters that are always candidates.
	classLast
	// classBeforeS is classBeforeLast for names that end in s or g, which would
	// otherwise let in "parts" and "content"; and what can follow a name, up to its colon.
	classBeforeS
	// classS holds s and g; and the backslash.
	classS
	// classRest holds - and /, the digits 0 and 2, and B.
	classRest
)

var textClasses = func() *classTable {
	t := &classTable{}
	t.add(classToken, token.String())
	t.add(classDigit, digits.String())
	for c := range byte(128) {
		if !digits.has(c) && !oneOf(c, " -.()+") {
			t.add(classBreaksNumber, string(c))
		}
	}
	t.add(classBeforeLast, ":>"+"earsi")
	t.add(classLast, "@%~=")
	t.add(classBeforeS, nameGap+"B")
	t.add(classS, `\`)
	t.add(classRest, "-/02B")
	for _, word := range nameEndings() {
		before, last := classBeforeLast, classLast
		if oneOf(word[len(word)-1], "sg") {
			before, last = classBeforeS, classS
		}
		for _, spelling := range []string{word, strings.ToUpper(word)} {
			t.add(before, spelling[len(word)-2:len(word)-1])
			t.add(last, spelling[len(word)-1:])
		}
	}
	return t
}()

// hit holds the candidates of one word, a bit for each position.
type hit struct {
	// tokens marks the 17th character of a run, numbers a digit with others
	// close before it, and marks a character that its own value explains.
	tokens, numbers, marks uint64
	offset                 int
}

// findHits turns the bitmaps into candidates, and returns how many words have
// any. Every test looks backwards only, by at most lookBack positions.
func findHits(b *bitmaps, words int, hits *[chunkWords + 1]hit) int {
	count := 0
	for w := range words {
		at := uint8(w * wordStep / 8)
		tok, digit := b.word(classToken, at), b.word(classDigit, at)

		run := tok & (tok << 1)
		run &= run << 2
		run &= run << 4
		run &= run << 8
		run &= run << 1

		breaks := b.word(classBreaksNumber, at)
		breaks |= breaks << 1
		breaks |= breaks << 2
		pair := digit | digit<<1
		number := digit & (pair << 1) & (pair<<4 | digit<<6) &^ (breaks | breaks<<3)

		beforeLast, last := b.word(classBeforeLast, at), b.word(classLast, at)
		beforeS, s := b.word(classBeforeS, at), b.word(classS, at)
		letter, gap := beforeLast&tok, beforeS&^tok
		nameEnd := (letter<<1&last | (beforeS&tok)<<1&s) & tok
		// Bit 0 counts as a name's end, since the name may lie before this word.
		afterName := (nameEnd | nameEnd<<1&digit | 1) << 1
		// The sum carries each bit across the quotes and spaces that follow a name.
		afterName |= afterName&gap + gap
		marks := (afterName&beforeLast | last) &^ tok

		rest, backslash := b.word(classRest, at), s&^tok
		zero, dashOrSlash := rest&digit, rest&^(digit|beforeS)
		marks |= backslash << 3 & ((zero | letter) << 1) & zero                            // \u00, \u20, \xa0
		marks |= (backslash<<1)&dashOrSlash | dashOrSlash<<2&(dashOrSlash<<1)&^dashOrSlash // \/, and what follows // or --
		marks |= (rest & beforeS) << 3 & (letter << 2) & (letter << 1) & letter            // Bear, Basi

		hits[count] = hit{run, number, marks, w * wordStep}
		if (run|number|marks)>>lookBack != 0 || w == 0 {
			count++
		}
	}
	return count
}

// freshBits returns the positions of a word that no earlier word covered, and that lie within the text.
func freshBits(wordStart, textLength int) uint64 {
	fresh := ^uint64(0)
	if wordStart > 0 {
		fresh <<= lookBack
	}
	if left := textLength - wordStart; left < 64 {
		fresh &= 1<<left - 1
	}
	return fresh
}

func (s *Scanner) visitCandidates() {
	for base := 0; base == 0 || base+lookBack < len(s.text); base += chunkStep {
		chunk := s.text[base:min(base+chunkSize, len(s.text))]
		if base+len(chunk) <= s.done.media {
			continue
		}
		classify(textClasses, chunk, &s.bitmaps)
		for i := range findHits(&s.bitmaps, wordCount(len(chunk)), &s.hits) {
			s.visitWord(&s.hits[i], base+s.hits[i].offset)
		}
	}
}

func (s *Scanner) visitWord(h *hit, start int) {
	fresh := freshBits(start, len(s.text))
	tokens, numbers := h.tokens&fresh, h.numbers&fresh
	for tokens &^= tokens << 1; tokens != 0; tokens &= tokens - 1 {
		if at := start + bits.TrailingZeros64(tokens); at >= s.done.token {
			s.visitToken(at)
		}
	}
	for numbers &^= numbers << 1; numbers != 0; numbers &= numbers - 1 {
		if at := start + bits.TrailingZeros64(numbers); at >= s.done.number && at >= s.done.media {
			s.visitNumber(at)
		}
	}
	for marks := h.marks & fresh; marks != 0; marks &= marks - 1 {
		if at := start + bits.TrailingZeros64(marks); at >= s.done.media {
			s.visitMark(at)
		}
	}
}

func (s *Scanner) visitMark(at int) {
	text := s.text
	switch text[at] {
	case ':', '=', '>':
		s.visitField(at)
	case '@':
		s.visitEmail(at)
	case '%':
		s.visitEscape(at)
	case '~':
		s.visitInfix(at)
	case '/':
		if byteAt(text, at-1) == '\\' {
			s.visitEscape(at - 1)
			s.visitURL(at + 1)
		}
	case '0', '2':
		if byteAt(text, at-3) == '\\' {
			s.visitEscape(at - 3)
		}
	}
	switch {
	case at < 2:
	case text[at-1] == '/' && text[at-2] == '/':
		s.visitURL(at)
	case text[at-1] == '-' && text[at-2] == '-':
		s.visitPEM(at)
		s.visitFlag(at)
	case byteAt(text, at-3) == 'B':
		s.visitScheme(at - 3)
	}
}
