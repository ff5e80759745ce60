// Package names decides whether words in prose are a person's name, by the lists that know them and by what stands around them.
package names

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// Cue is how firmly the text before a word says that a name follows.
type Cue uint8

const (
	NoCue Cue = iota
	// Possible follows "passenger" or "signed by", Likely a greeting, and Certain a title or "my name is".
	Possible
	Likely
	Certain
)

// CueOf reads the word before a name, and the marks between them.
func CueOf(text string, before *words.Word, gap words.Gap) Cue {
	switch marks := gap &^ (words.Space | words.Ornament); {
	case before.Is(words.Title) && (marks == 0 || marks == words.Stop && before.Is(words.Abbreviation)):
		if before.Is(words.Abbreviation) && before.Shape == words.Capitalised {
			return Certain
		}
		if before.Shape == words.Capitalised || before.Shape == words.Lower && !before.Is(words.Common) {
			return Likely
		}
		return Possible
	case before.Is(words.Naming) && marks == 0:
		return Certain
	case before.Is(words.Greeting) && marks&^words.Comma == 0, before.Is(words.Closing) && marks&^(words.Comma|words.Break|words.Stop) == 0 && marks&^words.Stop != 0:
		return Likely
	case before.Is(words.Relation) && marks&^(words.Comma|words.Colon) == 0:
		return Possible
	case marks == words.Comma && text[before.Start:before.End] == "I":
		return Possible
	case marks == 0 && before.Letters <= 2 && isIntroduction(text[:before.End]):
		return Possible
	default:
		return NoCue
	}
}

func isIntroduction(text string) bool {
	return chars.HasSuffixFold(text, "i'm") || chars.HasSuffixFold(text, "i’m") || chars.HasSuffixFold(text, `i\u2019m`) || chars.HasSuffixFold(text, "i am") ||
		chars.HasSuffixFold(text, "this is") || chars.HasSuffixFold(text, "call me")
}

// MayStart is a quick test of whether a word can start a name without a cue.
func MayStart(text string, w *words.Word) bool {
	isListed, isWordy := w.Is(words.FirstName|words.Surname), w.Is(words.Common|words.Place)
	if isListed && !isWordy && w.Shape != words.Upper || w.Letters == 1 {
		return true
	}
	return (isListed || !isWordy) && chars.OneOf(chars.ByteAt(text, w.End), " -/*^,") && !chars.Digits.At(text, w.End+1)
}

// End returns the end of the name that starts with a word, or 0. Where there is none, skip is the end of
// the words that belong to something else, such as a firm.
func End(text string, first *words.Word, cue Cue) (end, skip int) {
	if end := reversedEnd(text, first); end > 0 {
		return end, end
	}
	var r run
	if cue == NoCue && first.Shape == words.Capitalised && !first.Is(words.Closing|words.Greeting) && standsAlone(text, first.End) {
		if l := lookOf(first); r.takes(first, l, cue, false, false) && isNameAlone(text, first, l, cue) {
			return first.End, first.End
		}
		return 0, first.End
	}
	r.read(text, *first, cue)
	switch {
	case r.count == 0:
		return 0, first.End
	case cue < Certain && namesAnotherThing(text, &r), cue == NoCue && r.count > 1 && first.Is(words.PlacePrefix):
		return 0, r.end()
	case cue == NoCue && isFollowedAsPerson(text, &r):
		cue = Possible
	}
	if !r.isName(text, first, cue) {
		return 0, first.End
	}
	return r.end(), r.end()
}

// standsAlone is a quick test of whether nothing that follows a word can go on with a name, or say anything about one.
func standsAlone(text string, end int) bool {
	var spare words.Window
	switch w := words.WindowAt(text, end, &spare); w.Byte(0) {
	case ' ', '\'':
		return chars.Lower.Has(w.Byte(1)) && !w.MayBe(words.FollowsName, 1)
	case '\\':
		return w.Byte(1) == '"' || w.Byte(1) == 'n'
	case '.':
		return !chars.Lower.Has(w.Byte(1))
	default:
		return chars.OneOf(w.Byte(0), `"?!:)`)
	}
}

// reversedEnd reads SMITH/JOHN, as tickets and records of fixed layout write a name, and returns 0 for anything else.
func reversedEnd(text string, last *words.Word) int {
	if last.Shape != words.Upper || last.Letters <= 3 || !last.Is(words.Surname) || !chars.OneOf(chars.ByteAt(text, last.End), "/*^,") {
		return 0
	}
	if w := words.Read(text, chars.Blank.End(text[:min(len(text), last.End+2)], last.End+1)); w.Shape == words.Upper && w.Letters > 2 && lookOf(&w) == firstName {
		return w.End
	}
	return 0
}

const nameLike = listed | unknown

func (r *run) isName(text string, first *words.Word, cue Cue) bool {
	a := r.at(0)
	switch {
	case cue == Certain:
		return true
	case first.Is(words.Closing|words.Greeting) && (first.Is(words.Common) || r.at(1) == firstName && a != firstName), first.Shape == words.Upper && a != initial && (a != firstName || first.Letters <= 3) && !r.isUpper:
		return false
	case r.count == 1:
		return isNameAlone(text, first, a, cue)
	case first.Is(words.Particle) && cue > NoCue && a != initial && !first.Is(words.FirstName):
		return r.at(r.count-1)&nameLike != 0
	case a == initial:
		last := r.at(r.count - 1)
		return last&(surname|surnameLike|firstName) != 0 && !r.isUpper || cue > NoCue && last&nameLike != 0
	case r.isUpper && cue < Likely:
		return a&firstName != 0 && first.Letters > 2 && r.at(1)&(firstName|surname|surnameLike|initial) != 0 || cue > NoCue && a&(firstName|surname) != 0 && r.at(1)&nameLike != 0
	case isNameAlone(text, first, a, cue) && (cue != Possible || a == firstName):
		return true
	default:
		return r.isFullName(text, first, cue)
	}
}

func isNameAlone(text string, w *words.Word, l look, cue Cue) bool {
	switch {
	case w.Is(words.Product), w.Is(words.Month) && (followsNumber(text, w.Start) || chars.Digits.At(text, w.End+1)):
		return false
	case w.Shape == words.Upper:
		return cue == Likely && l == firstName && w.Letters > 3
	case cue == Likely:
		return l&nameLike != 0
	case cue == Possible:
		return l&(firstName|surname|surnameLike) != 0 || l == wordyFirstName && !w.Is(words.Place|words.Month)
	default:
		return l == firstName || l == surname && w.Is(words.Frequent) && chars.ByteAt(text, w.Start-1) == ' '
	}
}

// isFullName decides on words of which the first is no sure first name.
func (r *run) isFullName(text string, first *words.Word, cue Cue) bool {
	a, b, c := r.at(0), r.at(1), r.at(2)
	if b == initial && c == initial {
		c = r.at(3)
	}
	switch {
	case b == initial:
		return a&nameLike != 0 && c&(nameLike|rareWord) != 0 || cue > NoCue && c != 0 || a == rareWord && c&listed != 0
	case cue > NoCue, r.hasTwoParticles:
		return a&(nameLike|rareWord) != 0 && b&nameLike != 0 || a&nameLike != 0 && b == rareWord
	case a == wordyFirstName:
		return b&(firstName|surname|surnameLike) != 0 ||
			!chars.Digits.At(text, r.end()+1) && !followsNumber(text, first.Start) &&
				(b == unknown && !r.hasParticle || b&(wordySurname|wordyFirstName) != 0 && !first.Is(words.Place|words.Month))
	case a&(unknown|surname|surnameLike) != 0 && (b == surname || b == surnameLike && !r.hasParticle || b == firstName && (a != unknown || r.count > 2 && !r.hasParticle)):
		return !first.Is(words.Wordlike) || followsPlainWord(text, first.Start)
	case a == rareWord:
		return !r.hasParticle && (b == surnameLike || b == surname && followsPlainWord(text, first.Start))
	default:
		// Inside a sentence, two capitalised words that are in no dictionary are a name more often than not.
		return a&(unknown|surname|surnameLike) != 0 && b&(unknown|wordySurname|firstName) != 0 && !r.hasParticle && !first.Is(words.Wordlike) &&
			first.Letters > 2 && text[first.End] == ' ' && !r.next.HasCapital() && followsPlainWord(text, first.Start)
	}
}

// followsPlainWord reports whether a word in lower case leads to a position, and is no article or word of place.
func followsPlainWord(text string, i int) bool {
	before, gap := words.Before(text, i)
	if gap != words.Space || before.Shape != words.Lower || before.Is(words.Article|words.Possessive|words.LeadsThing) {
		return false
	}
	// In German, where all nouns have a capital, an adjective shows that one follows.
	return before.Is(words.Common|words.Rare) || !strings.Contains(text[before.End-min(2, before.End-before.Start):before.End], "e")
}

// namesAnotherThing recognises Baker Ltd, Kennedy Airport, Victoria Street, and "Baker, Wong and Partners".
func namesAnotherThing(text string, r *run) bool {
	const things = words.Organisation | words.StreetAfter | words.StreetThenNumber
	if r.next.HasCapital() || r.next.Shape == words.Mixed {
		return r.next.Is(things) && (!r.next.Is(words.Organisation) || isOrganisation(&r.next))
	}
	switch rest := text[r.end():]; {
	case len(rest) < len(", A"):
		return false
	case rest[:2] == ", ":
		w := words.Read(rest, 2)
		return w.Is(words.Organisation) && w.Is(words.Abbreviation) && w.Shape != words.Lower
	default:
		return rest[:3] == " & " && r.at(0) != firstName || rest[:3] == " S." && chars.OneOf(chars.ByteAt(rest, 3), "ALpr")
	}
}

// isFollowedAsPerson recognises "X said", "X, born" and "X <x@example.org>".
func isFollowedAsPerson(text string, r *run) bool {
	if r.next.Shape != words.NoWord {
		return r.next.Shape == words.Lower && r.next.Is(words.Speech)
	}
	rest := text[r.end():]
	if len(rest) < len(" (a@b") || r.count < 2 {
		return false
	}
	switch rest[:2] {
	case ", ", " (", " <":
		w := words.Read(rest, 2)
		return w.Is(words.Speech|words.Residence) || chars.ByteAt(rest, chars.Name.End(rest[:min(len(rest), longestMailbox)], 2)) == '@'
	default:
		return false
	}
}

const longestMailbox = 64

// LowerCaseEnd returns the end of a name without capitals, or 0. It is for places where a name is certain to stand.
func LowerCaseEnd(text string, start int) (end int) {
	const mostWords = 3
	for at, count := start, 0; count < mostWords; count++ {
		w := words.Read(text, at)
		l := lookOf(&w)
		if w.Shape != words.Lower || w.Is(words.Never) || words.IsInCode(text, w.End) || l&(listed|unknown) == 0 || count > 0 && l == wordyFirstName {
			break
		}
		if end, at = w.End, w.End+1; !chars.OneOf(chars.ByteAt(text, end), " -+") {
			break
		}
	}
	return end
}

// followsNumber recognises a day or a house's number before a word. The last group of a card or a phone is neither.
func followsNumber(text string, word int) bool {
	const longest = 5
	if !chars.Digits.At(text, word-2) || chars.OneOf(text[word-1], "\t\n") {
		return false
	}
	start := chars.Digits.Start(text, word-1, max(0, word-1-longest))
	return !chars.Digits.At(text, start-1) && (!chars.Digits.At(text, start-2) || word-1-start <= 2)
}
