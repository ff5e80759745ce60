package looks

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// A shell, PHP, Kotlin and Dart fill a string from variables. People also write a dollar for an S, so a variable must be telling.

// isFilledIn recognises variables with at most words between them, as in id=$session and $header.$payload.
func isFilledIn(value string) bool {
	before, rest, hasMore := strings.Cut(value, "$")
	if !hasMore || !isFrame(before) {
		return false
	}
	isTelling := false
	for count := 0; hasMore; count++ {
		var part string
		part, rest, hasMore = strings.Cut(rest, "$")
		name := part[:chars.Word.End(part, 0)]
		isCompound := isCompoundVariable(name)
		if !isCompound && !isShortVariable(name) || !isFrame(part[len(name):]) {
			return false
		}
		joint := chars.ByteAt(before, len(before)-1)
		isApart := count == 0 && before == "" || chars.OneOf(joint, "=.:/>&,\\")
		isTelling = isTelling || isApart && (isCompound || joint == '=' || count > 0 && len(name) > 3) || LikeConstant(name) || isApart && before == "" && lexicon.Standard.IsSecretWord(name)
		before = part[len(name):]
	}
	return isTelling
}

// isFrame recognises what stands around a variable: a separator, words, or the name that it is given to.
func isFrame(text string) bool {
	name, isNamed := strings.CutSuffix(text, "=")
	return strings.Trim(text, "=.:/&,;\\ ") == "" || isNamed && chars.Name.Holds(strings.TrimLeft(name, "&; ")) || LikeWords(text)
}

func isShortVariable(name string) bool {
	return len(name) == 1 || name != "" && len(name) <= len("signature") && chars.Lower.Holds(name)
}

// isCompoundVariable lets a vendor's name have any letters and numbers, as in ZX81_API_KEY.
func isCompoundVariable(name string) bool {
	if !chars.Letters.At(name, 0) {
		return false
	}
	for i := range len(name) {
		if chars.Digits.Has(name[i]) && chars.Lower.At(name, i+1) {
			return false
		}
	}
	last := strings.LastIndexByte(name, '_')
	_, word := chars.LastWord(name)
	return LikeCompoundName(name) || last > 0 && (lexicon.Standard.IsSecretWord(word) || termsWithDigits.Has(name[last+1:]))
}
