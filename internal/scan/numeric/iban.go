package numeric

import (
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// ibanLengths lists, for each length, the countries in the IBAN registry that use it.
var ibanLengths = chars.NewWordTable(map[uint8]string{
	15: "no", 16: "be", 18: "dk fi fk fo gl nl sd", 19: "mk si", 20: "at ba ee kz lt lu mn xk", 21: "ch hr li lv",
	22: "bg bh cr de gb ge ie me rs va", 23: "ae gi il iq om so tl", 24: "ad cz es md pk ro sa se sk tn vg",
	25: "ly pt st", 26: "is tr", 27: "bi dj fr gr it mc mr sm", 28: "al az by cy do gt hn hu lb ni pl sv",
	29: "br eg ps qa ua", 30: "jo kw mu ye", 31: "mt sc", 32: "lc", 33: "ru",
})

// findIBAN looks for an IBAN that holds the digit at i, and returns its end, or 0.
func findIBAN(c *detect.Cursor, i int) int {
	for start := ibanStart(c.Text, i, i-2); start >= 0; start = ibanStart(c.Text, i, start-1) {
		if end := ibanEnd(c.Text, start); end > i {
			c.Report(IBAN, start, end)
			return end
		}
	}
	return 0
}

// ibanStart goes back from a position to a word that starts with a country and two digits, within reach of the digit at i. It returns -1 for none.
func ibanStart(text string, i, from int) int {
	// The most that stands before an IBAN's first long run of digits.
	const reach = 32
	floor := max(0, i-reach)
	if from < floor || !chars.HasLetterBeforeDigit(text[floor:from+3]) {
		return -1
	}
	for end := from + 1; end > floor; {
		word := chars.Alnum.Start(text, end, floor)
		if start := chars.PastEscape(text, word); start > word && start < end && hasIBANHead(text, start) {
			return start
		}
		if word < end && (!chars.Alnum.At(text, word-1) || chars.StartsWord(text, word)) && hasIBANHead(text, word) {
			return word
		}
		if end = word - 1; end >= floor && !chars.OneOf(text[end], " -+") && text[end] < utf8.RuneSelf {
			break
		}
	}
	return -1
}

func hasIBANHead(text string, i int) bool {
	return chars.Digits.At(text, i+3) && chars.Digits.Has(text[i+2]) && chars.Letters.Has(text[i+1]) && ibanLengths.Of(text[i:i+2]) != 0
}

func ibanEnd(text string, start int) int {
	length := int(ibanLengths.Of(text[start : start+2]))
	if length == 0 {
		return 0
	}
	// The check runs over the account first, and the country and check digits last.
	remainder, end, isWrapped := 0, start+4, false
	for range length - 4 {
		if sep, width := separatorAt(text, end); sep == bySpace || sep == byHyphen {
			end += width
		} else if chars.ByteAt(text, end) == '+' {
			end++
		}
		if next := chars.AfterLineBreak(text, end); next > end && !isWrapped {
			end, isWrapped = next, true
		}
		if !chars.Alnum.At(text, end) {
			return 0
		}
		remainder = mod97(remainder, text[end])
		end++
	}
	for _, b := range []byte(text[start : start+4]) {
		remainder = mod97(remainder, b)
	}
	if remainder != 1 || chars.Alnum.At(text, end) {
		return 0
	}
	return end
}

func mod97(remainder int, b byte) int {
	if chars.Digits.Has(b) {
		return (remainder*10 + int(b-'0')) % 97
	}
	return (remainder*100 + int(chars.ToLower(b)-'a') + 10) % 97
}

func startsIBAN(text string, i int) bool { return chars.Digits.At(text, i+3) && ibanEnd(text, i) > 0 }
