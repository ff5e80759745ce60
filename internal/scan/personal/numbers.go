package personal

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/addresses"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/dates"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/ids"
)

const shortestPIN, longestPIN, fewestIDDigits = 4, 8, 5

// After a bare "account", a number needs a bank's length, and not that of an AWS account.
const shortestBareAccount, cloudAccountDigits = 8, 12

// readNumber reports the date or number that a field's name or a cue announces, and returns its end or 0.
// A number that fails its check counts only where the name leaves no doubt.
func readNumber(c *detect.Cursor, text string, start int, meaning lexicon.Meaning, isBeyondDoubt bool) int {
	var t *detect.Type
	end, digits := ids.End(text, start)
	switch meaning {
	case lexicon.BirthDate:
		d, ok := dates.Read(text, start)
		if !ok {
			return 0
		}
		reportDate(c, start, d)
		return d.End
	case lexicon.PostalCode:
		t, end = postalCode, addresses.PostalCodeEnd(text, start)
	case lexicon.PIN:
		t, end = pin, chars.Digits.End(text, start)
		if end-start < shortestPIN || end-start > longestPIN || chars.Word.At(text, end) || isInAmount(text, start, end) {
			return 0
		}
	case lexicon.AccountNumber:
		t = accountNumber
	case lexicon.AnyAccount:
		if t = accountNumber; digits < shortestBareAccount || digits == cloudAccountDigits || chars.In(text[start:end])&chars.Letters != 0 {
			return 0
		}
	case lexicon.Passport:
		t = passport
	case lexicon.DriversLicense:
		t = driversLicense
	case lexicon.NationalID:
		// That layout is the detector ssn's, which can be turned off by itself.
		if t = nationalID; chars.HasLayout(text, start, "999-99-9999") && end-start == len("999-99-9999") {
			return 0
		}
	default:
		scheme := schemeOf(meaning)
		if scheme < 0 {
			return 0
		}
		schemeEnd, isValid := ids.Schemes[scheme].End(text, start)
		if t = schemeTypes[scheme]; isValid || isBeyondDoubt && schemeEnd > 0 {
			reportAndLearn(c, t, start, schemeEnd)
			return schemeEnd
		}
		// A card's number is called PAN too, and sin and routing are words.
		if !isBeyondDoubt || meaning == lexicon.IndiaPAN || meaning == lexicon.CanadaSIN || meaning == lexicon.USRoutingNumber {
			return 0
		}
	}
	if end <= start || t != pin && t != postalCode && (digits < fewestIDDigits && (!isBeyondDoubt || !isCode(text[start:end], digits)) || isAmountOrDate(text, start, end)) {
		return 0
	}
	reportAndLearn(c, t, start, end)
	return end
}

// isCode recognises a document's number that is mostly letters.
func isCode(number string, digits int) bool {
	return digits > 0 && len(number) > fewestIDDigits && chars.In(number)&chars.Lower == 0
}

func isAmountOrDate(text string, start, end int) bool {
	isDecimal := end-start > 3 && text[end-3] == '.' && chars.Digits.Holds(text[start:end-3])
	return isDecimal || end-start == len("2026-03-14") && (chars.HasLayout(text, start, "2099-99-99") || chars.HasLayout(text, start, "99/99/9999"))
}
