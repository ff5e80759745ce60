package keyformat

import (
	"cmp"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// An entry is a format under one of its prefixes. It has either a released format or a matcher.
type entry struct {
	// head is up to eight bytes of the prefix, which turn most entries away without a call.
	head, headMask chars.Eight
	prefix         string
	released       *ReleasedFormat
	found          *detect.Type
	matcher        *matcher
}

func (e *entry) startsAt(text string, at int) bool {
	if at+8 <= len(text) && chars.EightAt(text, at)&e.headMask != e.head {
		return false
	}
	return strings.HasPrefix(text[at:], e.prefix)
}

// A prefixTable costs one look-up for a word that starts no key, however many prefixes it holds.
type prefixTable struct {
	// filter has a bit for the hash of each prefix's first three bytes. It is small enough to stay in the cache.
	filter [1 << filterBits / 64]uint64
	// buckets holds the entries by a hash of their first two bytes.
	buckets [1 << bucketBits][]entry
}

const filterBits, bucketBits = 16, 10

// hashStart hashes the first count of a text's first four bytes. Shifting the rest out lets one load fetch them.
func hashStart(text string, count, bits int) uint32 {
	const goldenRatio = 0x9E3779B1
	_ = text[3]
	start := uint32(text[0]) | uint32(text[1])<<8 | uint32(text[2])<<16 | uint32(text[3])<<24
	return start << (32 - 8*count) >> (32 - 8*count) * goldenRatio >> (32 - bits)
}

func (t *prefixTable) add(e entry) {
	e.headMask = 1<<(8*len(e.prefix)) - 1
	e.head = chars.EightAt(e.prefix+"........", 0) & e.headMask
	thirds := e.prefix[2:min(3, len(e.prefix))]
	if thirds == "" {
		thirds = chars.Token.String()
	}
	for _, third := range []byte(thirds) {
		bit := hashStart(string([]byte{e.prefix[0], e.prefix[1], third, 0}), 3, filterBits)
		t.filter[bit/64] |= 1 << (bit % 64)
	}
	bucket := &t.buckets[hashStart(e.prefix+"..", 2, bucketBits)]
	at := len(*bucket)
	// Released formats come first and keep their order. Of the rest the longest prefix wins, and then the stricter format.
	for ; at > 0 && e.matcher != nil; at-- {
		before := &(*bucket)[at-1]
		if before.matcher == nil || cmp.Or(len(before.prefix)-len(e.prefix), cmp.Compare(e.matcher.trust, before.matcher.trust)) >= 0 {
			break
		}
	}
	*bucket = slices.Insert(*bucket, at, e)
}

func (t *prefixTable) mayStart(text string, at int) bool {
	if at+4 > len(text) {
		return false
	}
	bit := hashStart(text[at:at+4], 3, filterBits)
	return t.filter[bit/64]>>(bit%64)&1 != 0
}

// entries is for a position that mayStart has let through.
func (t *prefixTable) entries(text string, at int) []entry {
	return t.buckets[hashStart(text[at:at+4], 2, bucketBits)]
}

// A landmark is a place in the keys that have no prefix, at which each of them has one certain character.
type landmark struct {
	offset     int
	characters alphabet
	matchers   []*matcher
}

// landmarks are sorted by offset.
type landmarks []landmark

func (l *landmarks) add(offset int, character string) *landmark {
	at, exists := slices.BinarySearchFunc(*l, offset, func(m landmark, offset int) int { return m.offset - offset })
	if !exists {
		*l = slices.Insert(*l, at, landmark{offset: offset})
	}
	mark := &(*l)[at]
	mark.characters = mark.characters.with(alphabetOf(character))
	return mark
}

func (l *landmark) standsIn(text string, start int) bool {
	return l.characters.has(chars.ByteAt(text, start+l.offset))
}
