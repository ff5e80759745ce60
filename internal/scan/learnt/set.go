// Package learnt remembers the values of personal fields, and finds them again as whole words.
package learnt

import (
	"bytes"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// The bounds of a set. What does not fit is not remembered.
const (
	MostValues   = 512
	LongestValue = 128
	MostBytes    = 16 << 10
	// MostAlike values can start with the same word. It bounds the time that a search takes at one place.
	MostAlike = 32

	bucketCount = 256
)

// Case is a set of the ways in which a value may be written, besides its own and with a capital first.
type Case uint8

const (
	InLower Case = 1 << iota
	InUpper
	InAnyCase = InLower | InUpper
)

// Value says how a text is found, and what it then is. Kind and Note are the caller's.
type Value struct {
	Case       Case
	Kind, Note uint16
}

type entry struct {
	Value
	start, end uint16
	// next is the position, counted from 1, of the entry before it in its bucket.
	next uint16
}

// Set holds copies of values. A nil set is empty.
type Set struct {
	texts   []byte
	entries []entry
	// last holds the position, counted from 1, of each bucket's newest entry.
	last [bucketCount]uint16
	// sieved counts the entries that the sieve knows.
	sieved int
	sieve  sieve
}

// IsEmpty reports whether there is nothing to find.
func (s *Set) IsEmpty() bool { return s == nil || len(s.entries) == 0 }

// Clear forgets all values.
func (s *Set) Clear() {
	if !s.IsEmpty() {
		clear(s.texts)
		s.texts, s.entries, s.last, s.sieved = s.texts[:0], s.entries[:0], [bucketCount]uint16{}, 0
	}
}

// Add remembers a text, which may hold the escapes of JSON.
func (s *Set) Add(text string, value Value) {
	if utf8.ValidString(text) && strings.IndexByte(text, '\\') < 0 {
		s.add(unsafe.Slice(unsafe.StringData(text), len(text)), value)
		return
	}
	var room [LongestValue + utf8.UTFMax]byte
	decoded := room[:0]
	for i := 0; i < len(text) && len(decoded) <= LongestValue; {
		var r rune
		r, i = chars.RuneAt(text, i)
		decoded = utf8.AppendRune(decoded, r)
	}
	s.add(decoded, value)
}

// TakeFrom moves another set's values into this one.
func (s *Set) TakeFrom(other *Set) {
	for _, e := range other.entries {
		s.add(other.texts[e.start:e.end], e.Value)
	}
	other.Clear()
}

func (s *Set) add(text []byte, value Value) {
	if len(text) == 0 || len(text) > LongestValue || len(s.entries) == MostValues || len(s.texts)+len(text) > MostBytes {
		return
	}
	last := &s.last[bucketOf(unsafe.String(&text[0], len(text)), 0)]
	for at, alike := *last, 1; at != 0; at, alike = s.entries[at-1].next, alike+1 {
		if e := &s.entries[at-1]; alike == MostAlike || e.Value == value && bytes.Equal(s.texts[e.start:e.end], text) {
			return
		}
	}
	s.entries = append(s.entries, entry{value, uint16(len(s.texts)), uint16(len(s.texts) + len(text)), *last})
	s.texts, *last = append(s.texts, text...), uint16(len(s.entries))
}
