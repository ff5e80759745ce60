package detect

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/quotes"

// Kind is a Type's position in the engine's list. Where two findings cover the same text, the higher kind names it.
type Kind uint16

// Class is what a type of finding is, which decides where it counts.
type Class uint8

const (
	Secret Class = iota
	// NamedSecret is a secret that its name or frame gives away. It counts even where it looks like media.
	NamedSecret
	// Personal does not count under an identity key.
	Personal
	Media
)

// Type is what users know as a detector: a name in settings, markers and metrics.
type Type struct {
	Name  string
	Class Class
	// Finds describes it in the docs.
	Finds string
	// OptIn turns it off by default. Group is a name by which settings turn several types on or off.
	OptIn bool
	Group string
	// Canonical gives one spelling for all the ways to write a finding, after its escapes
	// are decoded. Stored pseudonyms are derived from it, so its results must never change.
	Canonical func(string) string
	// Added is set for a secret that the first release knew only by its field. So that
	// stored pseudonyms keep matching, its own are named after that field, or else "secret".
	Added bool

	// Kind is set by the engine.
	Kind Kind
}

// Finding is a range of the text that is to be replaced.
type Finding struct {
	Start, End int
	Label
	// Yields is set for a value that the first release did not know, and that can hold others, as a stored file holds
	// a password. It gives way to what is found in it, so that stored pseudonyms keep matching, and hides the rest.
	Yields bool
}

// Label says how a finding is replaced. It stands apart since Go keeps no struct of over four fields in registers.
type Label struct {
	Kind Kind
	// PseudonymKind stands in for Kind where the replacement is a pseudonym.
	PseudonymKind Kind
	// Added is set until a type that the first release had is found at the same place.
	Added bool
	// NumberDepth is 0, unless the range is a JSON number and so needs quotes
	// once replaced: then it is 1 in the outermost JSON, 2 in JSON inside that, and so on.
	NumberDepth uint8
}

// Quote returns what must stand on both sides of the finding's replacement.
func (f Finding) Quote() string {
	if f.NumberDepth == 0 {
		return ""
	}
	return quotes.Escaped[len(quotes.Escaped)-1<<(f.NumberDepth-1):]
}

// Over returns the finding with another range.
func (f Finding) Over(start, end int) Finding {
	f.Start, f.End = start, end
	return f
}
