package dialect

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// OfScope returns the dialects that an instrumentation scope shows to be present.
func (x *Index) OfScope(name string) Set { return x.scopes.of(name) }

// OfEvent returns the dialects that the name of a log record or span event shows to be present.
func (x *Index) OfEvent(name string) Set { return x.events.of(name) }

// OfSpan returns the dialects that a span's name, status and events show to be present.
// It leaves the span's own attributes to OfKey, and does not allocate.
func (x *Index) OfSpan(span ptrace.Span) Set {
	present := x.spans.of(span.Name()).Union(x.statuses.of(span.Status().Message()))
	events := span.Events()
	for i := range events.Len() {
		event := events.At(i)
		present = present.Union(x.OfEvent(event.Name())).Union(x.OfAttributes(event.Attributes()))
	}
	return present
}

// OfAttributes returns the dialects that the keys of a map show to be present.
func (x *Index) OfAttributes(attrs pcommon.Map) Set {
	var present Set
	for key := range attrs.All() {
		present = present.Union(x.OfKey(key).Dialects)
	}
	return present
}

// OfBody returns the dialects that a log record's body shows to be present.
func (x *Index) OfBody(body pcommon.Value) (present Set) {
	if body.Type() != pcommon.ValueTypeMap {
		return present
	}
	for _, sign := range x.bodyKeys {
		if _, ok := body.Map().Get(sign.key); ok {
			present = present.Union(sign.dialects)
		}
	}
	return present
}

// OfEmitter returns the dialects that sign their verdicts with this value of guardrail.emitter.
func (x *Index) OfEmitter(name string) Set { return x.emitters[name] }

// EventName returns a record's event name: its field, else its event.name attribute. An attribute that
// we know also beats a field that we do not, since Rust's tracing fills the field with a source line.
func (x *Index) EventName(record plog.LogRecord) string {
	field := record.EventName()
	if !x.OfEvent(field).IsEmpty() {
		return field
	}
	for i, key := range x.eventNameKeys {
		// An emitter's own key counts only with a name that we know.
		if attr, ok := record.Attributes().Get(key); ok && (field == "" && i == 0 || !x.OfEvent(attr.Str()).IsEmpty()) {
			return attr.Str()
		}
	}
	return field
}

// OnSpan returns every dialect that is present on a span, for callers that keep no cache of keys.
func (x *Index) OnSpan(scope string, span ptrace.Span) Set {
	return x.OfScope(scope).Union(x.OfSpan(span)).Union(x.OfAttributes(span.Attributes()))
}

// OnRecord is OnSpan for a log record with the given event name.
func (x *Index) OnRecord(scope, event string, record plog.LogRecord) Set {
	return x.OfScope(scope).Union(x.OfEvent(event)).Union(x.OfAttributes(record.Attributes())).Union(x.OfBody(record.Body()))
}
