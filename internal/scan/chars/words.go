package chars

import (
	"cmp"
	"slices"
	"strings"
)

func ToLower(c byte) byte { return lowerCase[c] }

var lowerCase = func() (table [256]byte) {
	for c := range table {
		if table[c] = byte(c); 'A' <= c && c <= 'Z' {
			table[c] += 'a' - 'A'
		}
	}
	return table
}()

// HasPrefixFold takes, like HasSuffixFold and ContainsFold, its second argument in lower case.
func HasPrefixFold(text, prefix string) bool {
	if len(text) < len(prefix) {
		return false
	}
	for i := range len(prefix) {
		if ToLower(text[i]) != prefix[i] {
			return false
		}
	}
	return true
}

func HasSuffixFold(text, suffix string) bool {
	return len(text) >= len(suffix) && HasPrefixFold(text[len(text)-len(suffix):], suffix)
}

func ContainsFold(text, part string) bool {
	const caseBits = 0x20 * ones
	for i := 0; i+len(part) <= len(text); i++ {
		for i+8 < len(text) && (EightAt(text, i)|caseBits).Equal(part[0]|0x20) == 0 {
			i += 8
		}
		if text[i]|0x20 == part[0]|0x20 && HasPrefixFold(text[i:], part) {
			return true
		}
	}
	return false
}

// WordTable maps lower-case words to what they mean.
type WordTable[T ~uint8] struct {
	// lengths has, for a hash of the first, middle and last letter, a bit for each length. It turns most words away.
	lengths [wordHashes]uint32
	// rows are sorted by that hash, and firsts says where each one's start.
	firsts [wordHashes + 1]uint16
	rows   []wordRow[T]
}

type wordRow[T ~uint8] struct {
	word    string
	meaning T
}

const wordHashes = 128

// NewWordTable takes lists of words of under 32 bytes, separated by spaces.
func NewWordTable[T ~uint8](lists map[T]string) *WordTable[T] {
	t := &WordTable[T]{}
	for meaning, list := range lists {
		for word := range strings.FieldsSeq(list) {
			t.rows = append(t.rows, wordRow[T]{word, meaning})
			t.lengths[hashOf(word)] |= 1 << len(word)
			t.firsts[hashOf(word)+1]++
		}
	}
	slices.SortStableFunc(t.rows, func(a, b wordRow[T]) int { return cmp.Compare(hashOf(a.word), hashOf(b.word)) })
	for hash := range wordHashes {
		t.firsts[hash+1] += t.firsts[hash]
	}
	return t
}

func hashOf(word string) byte {
	return (word[0]&31*29 + word[len(word)/2]&31*11 + word[len(word)-1]&31) % wordHashes
}

// Of looks a word up in any letter case.
func (t *WordTable[T]) Of(word string) T {
	if word == "" || t.lengths[hashOf(word)]>>len(word)&1 == 0 {
		return 0
	}
	for _, row := range t.rows[t.firsts[hashOf(word)]:t.firsts[hashOf(word)+1]] {
		if len(row.word) == len(word) && HasPrefixFold(word, row.word) {
			return row.meaning
		}
	}
	return 0
}

type WordSet struct{ table *WordTable[uint8] }

func NewWordSet(list string) WordSet { return WordSet{NewWordTable(map[uint8]string{1: list})} }

func (s WordSet) Has(word string) bool { return s.table.Of(word) != 0 }

func HasAnyPrefix(text string, prefixes []string) bool {
	for _, prefix := range prefixes {
		if ByteAt(text, 0) == prefix[0] && strings.HasPrefix(text, prefix) {
			return true
		}
	}
	return false
}

// LastWord splits the last word off a name in snake, kebab, dotted or camel case.
func LastWord(name string) (rest, word string) {
	end := len(name)
	for end > 0 && !Alnum.Has(name[end-1]) {
		end--
	}
	letterEnd := Digits.Start(name, end, 0)
	start := Lower.Start(name, letterEnd, 0)
	if start == letterEnd {
		start = Upper.Start(name, letterEnd, 0)
	} else if Upper.At(name, start-1) {
		start--
	}
	return name[:start], name[start:end]
}
