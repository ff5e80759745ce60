package siemconnector

import (
	"cmp"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/emitter"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
	"github.com/otel-guardrail/guardrailprocessor/internal/siem"
)

// index knows every built-in emitter.
var index = emitter.Index

func spanEvent(scope pcommon.InstrumentationScope, span ptrace.Span) siem.Event {
	event := siem.FromSpan(span)
	present := index.OnSpan(scope.Name(), span)
	addOwnContext(&event, present, span.Attributes())
	addIDs(&event, idsInEvents(present, span.Events()))
	return event
}

// idsInEvents returns the ids on which a span's events agree, since the verdict may stand in one of them.
func idsInEvents(present dialect.Set, events ptrace.SpanEventSlice) (ids dialect.IDs) {
	var disputed [dialect.IDKinds]bool
	for _, event := range events.All() {
		for kind, id := range index.Identify(present, event.Attributes()) {
			switch {
			case id.Text == "" || disputed[kind]:
			case ids[kind].Text == "":
				ids[kind] = id
			case ids[kind].Text != id.Text:
				ids[kind], disputed[kind] = dialect.ID{}, true
			}
		}
	}
	return ids
}

func recordEvent(scope pcommon.InstrumentationScope, record plog.LogRecord) siem.Event {
	name := index.EventName(record)
	event := siem.FromRecord(record, name)
	present := index.OnRecord(scope.Name(), name, record)
	addOwnContext(&event, present, record.Attributes())
	if body := record.Body(); body.Type() == pcommon.ValueTypeMap {
		addIDs(&event, index.Identify(present, body.Map()))
	}
	return event
}

// addIDs fills in the ids that the event lacks.
func addIDs(event *siem.Event, ids dialect.IDs) {
	event.User = cmp.Or(event.User, ids[dialect.User].Text)
	event.Session = cmp.Or(event.Session, ids[dialect.Session].Text)
	event.Conversation = cmp.Or(event.Conversation, ids[dialect.Conversation].Text)
	event.CallID = cmp.Or(event.CallID, ids[dialect.Call].Text)
}

// addOwnContext adds what the verdict's own span or record holds.
func addOwnContext(event *siem.Event, present dialect.Set, attrs pcommon.Map) {
	// Masking may have dropped the keys that showed the emitter.
	addIDs(event, index.Identify(present.Union(index.OfEmitter(event.Emitter)), attrs))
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
	lenders map[*dialect.Reference]*lineage.Heritage[*pcommon.Value]
}

func (a *ancestry) addContext(event *siem.Event, span ptrace.Span) {
	if span.ParentSpanID().IsEmpty() {
		return
	}
	for reference := range index.References(event.Emitter) {
		if _, own := span.Attributes().Get(reference.Key); own || reference.LentBy == nil {
			continue
		}
		if value := a.lendersOf(reference).Of(span); value != nil {
			cite(event, reference.As, *value)
		}
	}
}

func (a *ancestry) lendersOf(reference *dialect.Reference) *lineage.Heritage[*pcommon.Value] {
	if a.tree == nil {
		a.tree, a.lenders = lineage.NewTree(a.batch), map[*dialect.Reference]*lineage.Heritage[*pcommon.Value]{}
	}
	if a.lenders[reference] == nil {
		a.lenders[reference] = lineage.Nearest(a.tree, func(span ptrace.Span) (pcommon.Value, bool) {
			value, ok := span.Attributes().Get(reference.Key)
			return value, ok && reference.LentBy(span)
		})
	}
	return a.lenders[reference]
}
