package dialect

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// subject is the span or log record that a reader looks at. A record has only attributes and a name.
type subject struct {
	attributes
	scope   string
	name    string
	status  ptrace.StatusCode
	message string
	events  ptrace.SpanEventSlice
}

func (s subject) failed() bool { return s.status == ptrace.StatusCodeError }

// eachEvent yields the name and attributes of each span event.
func (s subject) eachEvent(yield func(string, attributes) bool) {
	for i := range s.events.Len() {
		if event := s.events.At(i); !yield(event.Name(), attributes{event.Attributes()}) {
			return
		}
	}
}

func (s subject) hasEvent(name string) bool {
	for event := range s.eachEvent {
		if event == name {
			return true
		}
	}
	return false
}

// threw reports whether the span failed with an exception, and not by an emitter's choice of status.
func (s subject) threw() bool { return s.failed() && s.hasEvent("exception") }

type attributes struct{ all pcommon.Map }

func (a attributes) get(key string) value {
	if v, ok := a.all.Get(key); ok {
		return valueOf(v)
	}
	return value{}
}

func (a attributes) has(key string) bool {
	_, ok := a.all.Get(key)
	return ok
}

func (a attributes) text(key string) string { return a.get(key).text() }

// is reports whether key holds word, ignoring case and surrounding space.
func (a attributes) is(key, word string) bool { return a.get(key).is(word) }

// first returns the value of the first of keys that is there.
func (a attributes) first(keys ...string) value {
	for _, key := range keys {
		if v := a.get(key); v.exists() {
			return v
		}
	}
	return value{}
}

// firstText returns the first text under keys that is not empty, and its key.
func (a attributes) firstText(keys ...string) (text, key string) {
	for _, key := range keys {
		if text := a.text(key); text != "" {
			return text, key
		}
	}
	return "", ""
}
