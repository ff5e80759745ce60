package dialect

// Relation says where, in the same batch, the verdict stands that a span or record may only restate.
type Relation uint8

// The relations. A verdict may have several.
const (
	// Descendant is for a span that encloses the check: an agent, a run of guards, a second instrumentation.
	Descendant Relation = 1 << iota
	// Ancestor is for a span whose verdict a span above it states better.
	Ancestor
	// Twin is for an emitter that sends one span twice: with the same parent, name, times and verdict.
	Twin
	// SameCall is for a span or record whose verdict another states better: one that has no such
	// relation, and the same call id. Where either has no call id, it has the same session and tool.
	SameCall
)

// Echo says that a verdict may be another's. It is a repeat only if that other is found, with the same decision.
type Echo struct {
	Of Relation
	// Emitters are those whose verdicts it may restate, besides its own emitter's.
	Emitters []string
}

// Restate notes that the verdict is a repeat if its original stands in the same batch.
func (o *Outcome) Restate(of Relation, otherEmitters ...string) {
	if o.Decision != "" {
		o.Echo = Echo{Of: o.Echo.Of | of, Emitters: otherEmitters}
	}
}
