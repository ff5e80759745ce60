package addresses

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// LongestHouseNumber is in digits.
const LongestHouseNumber = 5

// houseNumberEnd reads 12, 12b, 12-14 and 12/3, and returns 0 for an amount, a time or a longer number.
func houseNumberEnd(text string, start int) int {
	text = text[:min(len(text), start+4*LongestHouseNumber)]
	end := chars.Digits.End(text, start)
	if end == start || end-start > LongestHouseNumber {
		return 0
	}
	if second := chars.Digits.End(text, end+1); chars.OneOf(chars.ByteAt(text, end), "-/") && second > end+1 && second-end <= LongestHouseNumber {
		end = second
	}
	if chars.Letters.At(text, end) {
		end++
	}
	if chars.Word.At(text, end) || chars.OneOf(chars.ByteAt(text, end), ".,:-/") && chars.Digits.At(text, end+1) && chars.Digits.End(text, end+1)-end <= 4 || chars.ByteAt(text, end) == '%' {
		return 0
	}
	return end
}

// numberAfter returns the end of the house number that follows a street's name, or 0.
func numberAfter(text string, i int) int {
	if i == 0 {
		return 0
	}
	if chars.HasLayout(text, i, ", 99999") {
		return 0
	} else if chars.ByteAt(text, i) == ',' {
		i++
	}
	if chars.ByteAt(text, i) == ' ' {
		i++
	} else if !chars.OneOf(chars.ByteAt(text, i-1), ".,") {
		return 0
	}
	if chars.ByteAt(text, i)|0x20 == 'n' {
		// nº 12, n. 12, No 12, nr 12.
		_, next := chars.RuneAt(text, i+1)
		if next = (chars.Dot | chars.Blank).End(text[:min(len(text), next+2)], next); chars.Digits.At(text, next) {
			i = next
		}
	} else if chars.HasPrefixFold(text[min(i, len(text)):], "s/n") {
		return i + len("s/n")
	}
	end := houseNumberEnd(text, i)
	if end > 0 && chars.ByteAt(text, end) == ' ' {
		if w := words.Read(text, end+1); w.Is(words.Measure) && w.Shape == words.Lower && w.Letters > 1 {
			return 0
		}
	}
	return end
}

// ordinalEnd returns the end of 5th or 42nd, or 0.
func ordinalEnd(text string, start int) int {
	end := chars.Digits.End(text[:min(len(text), start+3)], start)
	if end > start && end+2 <= len(text) && strings.Contains("st nd rd th", text[end:end+2]) && chars.Lower.At(text, end) && !chars.Alnum.At(text, end+2) {
		return end + 2
	}
	return 0
}

func isYear(number string) bool {
	return len(number) == 4 && (number[:2] == "19" || number[:2] == "20") && chars.Digits.Holds(number)
}

// postalLayouts has 9 for a digit and A for a capital. The longest come first.
var postalLayouts = [...]string{
	"99999-9999", "99999-999", "9999-999", "999-9999", "AA9A 9AA", "AA99 9AA", "A9A 9AA", "A99 9AA", "AA9 9AA", "A9A 9A9", "9999 AA",
	"AA9A9AA", "AA999AA", "A9 9AA", "A9A9A9", "9999AA", "999 99", "99-999", "A-99999", "A-9999", "999999", "99999", "9999",
}

// PostalCodeEnd returns the end of the postal code that starts at i, or 0.
func PostalCodeEnd(text string, i int) int {
	if !chars.Digits.At(text, i) && !chars.Digits.At(text, i+1) && !chars.Digits.At(text, i+2) {
		return 0
	}
	for _, layout := range postalLayouts {
		if end := i + len(layout); chars.HasLayout(text, i, layout) && !chars.Word.At(text, end) && (!chars.OneOf(chars.ByteAt(text, end), ".-/:") || !chars.Digits.At(text, end+1)) {
			return end
		}
	}
	return 0
}

// LonePostalCode returns a postal code that needs no street: a British or Canadian one, or the digits in ", OH 45402".
func LonePostalCode(text string, first *words.Word) chars.Range {
	if first.Shape != words.Upper || first.Letters > 2 {
		return chars.Range{}
	}
	if chars.Digits.At(text, first.End) {
		// The last two letters of a British code are never these.
		if end := PostalCodeEnd(text, first.Start); end > 0 && text[end-4] == ' ' && !strings.ContainsAny(text[end-2:end], "CIKMOV") && text[end-2:end] != "GB" && text[end-2:end] != "TB" {
			return chars.Range{Start: first.Start, End: end}
		}
	} else if first.Is(words.USState) && chars.HasLayout(text, first.End, " 99999") && strings.HasSuffix(text[:first.Start], ", ") && chars.Lower.At(text, first.Start-3) {
		return chars.Range{Start: first.End + 1, End: PostalCodeEnd(text, first.End+1)}
	}
	return chars.Range{}
}

// FollowsTown recognises the digits in "New York, 10001." by the place before them and the end of the phrase after them.
func FollowsTown(text string, code int) bool {
	if !strings.HasSuffix(text[:code], ", ") || !chars.OneOf(chars.ByteAt(text, PostalCodeEnd(text, code)), "\x00.,\"\\\n") {
		return false
	}
	town, _ := words.Before(text, code)
	return town.Is(words.Place) && town.HasCapital() && PostalCodeEnd(text, code) > 0
}
