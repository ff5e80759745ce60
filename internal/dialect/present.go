package dialect

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// OfScope returns the dialects that an instrumentation scope shows to be present.
func OfScope(name string) Set { return known.scopes.of(name) }

// OfEvent returns the dialects that the name of a log record or span event shows to be present.
func OfEvent(name string) Set { return known.events.of(name) }

// OfSpan returns the dialects that a span's name, status and events show to be present.
// It leaves the span's own attributes to OfKey, and does not allocate.
func OfSpan(span ptrace.Span) Set {
	present := known.spans.of(span.Name()) | known.statuses.of(span.Status().Message())
	events := span.Events()
	for i := range events.Len() {
		event := events.At(i)
		present |= OfEvent(event.Name()) | OfAttributes(event.Attributes())
	}
	return present
}

// OfAttributes returns the dialects that the keys of a map show to be present.
func OfAttributes(attrs pcommon.Map) Set {
	var present Set
	for key := range attrs.All() {
		present |= OfKey(key).Dialects
	}
	return present
}

// EventName returns a record's event name: its field, else its event.name attribute. An attribute that
// we know also beats a field that we do not, since Rust's tracing fills the field with a source line.
func EventName(record plog.LogRecord) string {
	field := record.EventName()
	if OfEvent(field) != 0 {
		return field
	}
	if attr, ok := record.Attributes().Get("event.name"); ok && (field == "" || OfEvent(attr.Str()) != 0) {
		return attr.Str()
	}
	return field
}
