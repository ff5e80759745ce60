package detect

import (
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/learnt"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// Mode adapts one search to the place that the text came from.
type Mode struct {
	// Field is what the name of the attribute or map entry says about its value.
	Field lexicon.Field
	// SecretsOnly leaves personal data and users' patterns out.
	SecretsOnly bool
	// MaxImage is the length above which a base64 image is a finding.
	MaxImage int
}

// Settings are what the user chose, compiled. They are shared between goroutines.
type Settings struct {
	Lexicon *lexicon.Lexicon
	Filter  *kernel.Filter
	// Enabled is indexed by kind.
	Enabled []bool
	// Allows, unless it is nil, reports whether a finding is exempt.
	Allows func(finding string) bool
	// Judges holds the detector that each meaning triggers.
	Judges [lexicon.MeaningCount]func(c *Cursor, at int)
	// AnySecret names the pseudonyms of added types.
	AnySecret Kind
}

// Cursor is a detector's view of the text at hand, and takes what it finds.
type Cursor struct {
	// Text starts where the whole text does, and ends at the detector's reach.
	Text string
	Mode
	*Settings
	// Layer counts the decodings between the caller's text and this one.
	Layer int
	Run   KeyRun
	Value Value

	Call
	memory

	Found []Finding
	// Opaque holds media, in order. Inside it nothing is a candidate.
	Opaque []chars.Range
	// Parts holds, for each decoder and in order, what it is to decode. HasParts is set if there is any.
	Parts    [][]chars.Range
	HasParts bool
	// Buffers are for a detector that decodes on its own, one for each layer.
	Buffers [chars.DeepestLayer][]byte
	// Learnt holds the values of personal fields. It is nil until there has been one.
	Learnt *learnt.Set
}

// KeyRun is a long run of letters, digits and -_+/.
type KeyRun struct {
	chars.Range
	// Word is the start of its first word, past the end of an escape or a colour code.
	Word    int
	IsPlain bool
}

// Value is what follows a field's name.
type Value struct {
	chars.Range
	Meaning lexicon.Meaning
	// Name is the field's name. It is empty if that stands outside the text.
	Name chars.Range
	// IsOpen is set if nothing shows where the value ends, so that the range is the rest of its line.
	IsOpen bool
	// IsWeak is set if the syntax only hints at a value, as a table or a sentence does. The value must then look the part.
	IsWeak bool
	// WasReleased is set if the first release knew both the name and the syntax. See Finding.Yields.
	WasReleased bool
}

// Offer has a value judged by the detector that its meaning triggers.
func (c *Cursor) Offer(value Value) {
	if judge := c.Judges[value.Meaning]; judge != nil {
		count, resume := len(c.Found), c.Resume
		// Field by field, since a copy of the whole would wait for its parts to reach memory.
		c.Value.Range, c.Value.Name = value.Range, value.Name
		c.Value.Meaning, c.Value.IsOpen, c.Value.IsWeak = value.Meaning, value.IsOpen, value.IsWeak
		judge(c, value.Start)
		if len(c.Found) > count && !value.WasReleased && value.Meaning.IsSecret() {
			// A password is one value, whatever it seems to hold.
			f := &c.Found[count]
			f.Added, f.Yields, c.Resume = true, value.Meaning != lexicon.Password, resume
		}
	}
}

// Wants reports whether findings of a type count in this text.
func (c *Cursor) Wants(t *Type) bool {
	return c.Enabled[t.Kind] && (!c.SecretsOnly || t.Class != Personal)
}

// Report records a finding, and returns false if the settings exempt it.
func (c *Cursor) Report(t *Type, start, end int) bool {
	c.Furthest = max(c.Furthest, end)
	if start >= end || !c.Wants(t) || c.Allows != nil && t.Class != Media && c.Allows(c.Text[start:end]) {
		return false
	}
	f := Finding{Start: start, End: end, Label: Label{Kind: t.Kind, PseudonymKind: t.Kind}}
	if t.Added {
		f.Added, f.PseudonymKind = true, c.AnySecret
	}
	c.Add(f)
	return true
}

// Add records a finding, whatever the settings.
func (c *Cursor) Add(f Finding) {
	// Room is made for a text that goes on as it began, since append's
	// small steps would leave five times a huge slice behind as garbage.
	if count := len(c.Found); count == cap(c.Found) && count >= ManyFindings {
		spacing := max(ShortestFinding, f.End/count)
		c.Found = slices.Grow(c.Found, max(count/2, min(8*count, (len(c.Text)-f.End)/spacing)+ManyFindings))
	}
	c.Found = append(c.Found, f)
}

const (
	// ShortestFinding is the length of a@b.co, or of pwd=12.
	ShortestFinding = 6
	// ManyFindings is more than a cursor keeps room for between texts.
	ManyFindings = 4096
)
