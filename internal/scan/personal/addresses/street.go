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

// AtNumber reads an address that starts with its number: 12 Elm Road, 12 rue Cler.
func AtNumber(text string, start int) Address {
	end := houseNumberEnd(text, start)
	if end == 0 {
		return Address{}
	}
	if chars.ByteAt(text, end) == ',' {
		end++
	}
	if chars.ByteAt(text, end) != ' ' {
		return Address{}
	}
	first := words.Read(text, end+1)
	if first.Shape == words.Lower && first.Letters == 3 && (text[first.Start:first.End] == "bis" || text[first.Start:first.End] == "ter") {
		first = wordAfter(text, &first)
	}
	if first.Shape == words.Lower && first.Is(words.Never|words.Measure) && !first.Is(anyStreetBefore|words.Compass) {
		return Address{}
	}
	streetEnd, sure := streetAfterNumber(text, text[start:end], first)
	return complete(text, start, streetEnd, sure)
}

func streetAfterNumber(text, number string, first words.Word) (int, confidence) {
	if first.Shape == words.NoWord {
		// 350 5th Avenue.
		end := ordinalEnd(text, first.Start)
		if end == 0 {
			return 0, none
		}
		first = words.Word{Start: first.Start, End: end, Shape: words.Capitalised, Letters: 3}
	}
	if end, sure := typeLast(text, number, first); sure == certain {
		return end, sure
	} else if first.Is(anyStreetBefore) {
		if nameEnd, _ := nameAfterType(text, &first); nameEnd > 0 {
			if first.Is(words.StreetBefore) || isWrittenAsStreet(text, &first, nameEnd) && !isYear(number) {
				return max(nameEnd, numberAfter(text, nameEnd)), certain
			}
			return max(nameEnd, numberAfter(text, nameEnd)), possible
		}
	} else if numberEnd, named := nameThenNumber(text, first); named > sure || named == sure && numberEnd > end {
		return numberEnd, named
	} else {
		return end, sure
	}
	return 0, none
}

// typeLast reads "Elm Road", "North Elm Rd NW" and "Elmstraße" after a number.
func typeLast(text, number string, w words.Word) (end int, sure confidence) {
	isLower, hasName, allNames := w.Shape == words.Lower, false, true
	startsWithName := w.Is(words.FirstName|words.Surname) && !w.Is(words.Common|words.Place)
	if !isLower && !w.HasCapital() {
		return 0, none
	}
	for count := 0; count < mostStreetWords && (w.Shape == words.Lower) == isLower && w.Shape != words.NoWord; count++ {
		switch {
		case count > 0 && w.Is(words.StreetAfter) && (!isLower && (count <= 3 || hasName) || count <= 2 && (hasName || len(number) >= 3 && !w.Is(words.Measure))):
			end, sure = w.End, certain
		case count > 0 && w.Is(words.LooseStreetAfter) && allNames && (!isLower || hasName) &&
			(len(number) >= 3 && !isYear(number) || !isLower && (startsWithName && len(number) > 1 || hasName && !isYear(number) && chars.ByteAt(text, w.End) != ' ')):
			end, sure = w.End, certain
		case sure == certain && w.Is(words.Compass) && !isLower:
			return w.End, sure
		case sure == certain:
			return end, sure
		case !w.Is(words.Common) && w.Ending()&words.StreetEnding != 0:
			return max(w.End, numberAfter(text, w.End)), certain
		case !w.Is(words.Common|words.Rare) && w.Ending()&words.LooseStreetEnding != 0 && !isYear(number) && len(number) >= 2 && w.Class == 0 && count == 0 && !isLower:
			if chars.ByteAt(text, w.End) != ' ' {
				return w.End, certain
			}
			end, sure = w.End, possible
		case w.Is(words.Unit) && count > 0, (w.Is(words.Measure) || w.Is(words.Month) && count == 0) && !w.Is(words.Compass|words.FirstName) && w.Letters > 1, isLower && (count >= 2 || w.Is(words.Never) && !w.Is(words.Compass)):
			return end, sure
		case !isLower && (count > 0 || !w.Is(words.Never) && len(number) > 1):
			end, sure = w.End, possible
		}
		isName := w.Is(words.FirstName|words.Surname) || !w.Is(words.Common|words.Never|words.Rare) && !isLower || isLower && len(number) > 1 && !w.Is(words.Common|words.Wordlike) && w.Ending() == 0 && w.Letters > 3
		hasName, allNames = hasName || isName && !w.Is(words.Common), allNames && (isName || !isLower && len(number) >= 3 && !w.Is(words.Never))
		if sure == certain && chars.ByteAt(text, w.End) != ' ' {
			break
		}
		next := wordAfter(text, &w)
		if next.Shape == words.NoWord && w.Is(words.Compass) {
			if ordinal := ordinalEnd(text, next.Start); ordinal > 0 {
				next = words.Word{Start: next.Start, End: ordinal, Shape: w.Shape, Letters: 3}
			}
		}
		w = next
	}
	return end, sure
}

// AtWord reads an address that starts with a word: Via Roma 12, Ringstraße 4, PO Box 12.
func AtWord(text string, first words.Word) Address {
	if first.Is(words.Box) {
		if end := boxEnd(text, first); end > 0 {
			return complete(text, first.Start, end, certain)
		}
	}
	if first.Is(anyStreetBefore) {
		nameEnd, hasCapital := nameAfterType(text, &first)
		end := numberAfter(text, nameEnd)
		switch {
		case nameEnd == 0:
		case end > 0 && hasCapital && (first.Is(words.StreetBefore) || isWrittenAsStreet(text, &first, nameEnd) && !isYear(text[end-min(end, 4):end])):
			return complete(text, first.Start, end, certain)
		case end > 0 || first.Is(words.StreetBefore):
			return complete(text, first.Start, max(end, nameEnd), possible)
		}
	}
	if first.Is(words.Unit) {
		// Flat 2, 14 Elm Road.
		if end := unitEnd(text, first.Start); end > 0 {
			if gap, next := words.GapAt(text, end); gap&^(words.Space|words.Comma) == 0 && chars.Digits.At(text, next) {
				a := AtNumber(text, next)
				a.Start, a.NeedsCue = first.Start, a.NeedsCue && !first.Is(words.Residence)
				return a
			}
			// Flat 2, Elm Court.
			if gap, next := words.GapAt(text, end); gap&^partGap == 0 && gap != words.Space && chars.Upper.At(text, next) {
				if streetEnd, sure := typeLast(text, "100", words.Read(text, next)); sure == certain {
					return complete(text, first.Start, streetEnd, sure)
				}
			}
		}
		return Address{}
	}
	end, sure := nameThenNumber(text, first)
	return complete(text, first.Start, end, sure)
}

// BeforeNumber reads an address whose street stands before the number at a position.
func BeforeNumber(text string, number int) Address {
	const inName = words.Particle | anyStreetBefore | words.StreetThenNumber | words.Box | words.Unit
	var starts [mostStreetWords + 2]words.Word
	count, at := 0, number
	for ; count < len(starts); count++ {
		at = chars.Slash.Start(text, (chars.Blank|chars.Dot).Start(text, at, max(0, at-2)), max(0, at-3))
		w, gap := words.Before(text, at)
		isNumberSign := count == 0 && w.Letters <= 2 && chars.ByteAt(text, w.Start)|0x20 == 'n'
		if w.Shape == words.NoWord || gap&^(words.Space|words.Dash|words.Ornament) != 0 && (count > 1 || gap&^(words.Space|words.Comma|words.Ornament) != 0) ||
			!w.HasCapital() && !w.Is(inName) && !isNumberSign && (count > 0 || w.Is(words.Common)) || w.Is(words.Month|words.Never) && count == 0 && !w.Is(inName|words.FirstName) && !isNumberSign {
			break
		}
		starts[count], at = w, w.Start
	}
	// A kind of street that leads the name shows where it starts. Otherwise the name is kept short.
	for i := count - 1; i >= 0; i-- {
		if w := starts[i]; w.Is(anyStreetBefore|words.Box) || i == 0 && w.Is(words.Unit) {
			if a := AtWord(text, w); a.End > number && (i > 0 || !a.NeedsCue) {
				return a
			}
		}
	}
	first := 0
	for first+1 < count && (chars.ByteAt(text, starts[first].Start-1) == '-' ||
		first < 2 && starts[first+1].HasCapital() && starts[first].Ending()&words.StreetEnding == 0 && !starts[first+1].Is(words.Never) && chars.ByteAt(text, starts[first+1].End) == ' ' ||
		first == 0 && starts[0].Is(words.StreetThenNumber)) {
		first++
	}
	if count == 0 {
		return Address{}
	}
	end, sure := nameThenNumber(text, starts[first])
	return complete(text, starts[first].Start, end, sure)
}

// nameThenNumber reads "Ringstraße 4", "Karl-Marx-Allee 4", "Berliner Str. 4" and, with less confidence, "Am Markt 4".
func nameThenNumber(text string, w words.Word) (int, confidence) {
	first := w
	for count := 0; count < mostStreetWords-2 && w.Shape != words.NoWord; count++ {
		isType := count > 0 && w.Is(words.StreetThenNumber) && (w.HasCapital() || !w.Is(words.Never))
		if !isType && (!w.HasCapital() && count > 0 && !w.Is(words.Particle) || w.Is(words.Never|words.Unit|words.Month) && !w.Is(words.Particle|words.FirstName)) {
			break
		}
		end := numberAfter(text, w.End)
		if end == 0 && chars.ByteAt(text, w.End) == '.' && (isType || w.Ending()&anyStreetEnding != 0) {
			end = numberAfter(text, w.End+1)
		}
		if end == 0 {
			w = wordAfter(text, &w)
			continue
		}
		ending := w.Ending()
		switch {
		case isType && (first.HasCapital() || !first.Is(words.Common)), ending&words.StreetEnding != 0 && !w.Is(words.Common|words.Rare):
			return end, certain
		case ending&words.LooseStreetEnding != 0 && w.Class == 0 && w.HasCapital() && !isYear(text[end-min(end, 4):end]):
			return end, certain
		case first.HasCapital() && w.HasCapital():
			return end, possible
		default:
			return 0, none
		}
	}
	return 0, none
}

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

// boxEnd reads "PO Box 12", "Postfach 12" and the forces' "PSC 12, Box 34".
func boxEnd(text string, w words.Word) int {
	for count := 0; count < 3 && w.Is(words.Box); count++ {
		if end := numberAfter(text, w.End); end > 0 && (count > 0 || !w.Is(words.Common|words.Unit) && w.Letters > 2) {
			// Germany writes the number in pairs.
			for chars.HasLayout(text, end, " 99") && !chars.Alnum.At(text, end+3) && end-w.End < len(" 10 12 34") {
				end += len(" 99")
			}
			return end
		} else if end > 0 {
			// "Box 12" and "Unit 12" are addresses only together, or before a postal code.
			_, next := words.GapAt(text, end)
			if box := words.Read(text, next); box.Is(words.Box) && box.Class != w.Class {
				return numberAfter(text, box.End)
			}
			return 0
		}
		w = wordAfter(text, &w)
	}
	return 0
}
