// Package detect is what stands between the engine and the detectors and decoders that it calls.
package detect

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// Detector reads the text around the candidates that its trigger asks for.
type Detector struct {
	Trigger Trigger
	// Confirm reports what it finds through the cursor. It is called once a candidate, never once a byte.
	Confirm func(c *Cursor, at int)
	// Reach is how much text past the candidate Confirm is shown at first. 0 stands for UsualReach.
	// If a finding, or the position to resume at, comes near the end of that, the call is made again with more.
	Reach int
	// Needs names opt-in types. If there are any and all are off, the detector costs nothing.
	Needs []*Type
}

// Decoder turns a part of the text into what it stands for, which is then scanned in its turn.
type Decoder struct {
	Trigger Trigger
	// Locate names the parts to decode, with the cursor's Decode or DecodeLines. It is shown all of the text.
	Locate func(c *Cursor, at int)
	// Decode appends a text shorter than raw, or else nothing. It is called again, with offsets to fill, if that has a finding.
	Decode func(dst []byte, raw string, back *Offsets) []byte
	// Added is as in Type, for whatever is found behind the decoder.
	Added bool
}

const (
	UsualReach = 1024
	// WholeText is the reach of a detector that resumes past all that it has read.
	WholeText = 1 << 30
)

// Trigger says which candidates a detector or decoder is called for.
type Trigger struct {
	Shape Shape
	// After, Starts and Shortest say what stands before a run's first word, what that starts with, and how long the run is.
	// Each may be left out. They spare the detector most other runs, but not all.
	After, Starts []string
	Shortest      int
	// Literals give the position of their first byte, Unless it is dismissed.
	Literals []kernel.Literal
	Unless   *Dismissal
	// Meanings give the start of a value whose field has one of them, which the cursor's Value describes.
	Meanings []lexicon.Meaning
}

// Dismissal is the quick way out for a literal that is a common word. Detectors that share one share its cost.
// The kernel may also pass over such a literal, where only plain words follow in its sentence.
type Dismissal struct {
	// Holds is shown all of the text, so it must bound what it reads.
	Holds func(text string, at int) bool
}

// On triggers at literals.
func On(literals ...kernel.Literal) Trigger { return Trigger{Literals: literals} }

// Shape is a set of the kinds of candidate that need no word.
type Shape uint8

const (
	// Run gives the start of a long run of key characters, which the cursor's Run describes.
	Run Shape = 1 << iota
	// PlainRun adds to Run those that are short and have no capital, nor a digit but in a last part, as most names and paths are.
	PlainRun
	// Number gives one of seven or more digits that stand close together.
	Number
	// Separator gives one of : = > ( |, or the letter after a comma, if what stands before may be a name in the lexicon.
	Separator
	// Start gives position 0 of every text.
	Start
)
