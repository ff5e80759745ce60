package keyformat

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// The least oddness of a key. Random characters come to about 120, and names in code to about 25.
const (
	// oddOnItsOwn is for a key that nothing else tells from a name.
	oddOnItsOwn = 62
	// oddWithEvidence is for a key that has a distinctive prefix, or a shape of several parts.
	oddWithEvidence = 40
)

// longestJudged bounds what is read of a key to tell it from words.
const longestJudged = 96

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
	switch aIsDigit, bIsDigit := chars.Digits.Has(a), chars.Digits.Has(b); {
	case a == b:
		return 0
	case aIsDigit && bIsDigit:
		return 1
	case aIsDigit || bIsDigit:
		return 2
	case chars.Lower.Has(a) && chars.Upper.Has(b):
		return 1
	case !looks.OftenFollows(a, b):
		return 2
	case inMixedCase && chars.Upper.Has(b):
		return 1
	default:
		return 0
	}
}

// isOtherData recognises, in what has a weak prefix, binary data with its rows of zeros, and a cursor.
func isOtherData(text string, start, end int) bool {
	const zeros, longestPrefix = "AAAAAA", 4
	if strings.Contains(text[start:end], zeros) && !strings.Contains(text[start:min(end, start+longestPrefix+len(zeros))], zeros) {
		return true
	}
	separator := chars.GapStart(text, chars.BeforeQuote(text, start)) - 1
	if !chars.OneOf(chars.ByteAt(text, separator), ":=") {
		return false
	}
	name, _ := chars.WordBefore(text, chars.BeforeQuote(text, separator))
	return lexicon.IsCursor(name)
}
