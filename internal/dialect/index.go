package dialect

import (
	"maps"
	"slices"
	"strings"
)

// known is every dialect's patterns, merged for look-up.
var known = newIndex()

type index struct {
	scopes, spans, events, statuses signs

	keys   patterns[keyFact]
	shared patterns[sharedFact]

	spanReaders, logReaders [lastResort + 1]Set
	// guardrailKind is the dialects that any OpenInference GUARDRAIL span may belong to.
	guardrailKind Set
	// foreign is the dialects that only an emitter can make present.
	foreign Set
}

// keyFact is one thing that a pattern says of a key.
type keyFact struct {
	dialects Set
	role     Role
	hasRole  bool
	shared   bool
}

// sharedFact is a shared key's role where one of dialects is present.
type sharedFact struct {
	dialects Set
	event    string
	role     Role
	// order is the place of the fact's dialect in dialects.
	order int
}

func newIndex() *index {
	x := new(index)
	x.addRoles(0, identityKeys)
	for order, d := range dialects {
		x.addDialect(Set(1)<<order, d)
	}
	// Shared keys come last, so that they refine a role given to the same pattern.
	for order, d := range dialects {
		fact := sharedFact{dialects: Set(1) << order, event: "*", order: order}
		x.addShared(fact, d.shared)
		for _, fact.event = range slices.Sorted(maps.Keys(d.sharedInEvent)) {
			x.addShared(fact, d.sharedInEvent[fact.event])
		}
	}
	x.addShared(sharedFact{dialects: x.foreign, event: "*", order: len(dialects)}, commonContent)
	return x
}

func (x *index) addDialect(bit Set, d *dialect) {
	x.scopes.add(bit, d.scopes)
	x.spans.add(bit, d.spans)
	x.events.add(bit, d.events)
	x.statuses.add(bit, d.statuses)
	for _, pattern := range d.keys {
		x.keys.add(pattern, keyFact{dialects: bit})
	}
	x.addRoles(bit, d.roles)
	if d.readSpan != nil {
		x.spanReaders[d.rank] |= bit
	}
	if d.readLog != nil {
		x.logReaders[d.rank] |= bit
	}
	if d.guardrailKind {
		x.guardrailKind |= bit
	}
	if !d.ours {
		x.foreign |= bit
	}
}

func (x *index) addRoles(bit Set, table roles) {
	for _, pattern := range slices.Sorted(maps.Keys(table)) {
		x.keys.add(pattern, keyFact{dialects: bit, role: table[pattern], hasRole: true})
		// A value that was moved aside keeps its role.
		if name, ok := strings.CutPrefix(pattern, "guardrail."); ok {
			x.keys.add("guardrail.original."+name, keyFact{role: table[pattern], hasRole: true})
		}
	}
}

func (x *index) addShared(fact sharedFact, table roles) {
	for _, pattern := range slices.Sorted(maps.Keys(table)) {
		fact.role = table[pattern]
		x.shared.add(pattern, fact)
		x.keys.add(pattern, keyFact{shared: true})
	}
}
