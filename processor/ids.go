package processor

import (
	"cmp"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
)

// idKeys are where an id is written that stood under an emitter's own key.
var idKeys = [dialect.IDKinds]string{
	dialect.User:         decision.KeyUserID,
	dialect.Session:      decision.KeySessionID,
	dialect.Conversation: decision.KeyConversationID,
	dialect.Call:         decision.KeyCallID,
}

// idHolder is a span whose emitter has keys of its own for ids. It is noted before masking, which may drop all that shows the emitter.
type idHolder struct {
	span     ptrace.Span
	dialects dialect.Set
	rescued  *dialect.IDs
}

// rescueIDs returns the ids that stand inside other values, or nil. Such a value is often
// content, so it must be read before masking. The ids are scrubbed as ordinary data.
func (s *subject) rescueIDs() *dialect.IDs {
	if !index.HasIDsInFields(s.Dialects) {
		return nil
	}
	ids := index.IDsInFields(s.Dialects, s.Attrs)
	scrub := s.policy.Plain
	scrub.Enforced = true
	for kind, id := range ids {
		if id.Text == "" {
			continue
		}
		// What the operator has said of the very key holds for its fields too.
		switch s.lookUp(id.Key).Rule.Action {
		case "", config.Keep, config.Scrub:
			ids[kind] = dialect.ID{Text: s.walker.Copy(id.Text, &scrub)}
		default:
			ids[kind] = dialect.ID{}
		}
	}
	if ids == noIDs {
		return nil
	}
	return new(ids)
}

// putRescuedIDs writes those for which the subject has no better key.
func (s *subject) putRescuedIDs(rescued *dialect.IDs) {
	for kind, own := range index.Identify(s.Dialects, s.Attrs) {
		if own.Text == "" || own.IsField {
			s.putID(dialect.IDKind(kind), rescued[kind])
		}
	}
}

var noIDs dialect.IDs

// idFinder returns a function that gives the ids of any masked span of the batch.
func (l *ledger) idFinder() func(ptrace.Span) dialect.IDs {
	holders := make(map[ptrace.Span]*idHolder, len(l.idHolders))
	for i := range l.idHolders {
		holders[l.idHolders[i].span] = &l.idHolders[i]
	}
	return func(span ptrace.Span) dialect.IDs {
		holder := holders[span]
		if holder == nil {
			return index.Identify(dialect.Set{}, span.Attributes())
		}
		ids := index.Identify(holder.dialects, span.Attributes())
		for kind, id := range ids {
			if id.Text == "" || id.IsField {
				ids[kind] = cmp.Or(holder.rescued, &noIDs)[kind]
			}
		}
		return ids
	}
}

// handDownIDs lends a call id to children only: further down, a check belongs to another call.
func handDownIDs(above *dialect.IDs, own dialect.IDs) *dialect.IDs {
	if own[dialect.Call].Key == decision.KeyCallID {
		own[dialect.Call] = dialect.ID{}
	}
	if above != nil {
		for kind := range dialect.Call {
			if own[kind].Text == "" {
				own[kind] = above[kind]
			}
		}
	}
	switch {
	case own == noIDs:
		return nil
	case above != nil && own == *above:
		return above
	default:
		return new(own)
	}
}

// rootIDs finds the person, session and conversation on the roots of a batch. It reads each root once.
type rootIDs struct {
	tree  *lineage.Tree
	idsOf func(ptrace.Span) dialect.IDs
	roots map[pcommon.TraceID]ptrace.Span
	known map[pcommon.TraceID]*dialect.IDs
}

// of returns nil if the batch does not hold the trace's root.
func (r *rootIDs) of(trace pcommon.TraceID) *dialect.IDs {
	if r.roots == nil {
		r.roots, r.known = r.tree.Roots(), map[pcommon.TraceID]*dialect.IDs{}
	}
	if root, ok := r.roots[trace]; ok && r.known[trace] == nil {
		r.known[trace] = new(r.idsOf(root))
		r.known[trace][dialect.Call] = dialect.ID{}
	}
	return r.known[trace]
}

// putID writes an id under a key that the connector knows whatever the emitter.
func (s *subject) putID(kind dialect.IDKind, id dialect.ID) {
	to := idKeys[kind]
	if kind != dialect.Call && dialect.IsUsualIDKey(id.Key) {
		to = id.Key
	}
	if _, has := s.Attrs.Get(to); !has && id.Text != "" {
		s.putCopy(id.Text, id.Key, to)
	}
}
