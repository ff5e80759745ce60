package processor

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

const (
	keyCacheBits = 10
	// smallKeyCacheBits is for each policy past the first few, so that a hundred cost little memory.
	smallKeyCacheBits, policiesWithLargeCache = 8, 4
	// longestCachedKey keeps a sender from filling the cache with huge keys.
	longestCachedKey = 256
)

// knownKey is what a tenant remembers of an attribute's name.
type knownKey struct {
	// next is the key that followed this one last time. Spans repeat their order of keys, so it mostly spares the hash.
	next *knownKey
	// needsVisit is set where no value can be passed over: the name itself has a finding, or the treatment varies.
	needsVisit, hasFindingInName, dependsOnSiblings bool
	policy.Key
	clean mask.Clean
}

// keyCache has two places for each hash, so that two busy keys do not evict each other.
// Its size is fixed, so unbounded keys cost time but no memory.
type keyCache struct {
	places   [][2]*knownKey
	uncached knownKey
	// first stands before the first key of every span.
	first knownKey
}

func newKeyCache(p *policy.Policy) keyCache {
	if p.Position >= policiesWithLargeCache {
		return keyCache{places: make([][2]*knownKey, 1<<smallKeyCacheBits)}
	}
	return keyCache{places: make([][2]*knownKey, 1<<keyCacheBits)}
}

// hashKey is not maphash, whose call costs as much as the rest of a look-up.
func hashKey(key string) uint64 {
	const mixer = 0x9e3779b97f4a7c15
	hash := uint64(len(key))
	if len(key) < 8 {
		for i := range len(key) {
			hash = hash<<8 | uint64(key[i])
		}
		return hash * mixer >> (64 - keyCacheBits)
	}
	for i := 0; i+8 < len(key); i += 8 {
		hash = (hash + word(key[i:])) * mixer
	}
	return (hash ^ hash>>32 + word(key[len(key)-8:])) * mixer >> (64 - keyCacheBits)
}

func word(text string) uint64 {
	_ = text[7]
	return uint64(text[0]) | uint64(text[1])<<8 | uint64(text[2])<<16 | uint64(text[3])<<24 |
		uint64(text[4])<<32 | uint64(text[5])<<40 | uint64(text[6])<<48 | uint64(text[7])<<56
}

// lookUp returns what is known of a key. The result is valid until the next call.
func (t *tenant) lookUp(key string) *knownKey {
	place := &t.keys.places[hashKey(key)&uint64(len(t.keys.places)-1)]
	if known := place[0]; known != nil && known.Name == key {
		return known
	}
	if known := place[1]; known != nil && known.Name == key {
		return known
	}
	known := &t.keys.uncached
	if len(key) <= longestCachedKey {
		if known = place[1]; known == nil {
			known = &knownKey{}
		}
		place[0], place[1] = known, place[0]
	}
	*known = knownKey{Key: t.policy.Key(key)}
	known.hasFindingInName = known.Treatment.Action != mask.Keep && t.walker.HasFindingInName(key)
	known.dependsOnSiblings = !known.Treatment.Content && mask.DependsOnSiblings(key)
	known.needsVisit = known.hasFindingInName || known.dependsOnSiblings || known.DependsOnSubject
	return known
}
