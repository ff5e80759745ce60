package personal

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/addresses"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

func isAddress(c *detect.Cursor, a addresses.Address) bool {
	return a.End > 0 && (!a.NeedsCue || cueAt(c, a.Start).isAddress)
}

func addressAt(text string, start int) addresses.Address {
	if chars.Digits.At(text, start) {
		return addresses.AtNumber(text, start)
	}
	return addresses.AtWord(text, words.Read(text, start))
}

// reportAddress returns the address's end.
func reportAddress(c *detect.Cursor, a addresses.Address, isField bool) int {
	if before := chars.Digits.Start(c.Text, a.Start-1, max(0, a.Start-1-addresses.LongestHouseNumber)); before < a.Start-1 && c.Text[a.Start-1] == ' ' &&
		chars.Digits.At(c.Text, a.Start) && !chars.OneOf(chars.ByteAt(c.Text, before-1), "$.,:/-") && chars.StartsWord(c.Text, before) {
		// The number of a flat can stand before the house's.
		a.Start = before
	}
	if isField {
		reportStreet(c, a.Start, a.End)
	} else {
		c.Report(streetAddress, a.Start, a.End)
	}
	if a.PostalCode.End > 0 {
		c.Report(postalCode, a.PostalCode.Start, a.PostalCode.End)
	}
	return max(a.End, a.PostalCode.End)
}

// reportStreet learns the value of a field, and its first part, which is often all that is repeated.
func reportStreet(c *detect.Cursor, start, end int) {
	reportAndLearn(c, streetAddress, start, end)
	if comma := strings.IndexByte(c.Text[start:end], ','); comma > 0 && strings.Contains(c.Text[start:start+comma], " ") {
		reportAndLearn(c, streetAddress, start, start+comma)
	}
}

// withoutNumber stands in place of a house's number in Spanish and Portuguese.
const withoutNumber = " s/n"

func readStreetWithoutNumber(c *detect.Cursor, at int) {
	words.Load()
	if a := addresses.BeforeNumber(c.Text, at+1); a.End > 0 && !a.NeedsCue {
		reportAddress(c, a, false)
	}
}
