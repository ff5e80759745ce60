package policy

import (
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// Subject is what a policy needs to know of the span, log record, data point or resource at hand.
type Subject struct {
	Attrs pcommon.Map
	// Dialects include those that its events show to be present.
	Dialects dialect.Set
	// Event names the log record, or the span event at hand.
	Event string
	// Traits are those of all its keys.
	Traits Traits
	// HasVerdict is set where a SIEM event may be made of the subject.
	HasVerdict bool
	// ErrorsQuoteEvidence has its error text follow the settings for evidence.
	ErrorsQuoteEvidence bool

	// kind is looked up only for the options that need it.
	kind    dialect.Kind
	hasKind bool
}

// Traits are what a key says of the subject that holds it, a bit each, so that one pass gathers them.
type Traits uint8

// The traits.
const (
	// AI is a gen_ai.* key, or any key of a known emitter.
	AI Traits = 1 << iota
	// DroppedText is content that an entry of masking.keys drops.
	DroppedText
	// StreamPiece is an indexed key that holds a piece of a stream.
	StreamPiece
	// ErrorText is the text of an error, on some emitter's spans at least.
	ErrorText
)

// ConcernsModel reports whether the subject comes from a model call, an agent or a guardrail.
func (s *Subject) ConcernsModel() bool { return s.Traits&AI != 0 || !s.Dialects.IsEmpty() }

func (s *Subject) kindIn(index *dialect.Index) dialect.Kind {
	if !s.hasKind {
		s.kind, s.hasKind = index.KindOf(s.Attrs), true
	}
	return s.kind
}
