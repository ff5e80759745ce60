package dialect

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

// Reference is a key that a SIEM event cites beside the verdict.
type Reference struct {
	Key string
	As  EventField
	// OwnVerdictsOnly is for a key that means something else beside another emitter's verdict.
	OwnVerdictsOnly bool
	// LentBy recognises the ancestors whose value counts for a span that has none. Only an emitter's own
	// spans may lend: the processor can be set to leave other spans unmasked, and their keys mean other things.
	LentBy func(ptrace.Span) bool
}

// EventField is a field of a SIEM event that a Reference fills.
type EventField uint8

// The fields.
const (
	AuditRecordID EventField = iota
	AuditChainHash
	RequestID
	EventMetadata
	EventTags
)

// citation is a Reference and the emitter that it belongs to.
type citation struct {
	Reference
	emitter string
}

// References yields what an event about a verdict of the given emitter may cite.
func (x *Index) References(emitter string) func(yield func(*Reference) bool) {
	return func(yield func(*Reference) bool) {
		for i := range x.references {
			if c := &x.references[i]; (!c.OwnVerdictsOnly || c.emitter == emitter) && !yield(&c.Reference) {
				return
			}
		}
	}
}

// IsCited reports whether a SIEM event may cite the key as a reference, or take from it who was stopped.
func (x *Index) IsCited(key string) bool { return x.cited[key] || IsUsualIDKey(key) }

// Evidence returns, as text, the first evidence that masking has left on a span or log record.
func (x *Index) Evidence(attrs pcommon.Map) string {
	present := x.OfAttributes(attrs)
	event := Attributes{Map: attrs}.Text("event.name")
	for key, v := range attrs.All() {
		if x.SharedRole(key, present, event).Part != Evidence || x.isUncited(key) {
			continue
		}
		if v.Type() == pcommon.ValueTypeBytes {
			return string(v.Bytes().AsRaw())
		}
		if text := v.AsString(); text != "" {
			return text
		}
	}
	return ""
}

func (x *Index) isUncited(key string) bool {
	return slices.ContainsFunc(x.uncited, func(pattern string) bool { return glob.Match(pattern, key) })
}
