package siemconnector

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
	"github.com/otel-guardrail/guardrailprocessor/internal/siem"
)

const (
	keyMetadata          = "metadata"
	keyTags              = "tag.tags"
	keyOpenInferenceKind = "openinference.span.kind"

	keyRequestID    = "request.id"
	nemoEmitter     = "nemo"
	nemoRequestSpan = "guardrails.request"
)

// addOwnContext adds what the verdict's own span or record holds.
func addOwnContext(event *siem.Event, attrs pcommon.Map) {
	references := dialect.ReferencesOf(attrs)
	event.Evidence = references.Evidence
	event.AuditRecordID = references.AuditRecordID
	event.AuditChainHash = references.AuditChainHash
	if event.Emitter == nemoEmitter {
		event.RequestID = references.RequestID
	}
	if value, ok := attrs.Get(keyMetadata); ok {
		event.Metadata = siem.Document(value)
	}
	if value, ok := attrs.Get(keyTags); ok {
		event.Tags = siem.List(value)
	}
}

// ancestry lends an event what its span lacks. Only the emitters' own spans may lend:
// the processor can be set to leave other spans unmasked, and their keys mean other things.
type ancestry struct {
	batch ptrace.Traces
	index *lineage.Index
}

func (a *ancestry) addContext(event *siem.Event, span ptrace.Span) {
	if value, ok := a.inherited(span, keyMetadata); ok {
		event.Metadata = siem.Document(value)
	}
	if value, ok := a.inherited(span, keyTags); ok {
		event.Tags = siem.List(value)
	}
	if event.Emitter == nemoEmitter {
		if value, ok := a.inherited(span, keyRequestID); ok {
			event.RequestID = siem.Text(value)
		}
	}
}

func (a *ancestry) inherited(span ptrace.Span, key string) (pcommon.Value, bool) {
	if _, own := span.Attributes().Get(key); own || span.ParentSpanID().IsEmpty() {
		return pcommon.Value{}, false
	}
	if a.index == nil {
		a.index = lineage.New(outline(a.batch))
	}
	return a.index.Nearest(span, key)
}

// outline returns the batch's tree of spans, with only the attributes that they may lend.
func outline(batch ptrace.Traces) ptrace.Traces {
	tree := ptrace.NewTraces()
	nodes := tree.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()
	nodes.EnsureCapacity(batch.SpanCount())
	for _, resource := range batch.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			for _, span := range scope.Spans().All() {
				outlineSpan(nodes.AppendEmpty(), span)
			}
		}
	}
	return tree
}

func outlineSpan(node, span ptrace.Span) {
	node.SetTraceID(span.TraceID())
	node.SetSpanID(span.SpanID())
	node.SetParentSpanID(span.ParentSpanID())
	if _, ok := span.Attributes().Get(keyOpenInferenceKind); ok {
		copyAttribute(node, span, keyMetadata)
		copyAttribute(node, span, keyTags)
	}
	if span.Name() == nemoRequestSpan {
		copyAttribute(node, span, keyRequestID)
	}
}

func copyAttribute(to, from ptrace.Span, key string) {
	if value, ok := from.Attributes().Get(key); ok {
		value.CopyTo(to.Attributes().PutEmpty(key))
	}
}
