package processor

import (
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

const (
	agentPrefix = "gen_ai.agent."
	// These keep what stands on a root from being multiplied without bound by its descendants.
	longestContext  = 1024
	mostContextKeys = 32
)

// contextKeys are inherited under their own names, and so is any other key of the agent that is no content.
var contextKeys = [...]string{decision.KeySessionID, decision.KeyUserID, decision.KeyConversationID, decision.KeyAgentID, decision.KeyAgentName}

// ancestry is what the ancestors of a span say of who and what it is about, the nearest winning.
type ancestry struct {
	// attributes has a place for each of contextKeys, followed by the agent's other keys.
	attributes []contextAttribute
	// ids is nil if there are none. A span that adds nothing hands down the same one.
	ids *dialect.IDs
	// reachesRoot is false where a span between this one and the root is not in the batch.
	reachesRoot bool
}

type contextAttribute struct {
	key   string
	value pcommon.Value
}

// addContext tells each span with a verdict who and what it was about, from its ancestors.
func (w *worker) addContext(spans []decided) {
	if !slices.ContainsFunc(spans, func(d decided) bool { return !d.span.ParentSpanID().IsEmpty() }) {
		return
	}
	tree, idsOf := w.batch.Tree(), w.ledger.idFinder()
	heritage := lineage.NewHeritage(tree, func(above ancestry, span ptrace.Span) ancestry {
		return ancestry{
			attributes:  spans[0].handDownAttributes(above.attributes, span),
			ids:         handDownIDs(above.ids, idsOf(span)),
			reachesRoot: above.reachesRoot || span.ParentSpanID().IsEmpty(),
		}
	})
	roots := rootIDs{tree: tree, idsOf: idsOf}
	for i := range spans {
		d := &spans[i]
		inherited := heritage.Of(d.span)
		d.inherit(&inherited)
		// A trace's root is an ancestor even if the spans between never ended, or left in another batch.
		if !inherited.reachesRoot && !d.span.ParentSpanID().IsEmpty() {
			d.inherit(&ancestry{ids: roots.of(d.span.TraceID())})
		}
	}
}

func (t *tenant) handDownAttributes(above []contextAttribute, span ptrace.Span) []contextAttribute {
	var own []contextAttribute
	for key, value := range span.Attributes().All() {
		at := slices.Index(contextKeys[:], key)
		if at < 0 && (!strings.HasPrefix(key, agentPrefix) || t.lookUp(key).Treatment.Content) {
			continue
		}
		if own == nil {
			own = make([]contextAttribute, max(len(above), len(contextKeys)))
			copy(own, above)
		}
		if at < 0 {
			at = slices.IndexFunc(own, func(a contextAttribute) bool { return a.key == key })
		}
		if at >= 0 {
			own[at] = contextAttribute{key, value}
		} else if len(own) < mostContextKeys {
			own = append(own, contextAttribute{key, value})
		}
	}
	if own == nil {
		return above
	}
	return own
}

func (s *subject) inherit(from *ancestry) {
	var own dialect.IDs
	if from.ids != nil {
		own = index.Identify(s.Dialects, s.Attrs)
	}
	for _, a := range from.attributes {
		if a.key != "" {
			s.inheritAttribute(a.key, a.value)
		}
	}
	if from.ids == nil {
		return
	}
	for kind, id := range from.ids {
		if own[kind].Text == "" {
			s.putID(dialect.IDKind(kind), id)
		}
	}
}

// inheritAttribute masks what it copies, since the ancestor may lie outside masking.scope.
func (s *subject) inheritAttribute(key string, value pcommon.Value) {
	if _, has := s.Attrs.Get(key); has {
		return
	}
	switch value.Type() {
	case pcommon.ValueTypeStr:
		s.putCopy(value.Str(), key, key)
	case pcommon.ValueTypeInt, pcommon.ValueTypeDouble, pcommon.ValueTypeBool:
		if s.treatment(key, value).Action <= mask.Keep {
			value.CopyTo(s.Attrs.PutEmpty(key))
		}
	default:
	}
}

func (s *subject) putCopy(text, from, to string) {
	if len(text) <= longestContext {
		decision.PutIfAbsent(s.Attrs, to, s.copyText(text, from, to))
	}
}
