package dialect

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// Subject is the span or log record that a reader looks at. A record has no status and no events.
type Subject struct {
	Attributes
	Scope         string
	Name          string
	Status        ptrace.StatusCode
	StatusMessage string
	events        ptrace.SpanEventSlice
	body          pcommon.Value
	span          ptrace.Span
	batch         *Batch
}

func spanSubject(scope string, span ptrace.Span, batch *Batch) Subject {
	status := span.Status()
	return Subject{
		Attributes: Attributes{Map: span.Attributes()}, Scope: scope, Name: span.Name(),
		Status: status.Code(), StatusMessage: status.Message(), events: span.Events(), span: span, batch: batch,
	}
}

// Body returns a log record's body. A span has none.
func (s Subject) Body() Value {
	if s.body == (pcommon.Value{}) {
		return Value{}
	}
	return ValueOf(s.body)
}

// BodyFields returns the entries of a log record's body.
func (s Subject) BodyFields() (entries Attributes, isMap bool) { return s.entriesOf(s.Body()) }

func (s Subject) Failed() bool { return s.Status == ptrace.StatusCodeError }

// EachEvent yields the name and attributes of each span event.
func (s Subject) EachEvent(yield func(string, Attributes) bool) {
	for i := range s.events.Len() {
		if event := s.events.At(i); !yield(event.Name(), Attributes{event.Attributes(), s.rounds}) {
			return
		}
	}
}

func (s Subject) HasEvent(name string) bool {
	for event := range s.EachEvent {
		if event == name {
			return true
		}
	}
	return false
}

// Threw reports whether the span failed with an exception, and not by an emitter's choice of status.
func (s Subject) Threw() bool { return s.Failed() && s.HasEvent("exception") }

// Attributes are those of a span, a span event or a log record.
type Attributes struct {
	Map    pcommon.Map
	rounds *rounds
}

func (a Attributes) Get(key string) Value {
	if v, ok := a.find(key); ok {
		return ValueOf(v)
	}
	return Value{}
}

func (a Attributes) find(key string) (pcommon.Value, bool) {
	if a.rounds == nil {
		return a.Map.Get(key)
	}
	return a.rounds.get(a.Map, key)
}

// Group returns the entries of the map under key.
func (a Attributes) Group(key string) (entries Attributes, isMap bool) {
	return a.entriesOf(a.Get(key))
}

func (a Attributes) entriesOf(v Value) (entries Attributes, isMap bool) {
	if !v.holds(pcommon.ValueTypeMap) {
		return entries, false
	}
	return Attributes{v.typed.Map(), a.rounds}, true
}

func (a Attributes) Has(key string) bool {
	_, ok := a.Map.Get(key)
	return ok
}

func (a Attributes) Text(key string) string { return a.Get(key).Text() }

// Is reports whether key holds word, ignoring case and surrounding space.
func (a Attributes) Is(key, word string) bool { return a.Get(key).Is(word) }

// First returns the value of the first of keys that is there.
func (a Attributes) First(keys ...string) Value {
	for _, key := range keys {
		if v := a.Get(key); v.Exists() {
			return v
		}
	}
	return Value{}
}

// FirstText returns the first text under keys that is not empty, and its key.
func (a Attributes) FirstText(keys ...string) (text, key string) {
	for _, key := range keys {
		if text := a.Text(key); text != "" {
			return text, key
		}
	}
	return "", ""
}
