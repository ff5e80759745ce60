package scan

import "strings"

// charset is a union of the groups of ASCII characters below.
type charset uint16

const (
	digits charset = 1 << iota
	lowerHex
	lowerRest
	upperHex
	upperRest
	hyphen
	underscore
	plus
	slash
	dot
	tilde
	blank
	lineBreak
	other

	lower     = lowerHex | lowerRest
	upper     = upperHex | upperRest
	letters   = lower | upper
	alnum     = letters | digits
	hex       = digits | lowerHex | upperHex
	wordChars = alnum | underscore
	url64     = wordChars | hyphen
	base64    = alnum | plus | slash
	token     = url64 | base64
	space     = blank | lineBreak
)

var charsets = func() (table [256]charset) {
	for c := range table {
		table[c] = other
	}
	for set, chars := range map[charset]string{
		digits: "0123456789", lowerHex: "abcdef", lowerRest: "ghijklmnopqrstuvwxyz",
		upperHex: "ABCDEF", upperRest: "GHIJKLMNOPQRSTUVWXYZ",
		hyphen: "-", underscore: "_", plus: "+", slash: "/", dot: ".", tilde: "~", blank: " \t", lineBreak: "\r\n",
	} {
		for _, c := range []byte(chars) {
			table[c] = set
		}
	}
	return table
}()

func (set charset) has(c byte) bool { return charsets[c]&set != 0 }

// at reports whether text has a character of the set at i, which may be out of range.
func (set charset) at(text string, i int) bool {
	return uint(i) < uint(len(text)) && set.has(text[i])
}

// end returns the end of the run of the set's characters that starts at i.
func (set charset) end(text string, i int) int {
	for i < len(text) && set.has(text[i]) {
		i++
	}
	return i
}

// longEnd is end for a run that is likely to be long.
func (set charset) longEnd(text string, i int) int {
	for t := &charsets; i+8 <= len(text); i += 8 {
		b := text[i : i+8]
		if (t[b[0]]|t[b[1]]|t[b[2]]|t[b[3]]|t[b[4]]|t[b[5]]|t[b[6]]|t[b[7]])&^set != 0 {
			break
		}
	}
	return set.end(text, i)
}

// start returns the start, not before floor, of the run of the set's characters that ends at i.
func (set charset) start(text string, i, floor int) int {
	for i > floor && set.has(text[i-1]) {
		i--
	}
	return i
}

func (set charset) holds(text string) bool { return set.end(text, 0) == len(text) }

func (set charset) String() string {
	var chars []byte
	for c := range byte(128) {
		if set.has(c) {
			chars = append(chars, c)
		}
	}
	return string(chars)
}

// charsIn returns the groups that occur in text.
func charsIn(text string) (set charset) {
	for i := range len(text) {
		set |= charsets[text[i]]
	}
	return set
}

// byteAt returns text[i], or 0 out of range.
func byteAt(text string, i int) byte {
	if uint(i) < uint(len(text)) {
		return text[i]
	}
	return 0
}

func oneOf(c byte, chars string) bool {
	for i := range len(chars) {
		if chars[i] == c {
			return true
		}
	}
	return false
}

func toLower(c byte) byte {
	if upper.has(c) {
		return c | 0x20
	}
	return c
}

// hasPrefixFold, hasSuffixFold and containsFold take their second argument in lower case.
func hasPrefixFold(text, prefix string) bool {
	if len(text) < len(prefix) {
		return false
	}
	for i := range len(prefix) {
		if toLower(text[i]) != prefix[i] {
			return false
		}
	}
	return true
}

func hasSuffixFold(text, suffix string) bool {
	return len(text) >= len(suffix) && hasPrefixFold(text[len(text)-len(suffix):], suffix)
}

func containsFold(text, part string) bool {
	for i := 0; i+len(part) <= len(text); i++ {
		if text[i]|0x20 == part[0]|0x20 && hasPrefixFold(text[i:], part) {
			return true
		}
	}
	return false
}

// wordTable maps lower-case words to what they mean.
type wordTable[T ~uint8] struct {
	meanings map[string]T
	// lengths has, for each first letter, a bit for each length. It turns most words away before the map.
	lengths [32]uint32
}

// newWordTable takes lists of words, separated by spaces.
func newWordTable[T ~uint8](lists map[T]string) *wordTable[T] {
	t := &wordTable[T]{meanings: map[string]T{}}
	for meaning, list := range lists {
		for word := range strings.FieldsSeq(list) {
			t.meanings[word] = meaning
			t.lengths[word[0]&31] |= 1 << len(word)
		}
	}
	return t
}

// of looks a word up in any letter case.
func (t *wordTable[T]) of(word string) T {
	var folded [32]byte
	if word == "" || t.lengths[word[0]&31]>>len(word)&1 == 0 {
		return 0
	}
	for i := range len(word) {
		folded[i] = toLower(word[i])
	}
	return t.meanings[string(folded[:len(word)])]
}

type wordSet struct{ table *wordTable[uint8] }

func newWordSet(list string) wordSet { return wordSet{newWordTable(map[uint8]string{1: list})} }

func (s wordSet) has(word string) bool { return s.table.of(word) != 0 }
