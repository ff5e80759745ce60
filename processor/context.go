package processor

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

var contextKeys = []string{
	decision.KeySessionID, decision.KeyUserID, decision.KeyConversationID,
	decision.KeyAgentID, decision.KeyAgentName, "gen_ai.agent.version", "gen_ai.agent.description",
}

// longestContext keeps one huge value on a root from being multiplied by its descendants.
const longestContext = 1024

// addContext tells each span with a verdict who and what it was about, from its ancestors.
func (w *worker) addContext(batch ptrace.Traces, spans []ptrace.Span) {
	ancestors := lineage.New(batch)
	for _, span := range spans {
		if span.ParentSpanID().IsEmpty() {
			continue
		}
		attrs := span.Attributes()
		w.subject = subject{attrs: attrs, isAI: true}
		for _, key := range contextKeys {
			if _, has := attrs.Get(key); has {
				continue
			}
			if value, ok := ancestors.Nearest(span, key); ok {
				w.inherit(attrs, key, value)
			}
		}
	}
}

// inherit masks what it copies, since the ancestor may lie outside masking.scope.
func (w *worker) inherit(attrs pcommon.Map, key string, value pcommon.Value) {
	switch {
	case value.Type() == pcommon.ValueTypeStr && len(value.Str()) <= longestContext:
		decision.PutIfAbsent(attrs, key, w.copyText(value.Str(), key, key))
	case value.Type() == pcommon.ValueTypeInt && w.Treat(key, value).Action <= mask.Keep:
		attrs.PutInt(key, value.Int())
	}
}
