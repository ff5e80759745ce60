package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// isInProse is the quick way out for one of Words in the middle of a sentence that gives it no value.
func isInProse(text string, at int) bool {
	before := chars.ByteAt(text, at-2)
	followsWord := chars.ByteAt(text, at-1) == ' ' && (chars.Letters.Has(before) || before == ',' || before == '.' || before == '?')
	if !chars.Lower.At(text, at) || !followsWord && chars.ByteAt(text, at-1) != '"' && !chars.FollowsLineBreak(text, at) {
		return false
	}
	end := chars.Lower.End(text, at)
	switch chars.ByteAt(text, end) {
	case '.', '?':
		return !chars.Name.At(text, end+1)
	case ',':
		// A list of columns has a comma on both sides.
		_, isPlain := plainWordAfter(text, end+1)
		return isPlain && followsWord && before != ','
	}
	for range mostLinks + 1 {
		word, isPlain := plainWordAfter(text, end)
		if !isPlain || word == "for" || word == "of" || word == "from" {
			return false
		}
		if end += 1 + len(word); !linkWords.Has(word) {
			// In .netrc even a plain word is a value.
			return text[at] != 'p' || !strings.Contains(text[max(0, at-lexicon.LongestName):at], "login ")
		}
	}
	return false
}

// plainWordAfter reads a space and a word in lower case, after which the sentence ends or goes on.
func plainWordAfter(text string, space int) (word string, isPlain bool) {
	if chars.ByteAt(text, space) != ' ' {
		return "", false
	}
	end := chars.Lower.End(text, space+1)
	return text[space+1 : end], end > space+1 && goesOnAsProse(text, end)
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
