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
	if at+8 > len(text) {
		return strings.HasPrefix(text[at:], e.prefix)
	}
	return chars.EightAt(text, at)&e.headMask == e.head && (len(e.prefix) <= 8 || strings.HasPrefix(text[at:], e.prefix))
}

// A prefixTable costs one look-up for a word that starts no key, however many prefixes it holds.
type prefixTable struct {
	// filter has a bit for the hash of each prefix's first three bytes. It is small enough to stay in the cache.
	filter [1 << filterBits / 64]uint64
	// buckets holds the entries by the top bits of that hash.
	buckets [1 << bucketBits][]entry
}

const filterBits, bucketBits = 15, 10

// hashStart hashes the first three of four bytes. Masking the last lets one load fetch them.
func hashStart(text string) uint32 {
	const goldenRatio = 0x9E3779B1
	_ = text[3]
	start := uint32(text[0]) | uint32(text[1])<<8 | uint32(text[2])<<16 | uint32(text[3])<<24
	return start & 0xffffff * goldenRatio >> (32 - filterBits)
}

func (t *prefixTable) add(e entry) {
	e.headMask = 1<<(8*len(e.prefix)) - 1
	e.head = chars.EightAt(e.prefix+"........", 0) & e.headMask
	thirds := cmp.Or(e.prefix[2:min(3, len(e.prefix))], chars.Token.String())
	filled := map[uint32]bool{}
	for _, third := range []byte(thirds) {
		hash := hashStart(string([]byte{e.prefix[0], e.prefix[1], third, 0}))
		t.filter[hash/64] |= 1 << (hash % 64)
		if bucket := hash >> (filterBits - bucketBits); !filled[bucket] {
			t.buckets[bucket], filled[bucket] = withEntry(t.buckets[bucket], e), true
		}
	}
}

// withEntry keeps released formats first and in their order. Of the rest the longest prefix wins, and then the stricter format.
func withEntry(bucket []entry, e entry) []entry {
	at := len(bucket)
	for ; at > 0 && e.matcher != nil; at-- {
		before := &bucket[at-1]
		if before.matcher == nil || cmp.Or(len(before.prefix)-len(e.prefix), cmp.Compare(e.matcher.trust, before.matcher.trust)) >= 0 {
			break
		}
	}
	return slices.Insert(bucket, at, e)
}

func (t *prefixTable) mayStart(text string, at int) bool {
	if at+4 > len(text) {
		return false
	}
	hash := hashStart(text[at : at+4])
	return t.filter[hash/64]>>(hash%64)&1 != 0
}

// entries is for a position that mayStart has let through.
func (t *prefixTable) entries(text string, at int) []entry {
	return t.buckets[hashStart(text[at:at+4])>>(filterBits-bucketBits)]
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
