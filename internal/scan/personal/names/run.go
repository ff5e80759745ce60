package names

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// look is what one word of a run says for a name. Each is a bit, so that rules can name several.
type look uint16

const (
	firstName look = 1 << iota
	// wordyFirstName is a word or a place too, as Will and Paris are, and wordySurname as Price is.
	wordyFirstName
	surname
	wordySurname
	// surnameLike is unknown, and ends as surnames do.
	surnameLike
	unknown
	rareWord
	place
	commonWord
	initial

	anyFirstName = firstName | wordyFirstName
	anySurname   = surname | wordySurname | surnameLike
	listed       = anyFirstName | anySurname
)

func lookOf(w *words.Word) look {
	isWordy := w.Is(words.Common | words.Place)
	switch {
	case w.Letters == 1:
		return initial
	case w.Is(words.FirstName) && !isWordy && !w.Is(words.Rare):
		return firstName
	case w.Is(words.FirstName):
		return wordyFirstName
	case w.Is(words.Surname) && !isWordy:
		return surname
	case w.Is(words.Surname):
		return wordySurname
	case w.Is(words.Place):
		return place
	case isWordy || w.Is(words.Month):
		return commonWord
	}
	switch ending := w.Ending(); {
	case ending&(words.NounEnding|words.StreetEnding) != 0:
		return commonWord
	case w.Is(words.Rare), w.IsPlural():
		return rareWord
	case ending&words.SurnameEnding != 0 && w.Letters <= longestUnknown+3:
		return surnameLike
	case w.Letters > longestUnknown:
		return commonWord
	default:
		return unknown
	}
}

const (
	// longestUnknown tells most names from the compound nouns of German, Dutch and Swedish.
	longestUnknown  = 13
	mostParts       = 7
	longestSyllable = 5
)

// run is the words in a row that could make one name.
type run struct {
	parts [mostParts]struct {
		look look
		end  int
	}
	count int
	// hasParticle is set for "van" or "de" after the first word, and isUpper if no word has a small letter.
	hasParticle, isUpper bool
	// hasTwoParticles is set for "van der", which little but a name has.
	hasTwoParticles bool
	// next is the word that ended the run, if a space led to it.
	next words.Word
}

func (r *run) at(i int) look {
	if i >= r.count {
		return 0
	}
	return r.parts[i].look
}

func (r *run) end() int { return r.parts[r.count-1].end }

// read takes words from a first one on. Ordinary words count only after a cue that leaves no doubt, or after an initial.
func (r *run) read(text string, w words.Word, cue Cue) {
	r.isUpper = true
	for isJoined, afterParticle := false, false; r.count < mostParts; {
		l := lookOf(&w)
		if l == initial && !isJoined && chars.OneOf(text[w.Start], "IA") && chars.ByteAt(text, w.End) != '.' && (r.count == 0 || text[w.Start] == 'I') ||
			l != initial && !r.takes(&w, l, cue, isJoined, afterParticle) || words.IsInCode(text, w.End) {
			r.next = w
			break
		}
		r.parts[r.count].look, r.parts[r.count].end = l, w.End
		r.count, r.isUpper, r.hasParticle = r.count+1, r.isUpper && w.Shape == words.Upper, r.hasParticle || afterParticle && r.count == 1
		end := w.End
		if w, isJoined, afterParticle = nextPart(text, &w, cue); !w.HasCapital() {
			// Hyun-woo.
			if r.next = w; text[end:max(end, w.Start)] == "-" && l == firstName && w.Shape == words.Lower && w.Letters <= longestSyllable && (!w.Is(words.Common) || w.Letters <= 3 && !w.Is(words.Never)) {
				r.parts[r.count-1].end, r.next = w.End, words.Word{}
			}
			break
		}
		r.hasTwoParticles = r.hasTwoParticles || afterParticle && (text[end:w.Start] == " van der " || text[end:w.Start] == " van den ")
	}
	// An initial ends a name only after a first name, and with its full stop.
	for r.count > 0 && r.at(r.count-1) == initial && (r.count == 1 || r.at(r.count-2) != firstName || chars.ByteAt(text, r.end()) != '.') {
		r.count--
	}
}

func (r *run) takes(w *words.Word, l look, cue Cue, isJoined, afterParticle bool) bool {
	switch {
	case w.Is(words.Particle) && !w.Is(words.Article) && r.count > 0 || w.Is(words.Particle) && (cue == Certain || cue > NoCue && r.count == 0 && !w.Is(words.Article|words.Filler)):
		return true
	case w.Is(words.Never) || isOrganisation(w) || w.Is(words.Title) && !w.Is(words.FirstName):
		return false
	case r.count == 0:
		return true
	case w.Is(words.StreetBefore) && !w.Is(words.FirstName|words.Surname), w.Is(words.StreetAfter|words.StreetThenNumber) && !w.Is(words.FirstName) && cue < Likely:
		return false
	case w.Shape == words.Upper && !r.isUpper && (w.Letters <= 3 || l&(listed|unknown) == 0):
		// Mark II, Anna CEO.
		return false
	case afterParticle:
		return l&(place|commonWord|rareWord) == 0 || cue == Certain || r.at(0) == firstName && l != place && !w.Is(words.Common)
	case l == commonWord:
		return isJoined || r.at(r.count-1) == initial && r.count > 1 || r.count == 1 && r.at(0) == firstName && !w.Is(words.Month) && w.Shape == words.Capitalised || cue == Certain && r.count == 1 && r.at(0)&anySurname == 0
	default:
		return true
	}
}

// isOrganisation tells SA and AB from Sá and Ab.
func isOrganisation(w *words.Word) bool {
	return w.Is(words.Organisation) && (w.Letters > 2 || w.Shape == words.Upper || w.Is(words.Common))
}

// nextPart returns the word after a part, past particles. It is joined if a hyphen or an apostrophe leads to it.
func nextPart(text string, last *words.Word, cue Cue) (w words.Word, isJoined, afterParticle bool) {
	const mostParticles = 2
	end := last.End
	if last.Letters == 1 && chars.ByteAt(text, end) == '.' {
		if end++; chars.Upper.At(text, end) {
			return words.Read(text, end), false, false
		}
	}
	for range mostParticles + 1 {
		r, next := chars.RuneAt(text, end)
		isJoined = r == '-' || r == '\'' || r == '’'
		if !isJoined && r != ' ' && r != '\u00a0' && (r != '+' || cue != Certain) {
			return words.Word{}, false, false
		}
		// "der" and "los" are particles only after another.
		if w.Read(text, next); w.Shape != words.Lower || !w.Is(words.Particle) || w.Is(words.Article) && !afterParticle && !last.Is(words.Particle) {
			break
		}
		end, afterParticle = w.End, true
	}
	return w, isJoined, afterParticle
}
