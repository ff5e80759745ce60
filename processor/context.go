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
func (w *worker) contextKeys(batch ptrace.Traces) []string {
	keys := []string{decision.KeySessionID, decision.KeyUserID, decision.KeyConversationID, decision.KeyAgentID, decision.KeyAgentName}
	for _, resource := range batch.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			for _, span := range scope.Spans().All() {
				for key := range span.Attributes().All() {
					if strings.HasPrefix(key, agentPrefix) && len(keys) < mostContextKeys && !slices.Contains(keys, key) && !w.lookUp(key).treatment.Content {
						keys = append(keys, key)
					}
				}
			}
		}
	}
	return keys
}

// addContext tells each span with a verdict who and what it was about, from its ancestors.
func (w *worker) addContext(batch ptrace.Traces, spans []ptrace.Span) {
	if spans = slices.DeleteFunc(spans, func(span ptrace.Span) bool { return span.ParentSpanID().IsEmpty() }); len(spans) == 0 {
		return
	}
	tree, keys := w.batch.Tree(), w.contextKeys(batch)
	holders := make([]*lineage.Search[pcommon.Value], len(keys))
	for i, key := range keys {
		holders[i] = lineage.NewSearch(tree, func(span ptrace.Span) (pcommon.Value, bool) { return span.Attributes().Get(key) })
	}
	for _, span := range spans {
		attrs := span.Attributes()
		w.subject = subject{attrs: attrs, isAI: true}
		for i, key := range keys {
			if _, has := attrs.Get(key); has {
				continue
			}
			if value, ok := holders[i].Above(span); ok {
				w.inherit(attrs, key, value)
			}
		}
	}
}

// inherit masks what it copies, since the ancestor may lie outside masking.scope.
func (w *worker) inherit(attrs pcommon.Map, key string, value pcommon.Value) {
	switch value.Type() {
	case pcommon.ValueTypeStr:
		if len(value.Str()) <= longestContext {
			decision.PutIfAbsent(attrs, key, w.copyText(value.Str(), key, key))
		}
	case pcommon.ValueTypeInt, pcommon.ValueTypeDouble, pcommon.ValueTypeBool:
		if w.Treat(key, value).Action <= mask.Keep {
			value.CopyTo(attrs.PutEmpty(key))
		}
	default:
	}
}
