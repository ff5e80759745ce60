package scan

import "strings"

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
