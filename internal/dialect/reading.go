package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

// Reading is what the dialects make of one span or log record. Its text is still raw.
type Reading struct {
	// Verdict has no Decision where there is none.
	decision.Verdict
	// From says where the verdict's text was copied from, so that it is masked as its source is.
	From Sources
	// Dialect is the emitter's name as its dialect spells it, never text from a span.
	Dialect string
	// KeepsStatus is set where a pass must not make the span OK, as on a host span.
	KeepsStatus bool
	// Echo says whose verdict this one may only restate.
	Echo Echo
	// UnknownIn names a dialect whose verdict had a value that it does not know.
	UnknownIn string
	// FailedIn names a dialect whose reader panicked.
	FailedIn string
	// EvidenceInErrors is set where this span's or record's error text repeats evidence.
	EvidenceInErrors bool
}

// StatusMessage stands for a span's status message where a key is expected. Its role is ErrorText.
const StatusMessage = "(status)"

// Sources holds attribute keys, of the span or of one of its events. An empty
// one stands for a constant or a span name. StatusMessage and LogBody stand for what is no attribute.
type Sources struct {
	Reason, Rules, Tool, AgentID, AgentName string
}
