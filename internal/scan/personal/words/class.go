// Package words reads words in place and says what each can be: a name, an ordinary word, a title, a kind of street.
//
// English words and American names come from zxcvbn's frequency lists. The rest is in lists/, where a line in
// square brackets names the classes of the words below it. Nothing is built until Load is called.
package words

// Class is a set of the things that a word can be.
type Class uint64

const (
	FirstName Class = 1 << iota
	Surname
	// Frequent is a surname that is taken for one even alone, and Product a name that alone never is.
	Frequent
	Product
	// Common is a word in everyday use, and Rare any other that is known to be a word.
	Common
	Rare
	// Wordlike is often chosen as a password, and so is a word or a name, but not a rare name.
	Wordlike
	// Never is no part of a name.
	Never
	Place
	// PlacePrefix and Organisation make a name that of a place or a firm: San Diego, Baker Ltd.
	PlacePrefix
	Organisation
	// Particle can stand in lower case inside a name: van, de.
	Particle

	// Title and Naming say that a name follows, Greeting and Closing that one is likely to, and Relation that one may.
	Title
	Naming
	Greeting
	Closing
	Relation
	// Speech is a verb that follows a person.
	Speech
	Possessive
	// Filler can stand between a cue and its value: "PIN is", "born on the".
	Filler
	Article
	Copula
	// LeadsThing is a word that a thing or a place follows, and seldom a person: "in", "die", "het".
	LeadsThing
	// Label is in the description of a field, and not in its value.
	Label

	// StreetAfter and LooseStreetAfter follow a street's name where the number comes first: 12 Elm Road, 12 Elm Vista.
	StreetAfter
	LooseStreetAfter
	// StreetBefore and LooseStreetBefore lead a street's name: Rue Cler, Via Roma.
	StreetBefore
	LooseStreetBefore
	// StreetThenNumber stands between a street's name and the number: Berliner Straße 4.
	StreetThenNumber
	// Unit is a part of a building, and Box a post office's.
	Unit
	Box
	Compass
	USState
	// Residence says that an address follows.
	Residence
	// Measure makes a quantity of the number before it.
	Measure
	// Abbreviation can have a full stop that ends no sentence.
	Abbreviation

	// SurnameEnding and the three after it are the classes of endings, which are set by Word.Ending only.
	SurnameEnding
	NounEnding
	StreetEnding
	LooseStreetEnding

	firstMonth
	// Month holds a month's number.
	Month = 15 * firstMonth

	classBits = 44
)

func classNames() map[string]Class {
	return map[string]Class{
		"first": FirstName, "surname": Surname, "frequent": Frequent, "product": Product, "common": Common, "never": Never, "place": Place, "place-prefix": PlacePrefix,
		"organisation": Organisation, "particle": Particle, "title": Title, "naming": Naming, "greeting": Greeting, "closing": Closing,
		"relation": Relation, "speech": Speech, "possessive": Possessive, "filler": Filler, "article": Article, "copula": Copula, "leads-thing": LeadsThing, "label": Label,
		"street-after": StreetAfter, "loose-street-after": LooseStreetAfter, "street-before": StreetBefore,
		"loose-street-before": LooseStreetBefore, "street-then-number": StreetThenNumber, "unit": Unit, "box": Box, "compass": Compass,
		"us-state": USState, "residence": Residence, "measure": Measure, "abbreviation": Abbreviation,
		"surname-ending": SurnameEnding, "noun-ending": NounEnding, "street-ending": StreetEnding, "loose-street-ending": LooseStreetEnding,
	}
}

const endings = SurnameEnding | NounEnding | StreetEnding | LooseStreetEnding
