package dialect

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

// Key is what the name of an attribute tells by itself.
type Key struct {
	// Role is what the attribute holds, wherever it stands.
	Role Role
	// Dialects are those that the key shows to be present.
	Dialects Set
	// AI is set for a gen_ai.* key, and for any key of a known emitter.
	AI bool
	// Shared is set where the role depends on the emitter: ask SharedRole.
	Shared bool
}

var identityKeys = roles{
	decision.KeyUserID:    identity,
	"user.name":           identity,
	"user.email":          identity,
	"user.hash":           identity,
	"enduser.id":          identity,
	"enduser.pseudo.id":   identity,
	decision.KeySessionID: identity,
	"conversation.id":     identity,
	"agent.id":            identity,
}

// commonContent is content on the span or record of any emitter.
var commonContent = roles{
	"input":         input(Payload),
	"output":        output(Payload),
	"body":          both(Payload),
	"db.query.text": input(Text),
	"metadata":      metadata,
}

// OfKey classifies a key of an attribute or of a map. It does not allocate.
func OfKey(key string) Key {
	var k Key
	var owner Set
	known.keys.visit(key, func(fact keyFact) {
		if fact.hasRole {
			// Each match is more specific than the last, and overrules it.
			k.Role, k.Shared, owner = fact.role, false, fact.dialects
			return
		}
		k.Dialects |= fact.dialects
		k.Shared = k.Shared || fact.shared
	})
	k.Dialects |= owner
	k.AI = k.Dialects != 0
	return k
}

// SharedRole returns the role of a shared key among the given dialects. event names the
// span event or log record that holds the key, and is empty for a span's own attributes.
func SharedRole(key string, present Set, event string) Role {
	k := OfKey(key)
	if !k.Shared {
		return k.Role
	}
	present |= OfEvent(event)
	best := sharedFact{role: k.Role, order: len(dialects)}
	known.shared.visit(key, func(fact sharedFact) {
		if fact.dialects&present != 0 && fact.order <= best.order && glob.Match(fact.event, event) {
			best = fact
		}
	})
	return best.role
}

// logBody stands for a log record's body in sharedInEvent.
const logBody = "(body)"

// BodyRole returns the role of a log record's body.
func BodyRole(present Set, event string) Role {
	return SharedRole(logBody, present, event)
}
