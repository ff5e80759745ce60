package addresses

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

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
			// Suite 641, but no test suite's.
			if before, _ := words.Before(text, first.Start); first.Is(words.Residence) && first.HasCapital() && end-first.End > len(" 12") &&
				(before.Shape == words.NoWord && chars.ByteAt(text, before.End-1) != ']' || before.Is(words.Filler|words.Label)) {
				return complete(text, first.Start, end, certain)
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
		starts[first+1].Is(words.FirstName) && starts[first+1].HasCapital() && first > 0 && chars.ByteAt(text, starts[first+1].End) == ' ' ||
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
