package processor

import (
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

const (
	agentPrefix = "gen_ai.agent."
	// These keep what stands on a root from being multiplied without bound by its descendants.
	longestContext  = 1024
	mostContextKeys = 32
)

// contextKeys returns the keys to inherit: those of the agent are whichever the batch has, content aside.
func (t *tenant) contextKeys(batch ptrace.Traces) []string {
	keys := []string{decision.KeySessionID, decision.KeyUserID, decision.KeyConversationID, decision.KeyAgentID, decision.KeyAgentName}
	for _, resource := range batch.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			for _, span := range scope.Spans().All() {
				for key := range span.Attributes().All() {
					if strings.HasPrefix(key, agentPrefix) && len(keys) < mostContextKeys && !slices.Contains(keys, key) && !t.lookUp(key).Treatment.Content {
						keys = append(keys, key)
					}
				}
			}
		}
	}
	return keys
}

// addContext tells each span with a verdict who and what it was about, from its ancestors.
func (w *worker) addContext(spans []decidedSpan) {
	if spans = slices.DeleteFunc(spans, func(d decidedSpan) bool { return d.span.ParentSpanID().IsEmpty() }); len(spans) == 0 {
		return
	}
	tree, keys := w.batch.Tree(), spans[0].contextKeys(w.batch.Traces)
	holders := make([]*lineage.Search[pcommon.Value], len(keys))
	for i, key := range keys {
		holders[i] = lineage.NewSearch(tree, func(span ptrace.Span) (pcommon.Value, bool) { return span.Attributes().Get(key) })
	}
	for _, d := range spans {
		span, attrs := d.span, d.Attrs
		for i, key := range keys {
			if _, has := attrs.Get(key); has {
				continue
			}
			if value, ok := holders[i].Above(span); ok {
				d.inherit(key, value)
			}
		}
	}
}

// inherit masks what it copies, since the ancestor may lie outside masking.scope.
func (s *subject) inherit(key string, value pcommon.Value) {
	switch value.Type() {
	case pcommon.ValueTypeStr:
		if len(value.Str()) <= longestContext {
			decision.PutIfAbsent(s.Attrs, key, s.copyText(value.Str(), key, key))
		}
	case pcommon.ValueTypeInt, pcommon.ValueTypeDouble, pcommon.ValueTypeBool:
		if s.treatment(key, value).Action <= mask.Keep {
			value.CopyTo(s.Attrs.PutEmpty(key))
		}
	default:
	}
}
