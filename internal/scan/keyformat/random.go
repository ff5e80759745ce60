package keyformat

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"

// The least oddness of a key. Random characters come to about 120, and names in code to about 25.
const (
	// oddOnItsOwn is for a key that nothing else tells from a name.
	oddOnItsOwn = 62
	// oddWithEvidence is for a key that has a distinctive prefix, or a shape of several parts.
	oddWithEvidence = 40
)

// longestJudged bounds what is read of a key to tell it from words.
const longestJudged = 96

// followers holds, for each letter from a to z, the letters that often follow it in English and in code.
var followers = func() (table [26]alphabet) {
	for i, letters := range [26]string{
		"bcdfgiklmnprstuvwxy", "aeijlorsuy", "acehiklmorstuy", "adeilorsuy", "abcdefgilmnopqrstvwxy", "aefilorstu",
		"aeghilnorsu", "aeiortu", "abcdefglmnoprstvxz", "aeosu", "aeis", "adefilopstuy", "abeilmopsu",
		"acdefgiklmnopstuvy", "abcdfgiklmnoprstuvw", "acdehiloprstuy", "u", "acdefgiklmnoprstuvy", "acehiklmopstuy",
		"acdefhilmoprstuwy", "abcdefgilmnprst", "aeio", "aehinors", "aceipt", "mnopst", "ae",
	} {
		table[i] = alphabetOf(letters)
	}
	return table
}()

// oddness is the mean of pairOddness in hundredths, less a point for each character that joins words.
func oddness(body string) int {
	sum, pairs, inMixedCase := 0, 0, hasHump(body)
	for i := 1; i < len(body); i++ {
		if a, b := body[i-1], body[i]; chars.Alnum.Has(a) && chars.Alnum.Has(b) {
			sum, pairs = sum+pairOddness(a, b, inMixedCase), pairs+1
		} else if b == '_' || b == '-' {
			sum--
		}
	}
	return 100 * sum / max(1, pairs)
}

// hasHump reports whether a capital follows a small letter. Words in capitals have none.
func hasHump(body string) bool {
	for i := 1; i < len(body); i++ {
		if chars.Lower.Has(body[i-1]) && chars.Upper.Has(body[i]) {
			return true
		}
	}
	return false
}

// pairOddness says how much two neighbouring letters or digits speak for a key, and against a name or a placeholder.
func pairOddness(a, b byte, inMixedCase bool) int {
	const toSmall = 'a' - 'A'
	switch aIsDigit, bIsDigit := chars.Digits.Has(a), chars.Digits.Has(b); {
	case a == b:
		return 0
	case aIsDigit && bIsDigit:
		return 1
	case aIsDigit || bIsDigit:
		return 2
	case chars.Lower.Has(a) && chars.Upper.Has(b):
		return 1
	case !followers[(a|toSmall)-'a'].has(b | toSmall):
		return 2
	case inMixedCase && chars.Upper.Has(b):
		return 1
	default:
		return 0
	}
}
