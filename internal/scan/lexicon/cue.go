package lexicon

import "fmt"

// Cue is what a nearby word says about a number.
type Cue uint16

const (
	Phone Cue = 1 << iota
	Card
	SSN
	// Reference marks an order, a part or a version, whatever its layout.
	Reference
	Image
	// Measure marks a field that holds an id, a size, a count or a time.
	Measure
)

// Part is the part that a word can play before a number.
type Part uint8

const (
	phoneNoun Part = iota + 1
	// phoneVerb needs a number that is written as people write phone numbers.
	phoneVerb
	// contactVerb needs a preposition too: "reach me at", but not "reached 12 345 678".
	contactVerb
	// lineLabel names a phone only as a label: "Office: ...".
	lineLabel
	cardNoun
	ssnNoun
	referenceNoun
	preposition
	filler
)

// Nearby is the result of reading the words before a number.
type Nearby struct {
	Cues Cue
	// Verb is set when only a verb speaks of a phone.
	Verb bool
}

type spelledCue struct {
	spelling string
	cue      Cue
}

// addCueInOtherScript takes a noun, which then counts anywhere shortly before a number.
func (l *Lexicon) addCueInOtherScript(word, escaped string, part Part) error {
	const longestEscaped = 3 * len(`\u0000`)
	cue := map[Part]Cue{phoneNoun: Phone, cardNoun: Card, ssnNoun: SSN}[part]
	if cue == 0 {
		return fmt.Errorf("the cue %q is not in ASCII, so it must be a noun", word)
	}
	l.otherScripts = append(l.otherScripts, spelledCue{word, cue}, spelledCue{escaped[max(0, len(escaped)-longestEscaped):], cue})
	return nil
}
