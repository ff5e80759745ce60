package lexicon

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

func isLower(r rune) bool { return uint32(r-'a') < 26 }

// longestBefore returns the longest name that ends at a position, and its start.
func (t tree) longestBefore(text string, end int) (start int, meaning Meaning) {
	const mostJoiners = 2
	n, start, isOneWord := &t[0], end, true
	var after rune
	letter, at := runeBefore(text, end)
	for at >= 0 && end-at <= 2*LongestName {
		if n = t.child(n, fold(letter)); n == nil {
			break
		}
		// Inside a word in lower case, where most steps are, no name starts but a glued one.
		if at >= len(`\u0000`) && isLower(letter) && isLower(rune(text[at-1])) && n.glued == Nothing && text[at-2] != '\\' && text[at-len(`\u0000`)] != '\\' {
			after, letter, at = letter, rune(text[at-1]), at-1
			continue
		}
		before, beforeAt := runeBefore(text, at)
		startsWord := startsWord(before, letter, after)
		var found Meaning
		// An accent can stand inside a name, or end a word of another language.
		switch mayStartWord := startsWord || before >= utf8.RuneSelf && letter < utf8.RuneSelf; {
		case mayStartWord && isOneWord:
			found = cmp.Or(n.word, n.phrase, n.glued)
		case mayStartWord:
			found = n.phrase
		case isOneWord:
			found = n.glued
		}
		if found != Nothing {
			start, meaning = at, found
		}
		isOneWord = isOneWord && (!startsWord || isUnspaced(letter) && isUnspaced(before))
		for skipped := 0; skipped < mostJoiners && isJoiner(before); skipped++ {
			before, beforeAt = runeBefore(text, beforeAt)
		}
		after, letter, at = letter, before, beforeAt
	}
	return start, meaning
}

// runeBefore reads a character backwards, raw or escaped, and returns its start. That is -1 at the start of the text.
func runeBefore(text string, end int) (r rune, start int) {
	const escapeWidth = len(`\u0000`)
	switch {
	case end <= 0:
		return 0, -1
	case text[end-1] >= utf8.RuneSelf:
		r, width := utf8.DecodeLastRuneInString(text[:end])
		return r, end - width
	case chars.ByteAt(text, end-2) == '\\' && chars.OneOf(text[end-1], "nrtbf"):
		return '\n', end - 2
	case chars.ByteAt(text, end-escapeWidth) == '\\':
		if r, width := chars.NumericEscape(text, end-escapeWidth); width == escapeWidth {
			return r, chars.BackslashesStart(text, end-escapeWidth)
		}
	}
	return rune(text[end-1]), end - 1
}

func isJoiner(r rune) bool { return r == ' ' || r == '_' || r == '-' || r == '.' || r == '\'' }

func followsJoiner(text string, i int) bool { return isJoiner(rune(chars.ByteAt(text, i-1))) }

// isUnspaced recognises the scripts in which a word can start at any character.
func isUnspaced(r rune) bool { return r >= 0x2e80 || r >= 0x0e00 && r < 0x0f00 }

// startsWord knows snake, kebab and camel case, and a change of script.
func startsWord(before, letter, after rune) bool {
	const endOfLatin = 0x250
	if before|letter|after < utf8.RuneSelf {
		return !chars.Letters.Has(byte(before)) || chars.Upper.Has(byte(letter)) && (isLower(before) || isLower(after))
	}
	return !unicode.IsLetter(before) && !unicode.IsMark(before) || isUnspaced(letter) || (before < endOfLatin) != (letter < endOfLatin) ||
		unicode.IsUpper(letter) && (unicode.IsLower(before) || unicode.IsLower(after))
}

var accented, unaccented = []rune("àáâãäåąćçčďèéêëęěğìíîïıłñńňòóôõöøřśşšťùúûüůýźżž"), "aaaaaaacccdeeeeeegiiiiilnnnoooooorssstuuuuuyzzz"

func fold(r rune) rune {
	if r < utf8.RuneSelf {
		return rune(chars.ToLower(byte(r)))
	}
	return foldOther(r)
}

func foldOther(r rune) rune {
	r = unicode.ToLower(unicode.ToUpper(r))
	if r <= 'ž' {
		if at := slices.Index(accented, r); at >= 0 {
			return rune(unaccented[at])
		}
	}
	return r
}
