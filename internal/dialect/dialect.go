// Package dialect is the machinery for reading emitters. A Dialect describes one emitter, a reader turns a
// Subject into an Outcome, and an Index merges many dialects for look-up. The emitters are in package emitter.
package dialect

// Dialect describes one emitter. Its names and keys are patterns, in which * is any run of bytes.
type Dialect struct {
	// Emitter is the value of guardrail.emitter, for a dialect that has verdicts.
	Emitter string

	// Any of these shows that the dialect is present, and so does a key in Roles.
	Scopes, SpanNames, EventNames, Keys, StatusMessages []string
	// BodyKeys show it too, as exact keys of a log record's map body.
	BodyKeys []string
	// EventNameKey is the attribute in which the emitter names its log records, if it is not event.name.
	EventNameKey string
	// AlsoReadWhere has the dialect read on spans with this attribute of another dialect, for want of a key of its own.
	AlsoReadWhere KeyValue
	// WrittenByProcessor marks a dialect whose keys the processor writes. A second pass
	// finds them where the first did not, so they must decide no other key's role.
	WrittenByProcessor bool

	// Roles holds the keys that mean the same wherever they stand.
	Roles Roles
	// SharedRoles holds the keys that others use too, and so have their role only where the dialect is present.
	SharedRoles Roles
	// RolesInEvent overrides SharedRoles, by the name of a span event or log record.
	RolesInEvent map[string]Roles
	// KindOf tells the kind of call from a span's attributes.
	KindOf func(Attributes) Kind

	// EvidenceInErrors is set for an emitter that repeats evidence in its error text.
	EvidenceInErrors bool
	// MatchFields are the fields of structured evidence that hold the very text that a guardrail matched.
	MatchFields []string

	// These name the person, the session, the conversation and the model or tool call, the best key first.
	// They count where the dialect is present, before the usual keys such as user.id. They are
	// no patterns, and "key#a#b" is the field b of the field a of a map, JSON or printed Python.
	// A plain key among them is a Label, unless it has a role under its very name.
	UserKeys, SessionKeys, ConversationKeys, CallKeys []string

	// References are the keys that a SIEM event cites.
	References []Reference
	// UncitedKeys are dropped like evidence but quote nothing, so no SIEM event shows them as evidence.
	UncitedKeys []string

	Rank              Rank
	ReadSpan, ReadLog Reader
}

// KeyValue is an attribute with a value, whose case and surrounding space do not matter.
type KeyValue struct{ Key, Value string }

// Reader returns an emitter's verdict. It is also called on spans that merely share a key with the emitter.
type Reader func(Subject) Outcome

// Rank says when a dialect is read.
type Rank uint8

const (
	// Specific dialects are always read.
	Specific Rank = iota
	// Generic ones are read unless a specific one has claimed the span.
	Generic
	// Application is the application's own word. It is always read, and last, so that an equally strict emitter is preferred.
	Application
)
