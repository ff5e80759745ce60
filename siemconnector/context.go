package siemconnector

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/emitter"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
	"github.com/otel-guardrail/guardrailprocessor/internal/siem"
)

// index knows every built-in emitter.
var index = dialect.NewIndex(emitter.All)

// addOwnContext adds what the verdict's own span or record holds.
func addOwnContext(event *siem.Event, attrs pcommon.Map) {
	event.Evidence = index.Evidence(attrs)
	for reference := range index.References(event.Emitter) {
		if value, ok := attrs.Get(reference.Key); ok {
			cite(event, reference.As, value)
		}
	}
}

func cite(event *siem.Event, field dialect.EventField, value pcommon.Value) {
	switch field {
	case dialect.AuditRecordID:
		event.AuditRecordID = siem.Text(value)
	case dialect.AuditChainHash:
		event.AuditChainHash = siem.Text(value)
	case dialect.RequestID:
		event.RequestID = siem.Text(value)
	case dialect.EventMetadata:
		event.Metadata = siem.Document(value)
	case dialect.EventTags:
		event.Tags = siem.List(value)
	}
}

// ancestry lends an event what its span lacks.
type ancestry struct {
	batch   ptrace.Traces
	tree    *lineage.Tree
	lenders map[*dialect.Reference]*lineage.Search[pcommon.Value]
}

func (a *ancestry) addContext(event *siem.Event, span ptrace.Span) {
	if span.ParentSpanID().IsEmpty() {
		return
	}
	for reference := range index.References(event.Emitter) {
		if _, own := span.Attributes().Get(reference.Key); own || reference.LentBy == nil {
			continue
		}
		if value, ok := a.lendersOf(reference).Above(span); ok {
			cite(event, reference.As, value)
		}
	}
}

func (a *ancestry) lendersOf(reference *dialect.Reference) *lineage.Search[pcommon.Value] {
	if a.tree == nil {
		a.tree, a.lenders = lineage.NewTree(a.batch), map[*dialect.Reference]*lineage.Search[pcommon.Value]{}
	}
	if a.lenders[reference] == nil {
		a.lenders[reference] = lineage.NewSearch(a.tree, func(span ptrace.Span) (pcommon.Value, bool) {
			value, ok := span.Attributes().Get(reference.Key)
			return value, ok && reference.LentBy(span)
		})
	}
	return a.lenders[reference]
}
