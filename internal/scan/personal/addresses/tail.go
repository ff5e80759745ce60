package addresses

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// partGap is what can stand between the parts of an address.
const partGap = words.Space | words.Comma | words.Break | words.Ornament | words.Dash

// complete adds what follows a street, and decides on one whose shape alone does not.
func complete(text string, start, end int, sure confidence) Address {
	const mostUnits = 3
	if sure == none {
		return Address{}
	}
	a := Address{Range: chars.Range{Start: start, End: end}, HasKind: sure == certain}
	for range mostUnits {
		gap, next := gapAfterPart(text, a.End)
		unit := unitEnd(text, next)
		if chars.ByteAt(text, next-1) == '#' && gap&words.Break == 0 {
			unit = houseNumberEnd(text, next)
		}
		if gap&^partGap != 0 || unit == 0 {
			break
		}
		// Only a flat's word that has no other use speaks for an address.
		if w := words.Read(text, next); w.Is(words.Residence) {
			sure = certain
		}
		a.End = unit
	}
	townEnd, code, isTypical := locality(text, a.End)
	a.NeedsCue = sure != certain && !isTypical
	if code.End > 0 {
		a.End, a.PostalCode = townEnd, code
	}
	return a
}

// gapAfterPart passes over the full stop of an abbreviation too.
func gapAfterPart(text string, end int) (words.Gap, int) {
	if chars.ByteAt(text, end) == '.' {
		if w, _ := words.Before(text, end); w.Is(words.Abbreviation) || chars.ByteAt(text, end+1) == ',' || w.End == w.Start && chars.LineBreakAt(text, end+1) > 0 {
			end++
		}
	}
	return words.GapAt(text, end)
}

// unitEnd reads "Apt. 6B", "Flat C", "3rd Floor" and Spain's "3º B", and returns 0 for anything else.
func unitEnd(text string, start int) int {
	if end := chars.Digits.End(text[:min(len(text), start+2)], start); end > start {
		if r, next := chars.RuneAt(text, end); r == 'º' || r == 'ª' || r == '°' {
			if letter := chars.Blank.End(text, next); chars.Upper.At(text, letter) && !chars.Alnum.At(text, letter+1) {
				return letter + 1
			}
			return next
		}
		if letter := chars.Blank.End(text, end); chars.ByteAt(text, start-2) == ',' && chars.Upper.At(text, letter) && chars.OneOf(chars.ByteAt(text, letter+1), ".,\n") {
			return letter + 1
		}
		if end = ordinalEnd(text, start); end > 0 {
			if w := words.Read(text, end+1); w.Is(words.Unit) {
				return w.End
			}
		}
		return 0
	}
	w := words.Read(text, start)
	if !w.Is(words.Unit) {
		return 0
	}
	gap, next := words.GapAt(text, w.End)
	if gap&^(words.Space|words.Stop|words.Ornament) != 0 {
		return 0
	}
	if !chars.Upper.At(text, next) {
		return houseNumberEnd(text, next)
	}
	if !chars.Alnum.At(text, next+1) && text[next] != 'I' && gap == words.Space {
		return next + 1
	}
	return houseNumberEnd(text, next+1)
}

// locality looks for a postal code past the names of a town, a state and a country, and returns the end of those before it.
// It is typical if it follows a state's abbreviation or leads a town, as little but a postal code does.
func locality(text string, end int) (townEnd int, code chars.Range, isTypical bool) {
	const mostWords = 8
	var last words.Word
	hasComma := false
	for count := range mostWords {
		gap, next := gapAfterPart(text, end)
		if gap&^partGap != 0 || gap == 0 {
			break
		}
		hasComma = hasComma || gap&(words.Comma|words.Break) != 0
		if codeEnd := PostalCodeEnd(text, next); codeEnd > 0 && chars.ByteAt(text, next-1) != '(' {
			town := words.Read(text, codeEnd+1)
			leadsTown := count == 0 && chars.ByteAt(text, codeEnd) == ' ' && town.HasCapital() && town.Letters > 2 && !town.Is(words.Never|words.Measure)
			if isYear(text[next:codeEnd]) && !leadsTown || town.Shape == words.Lower && town.Is(words.Measure) {
				break
			}
			if _, sure := typeLast(text, "1", town); sure == certain {
				// It is the number of another house.
				break
			}
			isTypical = hasComma && (leadsTown && !isYear(text[next:codeEnd]) && town.Shape == words.Capitalised && !town.Is(words.Common) || leadsTown && town.Is(words.Place) ||
				last.Is(words.USState) && codeEnd-next >= 5 || chars.Upper.At(text, next) && text[codeEnd-4] == ' ')
			return end, chars.Range{Start: next, End: codeEnd}, isTypical
		}
		w := words.Read(text, next)
		isState := w.Shape == words.Upper && w.Is(words.USState)
		if !isState && !w.Is(words.Particle|words.Place|words.PlacePrefix|words.Compass) && (!w.HasCapital() || w.Is(words.Never)) || chars.ByteAt(text, w.End) == ':' {
			break
		}
		if last, end = w, w.End; !isState {
			last.Class &^= words.USState
		}
	}
	return 0, chars.Range{}, false
}
