package looks

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Code, templates and prose are made of words. Generated values are not, and people put a year or a count into the passwords that they choose.

// technicalNumbers stand in the names of types, algorithms and standards.
var technicalNumbers = chars.NewWordSet("10 11 12 16 18 32 64 128 256 384 509 512")

// LikeWords reports whether a value holds only words, whatever signs stand between them. Digits count only as in oauth2, k8s and sha256.
func LikeWords(value string) bool {
	// In random letters, more than half of the pairs are odd.
	const shortestMeanWord, pairsForOneOdd = 3, 7
	letters, words, odd := 0, 0, 0
	for i := 0; i < len(value); {
		end := i + 1
		switch b := value[i]; {
		case b == '\\' && chars.OneOf(chars.ByteAt(value, end), "nrt"):
			end++
		case chars.Digits.Has(b):
			if end = chars.Digits.End(value, i); end > i+1 && !technicalNumbers.Has(value[i:end]) || isLetterInDisguise(value, i, end) ||
				!(chars.Name|chars.Slash|chars.Blank).At(value, i-1) && !chars.OneOf(chars.ByteAt(value, i-1), "[{(") {
				return false
			}
		case chars.Letters.Has(b):
			end = wordEnd(value, i)
			letters, words, odd = letters+end-i, words+1, odd+oddPairs(value[i:end])
		case b >= utf8.RuneSelf:
			return false
		}
		i = end
	}
	return words > 0 && letters >= shortestMeanWord*words && odd*pairsForOneOdd <= letters-words
}

// wordEnd returns the end of the word that starts at i, in any letter case, as HTTP and Client do in HTTPClient.
func wordEnd(value string, i int) int {
	end := chars.Upper.End(value, i)
	switch {
	case !chars.Lower.At(value, end):
		return end
	case end > i+1:
		return end - 1
	default:
		return chars.Lower.End(value, end)
	}
}

// isLetterInDisguise recognises digits inside a word, as in passw0rd, but not in k8s.
func isLetterInDisguise(value string, start, end int) bool {
	isShortened := !chars.Alnum.At(value, start-2) && !chars.Alnum.At(value, end+1)
	return chars.Letters.At(value, start-1) && (chars.Lower.At(value, end) || chars.Upper.At(value, end) && !chars.Lower.At(value, end+1)) && !isShortened
}

// abbreviations have pairs of letters that words do not.
var abbreviations = chars.NewWordSet("db pw pwd passwd jwt jwk ssh ssl tls sql mysql http https html xml json cfg ctx src tmp gcp aws sdk mcp psk hmac md ipv krb kms dns tcp smtp csrf nbsp dto admin")

func oddPairs(word string) (count int) {
	for i := 1; i < len(word); i++ {
		if !OftenFollows(word[i-1], word[i]) {
			count++
		}
	}
	if count > 0 && abbreviations.Has(word) {
		return 0
	}
	return count
}

// LikeCompoundName recognises several words that are joined as in code, such as oauth2_client, esp-md5-hmac and ManagedDisk4.
func LikeCompoundName(value string) bool {
	first := wordEnd(value, chars.Underscore.End(value, 0))
	return (chars.Name | chars.Slash).Holds(value) && chars.In(value[first:])&chars.Letters != 0 && LikeWords(value)
}

// LikeConstant recognises the name of a constant or of an environment variable.
func LikeConstant(value string) bool {
	return strings.Contains(value, "_") && (chars.Upper | chars.Digits | chars.Underscore).Holds(value) && LikeWords(value)
}

// followers holds, for each letter from a to z, the letters that often follow it in English and in code.
var followers = func() (table [26]uint32) {
	for i, letters := range [26]string{
		"bcdfgiklmnprstuvwxy", "aeijlorsuy", "acehiklmorstuy", "adeilorsuy", "abcdefgilmnopqrstvwxy", "aefilorstu",
		"aeghilnorsu", "aeiortu", "abcdefglmnoprstvxz", "aeosu", "aeis", "adefilopstuy", "abeilmopsu",
		"acdefgiklmnopstuvy", "abcdfgiklmnoprstuvw", "acdehiloprstuy", "u", "acdefgiklmnoprstuvy", "acehiklmopstuy",
		"acdefhilmoprstuwy", "abcdefgilmnprst", "aeio", "aehinors", "aceipt", "mnopst", "ae",
	} {
		for _, letter := range letters {
			table[i] |= 1 << (letter - 'a')
		}
	}
	return table
}()

// OftenFollows reports whether two letters, in any case, are a usual pair in a word.
func OftenFollows(a, b byte) bool {
	const toSmall = 'a' - 'A'
	return followers[(a|toSmall)-'a']>>((b|toSmall)-'a')&1 != 0
}

// HasWord reports whether one of the words of a name, in any case, is in a set.
func HasWord(name string, words chars.WordSet) bool {
	for word := ""; name != ""; {
		if name, word = chars.LastWord(name); words.Has(word) {
			return true
		}
	}
	return false
}
