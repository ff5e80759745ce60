package addresses

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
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
