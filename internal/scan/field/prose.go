package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// isInProse is the quick way out for one of Words in the middle of a sentence that gives it no value.
func isInProse(text string, at int) bool {
	if !chars.Lower.At(text, at) || chars.ByteAt(text, at-1) != ' ' || !chars.Letters.At(text, at-2) && chars.ByteAt(text, at-2) != ',' {
		return false
	}
	end := chars.Lower.End(text, at)
	switch chars.ByteAt(text, end) {
	case '.', '?':
		return !chars.Name.At(text, end+1)
	case ',':
		end++
	}
	next := chars.Lower.End(text, end+1)
	if chars.ByteAt(text, end) != ' ' || next == end+1 || !goesOnAsProse(text, next) {
		return false
	}
	if word := text[end+1 : next]; text[end-1] != ',' && (linkWords.Has(word) || word == "for" || word == "of" || word == "from") {
		return false
	}
	// In .netrc even a plain word is a value, and a list of columns has a comma on both sides.
	return (text[end-1] != ',' || text[at-2] != ',') && !strings.Contains(text[max(0, at-lexicon.LongestName):at], "login ")
}

func goesOnAsProse(text string, wordEnd int) bool {
	after := chars.ByteAt(text, wordEnd+1)
	switch chars.ByteAt(text, wordEnd) {
	case ' ':
		return chars.Letters.Has(after)
	case ',', '.', '?':
		return after == ' ' || chars.LineBreakAt(text, wordEnd+1) > 0
	default:
		return false
	}
}
