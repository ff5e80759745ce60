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
}

// Sources holds attribute keys, of the span or of one of its events. An empty
// one stands for a constant, a span name or a status message.
type Sources struct {
	Reason, Rules, Tool, AgentID, AgentName string
}
