package lexicon

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"

// Field is what the name of an attribute or a map entry says about its value.
type Field struct {
	Meaning Meaning
	Cues    Cue
}

// FieldNamed reads a name.
func (l *Lexicon) FieldNamed(name string) Field {
	name = name[max(0, len(name)-LongestName):]
	field := Field{Meaning: l.MeaningOf(name), Cues: l.CuesBefore(name, len(name), 0).Cues}
	if chars.ContainsFold(name, "image") {
		field.Cues |= Image
	}
	return field
}

// IsSecret reports whether the name announces a secret.
func (f Field) IsSecret() bool { return f.Meaning.IsSecret() }

// AsImage returns the field for the data in a message part that says it is an image.
func (f Field) AsImage() Field {
	f.Cues |= Image
	return f
}
