package scan

import "strings"

// The classes. There are only eight, so most hold letters for one purpose and
// punctuation for another, and classToken tells the two apart.
const (
	classToken = iota
	classDigit
	// classBreaksNumber is ASCII that cannot stand between a number's digits.
	classBreaksNumber
	// classBeforeLast holds the second last letters of secret field names; and : = >
	classBeforeLast
	// classLast holds their last letters; and the characters that are always candidates.
	classLast
	// classBeforeS is classBeforeLast for names that end in s or g, which would
	// otherwise let in "parts" and "content"; and what can follow a name, up to its colon.
	classBeforeS
	// classS holds s and g; and the backslash.
	classS
	// classRest holds - and /, the digits 0 and 2, B and d.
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
	t.add(classBeforeLast, ":=>"+"earsi")
	t.add(classLast, "@%~")
	t.add(classBeforeS, nameGap+"B")
	t.add(classS, `\`)
	t.add(classRest, "-/02Bd")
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

// hits holds the candidates of a chunk, a bit for each position of each word.
type hits struct {
	// tokens marks the 17th character of a run, numbers a digit with others
	// close before it, and marks a character that its own value explains.
	tokens, numbers, marks [hitWords]uint64
}

// hitWords is chunkWords, rounded up for a kernel that takes four at a time.
const hitWords = 44

// findHitsGo turns the bitmaps into candidates, and returns a bit for each word that has one
// past its first lookBack positions. Every test looks backwards only, by at most that many.
func findHitsGo(b *bitmaps, words int, h *hits) (found uint64) {
	for w := range min(words, hitWords) {
		at := uint8(w * wordStep / 8)
		tok, digit := b.word(classToken, at), b.word(classDigit, at)
		run := tok & (tok << 1)
		run &= run << 2
		run &= run << 4
		run &= run << 8
		run &= run << 1
		h.tokens[w] = run

		// Digits, rules and escapes are rare in prose, so each group of tests is behind a quick one.
		var number uint64
		if pair := digit | digit<<1; digit&(pair<<6) != 0 {
			breaks := b.word(classBreaksNumber, at)
			breaks |= breaks << 1
			breaks |= breaks << 2
			number = digit & (pair << 1) & (pair<<3 | digit<<5) & (pair << 6) &^ (breaks | breaks<<3)
		}
		h.numbers[w] = number

		beforeLast, last := b.word(classBeforeLast, at), b.word(classLast, at)
		beforeS, s := b.word(classBeforeS, at), b.word(classS, at)
		letter, gap := beforeLast&tok, beforeS&^tok
		nameEnd := ((letter<<1)&last | ((beforeS&tok)<<1)&s) & tok
		suffix := nameEnd<<1 | (nameEnd<<2|nameEnd<<3)&(tok<<1)
		// A name can end in a short number. Bit 0 counts too, since the name may lie before this word.
		afterName := (nameEnd | suffix&digit | 1) << 1
		// The sum carries each bit across the quotes and spaces that follow a name.
		afterName |= (afterName & gap) + gap
		marks := (afterName&beforeLast | last) &^ tok

		rest := b.word(classRest, at)
		marks |= (nameEnd & rest) << 4 & (gap << 3) & (letter << 2) & (s << 1) & gap // "rd is "
		if rest &^= last; rest != 0 {
			backslash, zeroOrTwo, dashOrSlash := s&^tok, rest&digit, rest&^(digit|beforeS)
			marks |= (backslash << 3) & ((zeroOrTwo | letter) << 1) & zeroOrTwo       // \u00, \u20, \xa0
			marks |= (backslash << 1) & dashOrSlash                                   // \/
			marks |= (dashOrSlash << 2) & (dashOrSlash << 1) &^ dashOrSlash           // what follows // or --
			marks |= ((rest & beforeS) << 3) & (letter << 2) & (letter << 1) & letter // Bear, Basi
		}
		h.marks[w] = marks
		found |= (-((run | number | marks) >> lookBack) >> 63) << w
	}
	return found
}
