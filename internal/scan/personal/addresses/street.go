// Package addresses recognises a street address by its shape, in the orders that countries write one.
package addresses

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// Address is a street and number, with the flat and town up to any postal code. End is 0 if there is no address.
type Address struct {
	chars.Range
	PostalCode chars.Range
	// NeedsCue is set where the shape alone could be something else.
	NeedsCue bool
	// HasKind is set where a word such as Road or -straße shows it to be a street.
	HasKind bool
}

// confidence is what a street's shape alone says.
type confidence uint8

const (
	none confidence = iota
	// possible needs a cue before it, or a flat or a postal code after it.
	possible
	certain
)

const (
	mostStreetWords = 6
	anyStreetBefore = words.StreetBefore | words.LooseStreetBefore
	anyStreetEnding = words.StreetEnding | words.LooseStreetEnding
)

// isWrittenAsStreet tells "Via Roma", "VIA ROMA", "in via Roma" and "pl. Nowy" from "via Zoom" and "VIA Labs".
func isWrittenAsStreet(text string, kind *words.Word, nameEnd int) bool {
	if kind.Shape == words.Lower {
		return strings.HasSuffix(text[:kind.Start], " in ") && !kind.Is(words.StreetAfter) || kind.Is(words.Abbreviation) && chars.ByteAt(text, kind.End) == '.' && !strings.HasSuffix(text[:kind.Start], "et ") ||
			kind.Letters == 1 && chars.ByteAt(text, kind.End) == '/'
	}
	return kind.Shape != words.Upper || kind.Letters == 1 || !chars.Lower.At(text, nameEnd-1)
}

// nameAfterType returns the end of "de la Paix" after "rue", or 0.
func nameAfterType(text string, kind *words.Word) (end int, hasCapital bool) {
	w := wordAfter(text, kind)
	for count := range mostStreetWords + 1 {
		switch {
		case w.Is(words.Unit) && count > 0 && unitEnd(text, w.Start) > 0:
			return end, hasCapital
		case w.Is(words.Particle) || w.Letters == 1 && chars.OneOf(chars.ByteAt(text, w.End), ".'"):
		case w.HasCapital() && (count == 0 || !w.Is(words.Never) || end == 0 || w.Shape == words.Capitalised && w.Letters > 3) && (kind.Is(words.StreetBefore) || !w.Is(words.Never)):
			end, hasCapital = w.End, true
		case w.Shape == words.Lower && !hasCapital && count <= 3 && kind.Is(words.StreetBefore) && !w.Is(words.Never|words.Common):
			end = w.End
		default:
			return end, hasCapital
		}
		w = wordAfter(text, &w)
	}
	return end, hasCapital
}

// wordAfter returns the next word of a street's name, or an empty one.
func wordAfter(text string, w *words.Word) words.Word {
	i := w.End
	if c := chars.ByteAt(text, i); c == '.' && (w.Letters == 1 || w.Is(words.Abbreviation)) || c == '/' && w.Is(anyStreetBefore) {
		if i = chars.Dot.End(text[:min(len(text), i+2)], i+1); chars.Letters.At(text, i) {
			return words.Read(text, i)
		}
	}
	r, next := chars.RuneAt(text, i)
	if r != ' ' && r != '-' && r != '\'' && r != '’' {
		return words.Word{Start: len(text), End: len(text)}
	}
	if w.Letters > 1 && r == '\'' && chars.HasPrefixFold(text[next:], "s ") {
		next += len("s ")
	}
	return words.Read(text, next)
}
