package lexicon

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// node is a step in a tree of names, which are spelled backwards, in lower case, without accents or joiners.
type node struct {
	letters  []rune
	children []*node
	// word is the meaning where the name is one word, phrase where it may be several, and glued where a word only ends in it.
	word, phrase, glued Meaning
}

func (n *node) child(letter rune) *node {
	if at := slices.Index(n.letters, letter); at >= 0 {
		return n.children[at]
	}
	return nil
}

// add returns false if the name already has another meaning.
func (n *node) add(name string, meaning Meaning, glued bool) bool {
	for _, r := range slices.Backward([]rune(name)) {
		if isJoiner(r) {
			continue
		}
		if n.child(fold(r)) == nil {
			n.letters, n.children = append(n.letters, fold(r)), append(n.children, &node{})
		}
		n = n.child(fold(r))
	}
	slot := &n.word
	switch {
	case glued:
		slot = &n.glued
	case strings.ContainsFunc(name, isJoiner):
		slot = &n.phrase
	}
	isFree := *slot == Nothing || *slot == meaning
	*slot = meaning
	return isFree
}

// longestBefore returns the longest name that ends at a position, and its start.
func (n *node) longestBefore(text string, end int) (start int, meaning Meaning) {
	const mostJoiners = 2
	start, isOneWord := end, true
	var after rune
	letter, at := runeBefore(text, end)
	for at >= 0 && end-at <= 2*LongestName {
		if n = n.child(fold(letter)); n == nil {
			break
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
	return !unicode.IsLetter(before) && !unicode.IsMark(before) || isUnspaced(letter) || (before < endOfLatin) != (letter < endOfLatin) ||
		unicode.IsUpper(letter) && (unicode.IsLower(before) || unicode.IsLower(after))
}

var accented, unaccented = []rune("àáâãäåąćçčďèéêëęěğìíîïıłñńňòóôõöøřśşšťùúûüůýźżž"), "aaaaaaacccdeeeeeegiiiiilnnnoooooorssstuuuuuyzzz"

func fold(r rune) rune {
	if r < utf8.RuneSelf {
		return rune(chars.ToLower(byte(r)))
	}
	r = unicode.ToLower(unicode.ToUpper(r))
	if r <= 'ž' {
		if at := slices.Index(accented, r); at >= 0 {
			return rune(unaccented[at])
		}
	}
	return r
}
