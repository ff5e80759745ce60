package learnt

import (
	"unicode"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Search calls yield, in order of their starts, with each place where a value stands as a whole word, raw or escaped.
func (s *Set) Search(text string, yield func(value Value, start, end int)) {
	if s.sieved < len(s.entries) {
		s.fillSieve()
	}
	for start := s.sieve.next(text, 0); start < len(text); start = s.sieve.next(text, start+1) {
		if chars.Word.At(text, start-1) && chars.Word.Has(text[start]) && chars.PastEscape(text, start-1) != start {
			continue
		}
		if text[start] == '\\' && chars.ByteAt(text, start+1) == '\\' {
			continue
		}
		at := s.last[bucketOf(text, start)]
		if at == 0 {
			continue
		}
		first, _ := chars.RuneAt(text, start)
		from := start
		if text[start] == '\\' {
			from = chars.BackslashesStart(text, start)
		}
		if before, _ := chars.RuneBefore(text, from); joins(before, first) || chars.PastEscape(text, from) > from {
			continue
		}
		for ; at != 0; at = s.entries[at-1].next {
			e := &s.entries[at-1]
			if end := matchEnd(text, start, s.texts[e.start:e.end], e.Case); end > 0 {
				yield(e.Value, from, end)
			}
		}
	}
}

func (s *Set) fillSieve() {
	if s.sieved == 0 {
		s.sieve.reset()
	}
	for _, e := range s.entries[s.sieved:] {
		s.sieve.add(s.texts[e.start:e.end], e.Case)
	}
	s.sieve.finish()
	s.sieved = len(s.entries)
}

// bucketOf hashes the word at i in lower case, or one character of a script without spaces.
func bucketOf(text string, i int) uint32 {
	const mixer = 0x9e3779b1
	first, i := chars.RuneAt(text, i)
	hash := uint32(unicode.ToLower(first))
	for range LongestValue {
		if c := chars.ByteAt(text, i); chars.Word.Has(c) && first < utf8.RuneSelf {
			hash, i = hash*31+uint32(chars.ToLower(c)), i+1
			continue
		} else if c < utf8.RuneSelf && first < utf8.RuneSelf && c != '\\' {
			break
		}
		r, next := chars.RuneAt(text, i)
		if !joins(r, first) {
			break
		}
		hash, i = hash*31+uint32(unicode.ToLower(r)), next
	}
	return hash * mixer >> 24 % bucketCount
}

// matchEnd returns the end of a value that starts at i, or 0.
func matchEnd(text string, i int, value []byte, cases Case) int {
	var got rune
	isSame, startsLower, hasLower := true, false, false
	for at := 0; at < len(value); {
		if c := value[at]; chars.Alnum.Has(c) && c == chars.ByteAt(text, i) {
			startsLower, hasLower = startsLower || at == 0 && c >= 'a', hasLower || c >= 'a'
			got, at, i = rune(c), at+1, i+1
			continue
		}
		want, width := utf8.DecodeRune(value[at:])
		if c := chars.ByteAt(text, i); c < utf8.RuneSelf && c != '\\' && rune(c|0x20) != want|0x20 {
			return 0
		}
		if got, i = chars.RuneAt(text, i); got != want {
			if isSame = false; unicode.ToLower(got) != unicode.ToLower(want) {
				return 0
			}
		}
		if unicode.IsLower(got) {
			startsLower, hasLower = startsLower || at == 0, true
		}
		at += width
	}
	if after, _ := chars.RuneAt(text, i); joins(after, got) || !isSame && (startsLower && cases&InLower == 0 || !hasLower && cases&InUpper == 0) {
		return 0
	}
	return i
}

// joins reports whether a neighbour makes a longer word of a value's first or last character.
func joins(neighbour, edge rune) bool {
	if neighbour < utf8.RuneSelf && edge < utf8.RuneSelf {
		return chars.Word.Has(byte(neighbour))
	}
	if chars.IsUnspacedScript(edge) || chars.IsUnspacedScript(neighbour) {
		return false
	}
	return neighbour == '_' || unicode.IsLetter(neighbour) || unicode.IsDigit(neighbour) || neighbour >= utf8.RuneSelf && unicode.IsMark(neighbour)
}
