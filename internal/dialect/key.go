package dialect

import (
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

// Key is what the name of an attribute tells by itself.
type Key struct {
	// Dialects are those that the key shows to be present.
	Dialects Set
	// Role is what the attribute holds, wherever it stands.
	Role Role
	// AI is set for a gen_ai.* key, and for any key of a known emitter.
	AI bool
	// Shared is set where the role depends on the emitter: ask SharedRole.
	Shared bool
}

// OfKey classifies a key of an attribute or of a map. It does not allocate.
func (x *Index) OfKey(key string) Key {
	var k Key
	var owner Set
	x.keys.visit(key, func(fact keyFact) {
		if fact.hasRole {
			// Each match is more specific than the last, and overrules it.
			k.Role, k.Shared, owner = fact.role, false, fact.dialects
			return
		}
		k.Dialects = k.Dialects.Union(fact.dialects)
		k.Shared = k.Shared || fact.shared
	})
	k.Dialects = k.Dialects.Union(owner)
	k.AI = !k.Dialects.IsEmpty()
	return k
}

// SharedRole returns the role of a shared key among the given dialects. event names the
// span event or log record that holds the key, and is empty for a span's own attributes.
func (x *Index) SharedRole(key string, present Set, event string) Role {
	k := x.OfKey(key)
	if !k.Shared {
		return k.Role
	}
	present = present.Union(x.OfEvent(event))
	best := sharedFact{role: k.Role, order: len(x.dialects)}
	x.shared.visit(key, func(fact sharedFact) {
		if fact.dialects.overlaps(present) && fact.order <= best.order && glob.Match(fact.event, event) {
			best = fact
		}
	})
	return best.role
}

// LogBody stands for a log record's body in RolesInEvent.
const LogBody = "(body)"

// KindOf returns the kind of call that a span with these attributes stands for.
func (x *Index) KindOf(attrs pcommon.Map) Kind {
	for _, kindOf := range x.kinds {
		if kind := kindOf(Attributes{Map: attrs}); kind != OtherKind {
			return kind
		}
	}
	return OtherKind
}

// EvidenceInErrors reports whether one of the given dialects repeats evidence in its error text.
func (x *Index) EvidenceInErrors(present Set) bool { return present.overlaps(x.evidenceInErrors) }

// MatchFields returns the fields of the given dialects' evidence that hold what a guardrail matched.
// The caller must not change the result.
func (x *Index) MatchFields(present Set) []string {
	var fields []string
	for position := range present.positions {
		if more := x.dialects[position].MatchFields; fields == nil {
			fields = more[:len(more):len(more)]
		} else {
			fields = append(fields, more...)
		}
	}
	return fields
}
