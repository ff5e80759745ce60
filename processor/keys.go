package processor

import (
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

const (
	keyCacheBits = 10
	// longestCachedKey keeps a sender from filling the cache with huge keys.
	longestCachedKey = 256
)

// knownKey is everything that follows from an attribute's name alone.
type knownKey struct {
	name string
	dialect.Key
	// varies is set when the treatment also depends on the subject or the value.
	varies    bool
	treatment mask.Treatment
	rule      config.KeyRule
	// next is the key that followed this one last time. Spans repeat their order of keys, so it mostly spares the hash.
	next *knownKey
}

// keyCache has two places for each hash, so that two busy keys do not evict each other.
// Its size is fixed, so unbounded keys cost time but no memory.
type keyCache struct {
	places   [1 << keyCacheBits][2]*knownKey
	uncached knownKey
	// first stands before the first key of every span.
	first knownKey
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
func (w *worker) lookUp(key string) *knownKey {
	place := &w.keys.places[hashKey(key)]
	if known := place[0]; known != nil && known.name == key {
		return known
	}
	if known := place[1]; known != nil && known.name == key {
		return known
	}
	known := &w.keys.uncached
	if len(key) <= longestCachedKey {
		if known = place[1]; known == nil {
			known = &knownKey{}
		}
		place[0], place[1] = known, place[0]
	}
	*known = w.classify(key)
	return known
}

func (p *Processor) classify(key string) knownKey {
	known := knownKey{name: key, Key: index.OfKey(key)}
	// A second processor must not drop the verdict that the first one wrote.
	if !decision.IsOwnKey(key) || key == decision.KeyReason || key == decision.KeyRules {
		known.rule = p.settings.Masking.RuleFor(key)
	}
	if role, ok := classRoles[known.rule.Class]; ok {
		known.Role, known.Shared = role, false
		known.AI = known.AI || role.Part != dialect.Identity
	}
	known.treatment = p.treatment(known.Role, known.rule)
	known.treatment.Mode.Field = scan.FieldNamed(key)
	_, isConfigured := p.attributes.Get(key)
	known.varies = known.Shared || isConfigured || p.dependsOnKind(known.Role)
	return known
}

// Treat implements mask.Classifier for the subject at hand.
func (w *worker) Treat(key string, value pcommon.Value) *mask.Treatment {
	known := w.lookUp(key)
	if !known.varies {
		return &known.treatment
	}
	role := known.Role
	if known.Shared {
		role = index.SharedRole(key, w.subject.dialects, w.subject.event)
	}
	if w.dependsOnKind(role) {
		role = w.spanKind().PayloadRole(role, !strings.HasPrefix(value.Str(), "{"))
	}
	w.special = w.treatment(role, known.rule)
	w.special.Mode.Field = known.treatment.Mode.Field
	// The operator's own attribute, which an earlier processor with these settings added.
	if configured, ok := w.attributes.Get(key); ok && configured.Equal(value) {
		w.special = mask.Treatment{Action: mask.Keep}
	}
	return &w.special
}

func (w *worker) spanKind() dialect.Kind {
	if s := &w.subject; !s.hasKind {
		s.kind, s.hasKind = index.KindOf(s.attrs), true
	}
	return w.subject.kind
}
