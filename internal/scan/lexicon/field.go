package lexicon

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"

// Field is what the name of an attribute or a map entry says about its value.
type Field struct {
	Meaning Meaning
	Cues    Cue
	// From is where the value starts, in an argument such as -pvalue.
	From uint16
	// WasReleased is as in detect.Value.
	WasReleased bool
}

// FieldNamed reads a name.
func (l *Lexicon) FieldNamed(name string) Field {
	name = name[max(0, len(name)-LongestName):]
	field := Field{Meaning: l.MeaningOf(name), Cues: l.CuesBefore(name, len(name), 0).Cues}
	field.WasReleased = field.IsSecret() && WasReleased(name)
	if chars.ContainsFold(name, "image") {
		field.Cues |= Image
	}
	if IsMeasure(name) {
		field.Cues |= Measure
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

// NamesValue reports whether the name can make a finding of a number.
func (f Field) NamesValue() bool { return f.Meaning != Nothing || f.Cues&(Phone|Card|SSN) != 0 }

// Inside returns the field of a map's entry, given the map's own. What a secret's
// name says of a map holds for its entries, unless they only describe the secret.
func (f Field) Inside(key string) Field {
	entry := Standard.FieldNamed(key)
	entry.Meaning = entry.Meaning.under(f.Meaning, key)
	if !entry.IsSecret() && f.IsSecret() {
		meaning, isSure := Inherited(f.Meaning, key)
		if entry.Meaning = meaning; meaning != Nothing && !isSure {
			entry.Meaning = LikelySecret
		}
	}
	return entry
}

var descriptiveWords = chars.NewWordSet(`type kind description title label hint help placeholder format pattern example examples required
	name names key keys id ids ref from path file url uri arn env source provider store engine version algorithm alg method mode scheme
	encoding length min max policy expires expiry expiration at ttl date time created updated changed enabled status state scope scopes
	user username login email host port region namespace domain issuer audience owner message error reason items enum properties
	fingerprint integrity resolved license profile project tenant role`)

var valueWords = chars.NewWordSet("value val current new old previous raw computed plain plaintext hash encrypted s")

// Inherited returns the meaning of an entry in a map whose name is a secret's, and whether that holds however the value looks.
func Inherited(outer Meaning, key string) (meaning Meaning, isSure bool) {
	if _, word := chars.LastWord(key); descriptiveWords.Has(word) && outer != Cookie || cookieAttributes.Has(key) {
		return Nothing, false
	}
	return outer, outer == Cookie || valueWords.Has(key)
}

var cookieAttributes = chars.NewWordSet("name type description domain path expires maxage max-age samesite secure httponly forward")
