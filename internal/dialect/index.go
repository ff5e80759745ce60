package dialect

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Index is the patterns of many dialects, merged for look-up. It never changes, so goroutines may share it.
type Index struct {
	dialects []*Dialect

	scopes, spans, events, statuses signs
	bodyKeys                        []bodyKey
	emitters                        map[string]Set

	keys   patterns[keyFact]
	shared patterns[sharedFact]

	spanReaders, logReaders readers
	guests                  []guests
	// foreign is the dialects that only an emitter can make present.
	foreign                     Set
	evidenceInErrors            Set
	withIDKeys, withIDsInFields Set
	idPlaces                    [][]idPlace
	kinds                       []func(Attributes) Kind
	references                  []citation
	eventNameKeys               []string
	cited                       map[string]bool
	uncited                     []string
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
	// order is the place of the fact's dialect in the list.
	order int
}

type bodyKey struct {
	key      string
	dialects Set
}

// guests are the dialects that are read wherever an attribute of their hosts has a certain value.
type guests struct {
	where           KeyValue
	hosts, dialects Set
}

// NewIndex merges dialects, which are in order of precedence.
func NewIndex(dialects []*Dialect) *Index {
	if len(dialects) > maxDialects {
		panic(fmt.Sprintf("BUG: %d dialects need a wider Set", len(dialects)))
	}
	x := &Index{dialects: dialects, emitters: map[string]Set{}, cited: map[string]bool{}, eventNameKeys: []string{"event.name"}}
	x.addRoles(Set{}, commonRoles)
	for order, d := range dialects {
		x.addSigns(setOf(order), d)
		x.addTraits(setOf(order), d)
		x.spanReaders.add(order, d.Rank, d.ReadSpan)
		x.logReaders.add(order, d.Rank, d.ReadLog)
	}
	// Shared keys come last, so that they refine a role given to the same pattern.
	for order, d := range dialects {
		fact := sharedFact{dialects: setOf(order), event: "*", order: order}
		x.addShared(fact, x.labelsOf(d))
		x.addShared(fact, d.SharedRoles)
		for _, fact.event = range slices.Sorted(maps.Keys(d.RolesInEvent)) {
			x.addShared(fact, d.RolesInEvent[fact.event])
		}
		x.addGuest(setOf(order), d.AlsoReadWhere)
	}
	x.addShared(sharedFact{dialects: x.foreign, event: "*", order: len(dialects)}, CommonContent)
	return x
}

// addSigns adds all that shows a dialect to be present.
func (x *Index) addSigns(self Set, d *Dialect) {
	x.scopes.add(self, d.Scopes)
	x.spans.add(self, d.SpanNames)
	x.events.add(self, d.EventNames)
	x.statuses.add(self, d.StatusMessages)
	for _, pattern := range d.Keys {
		x.keys.add(pattern, keyFact{dialects: self})
	}
	x.addRoles(self, d.Roles)
	for _, key := range d.BodyKeys {
		x.bodyKeys = append(x.bodyKeys, bodyKey{key, self})
	}
	if d.Emitter != "" {
		x.emitters[d.Emitter] = x.emitters[d.Emitter].Union(self)
	}
}

func (x *Index) addTraits(self Set, d *Dialect) {
	joinIf := func(applies bool, set *Set) {
		if applies {
			*set = set.Union(self)
		}
	}
	places := idPlacesOf(d)
	x.idPlaces = append(x.idPlaces, places)
	joinIf(len(places) > 0, &x.withIDKeys)
	joinIf(!d.WrittenByProcessor, &x.foreign)
	joinIf(d.EvidenceInErrors, &x.evidenceInErrors)
	if d.EventNameKey != "" {
		x.eventNameKeys = append(x.eventNameKeys, d.EventNameKey)
	}
	if d.KindOf != nil {
		x.kinds = append(x.kinds, d.KindOf)
	}
	for _, reference := range d.References {
		x.references = append(x.references, citation{reference, d.Emitter})
		x.cited[reference.Key] = true
	}
	for _, place := range places {
		x.cited[place.key] = true
		joinIf(len(place.fields) > 0, &x.withIDsInFields)
	}
	x.uncited = append(x.uncited, d.UncitedKeys...)
}

func (x *Index) addRoles(owner Set, table Roles) {
	for _, pattern := range slices.Sorted(maps.Keys(table)) {
		x.keys.add(pattern, keyFact{dialects: owner, role: table[pattern], hasRole: true})
		// A value that was moved aside keeps its role.
		if name, ok := strings.CutPrefix(pattern, "guardrail."); ok {
			x.keys.add("guardrail.original."+name, keyFact{role: table[pattern], hasRole: true})
		}
	}
}

func (x *Index) addShared(fact sharedFact, table Roles) {
	for _, pattern := range slices.Sorted(maps.Keys(table)) {
		fact.role = table[pattern]
		x.shared.add(pattern, fact)
		x.keys.add(pattern, keyFact{shared: true})
	}
}

// labelsOf lets the keys that say who was stopped outlive a drop of content.
func (x *Index) labelsOf(d *Dialect) Roles {
	labels := Roles{}
	for _, place := range idPlacesOf(d) {
		_, hasRole := d.Roles[place.key]
		if !hasRole && len(place.fields) == 0 && x.OfKey(place.key).Role.Part != Identity {
			labels[place.key] = Role{Part: Label}
		}
	}
	return labels
}

func (x *Index) addGuest(self Set, where KeyValue) {
	if where.Key == "" {
		return
	}
	if at := slices.IndexFunc(x.guests, func(g guests) bool { return g.where == where }); at >= 0 {
		x.guests[at].dialects = x.guests[at].dialects.Union(self)
		return
	}
	x.guests = append(x.guests, guests{where: where, hosts: x.OfKey(where.Key).Dialects, dialects: self})
}
