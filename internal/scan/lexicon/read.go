package lexicon

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// MeaningOf reads a name that stands alone.
func (l *Lexicon) MeaningOf(name string) Meaning {
	_, meaning := l.meaningAt(name, 0, len(name))
	return meaning
}

// NameBefore reads the name that ends at a position of a text, and returns its start.
func (l *Lexicon) NameBefore(text string, end int) (start int, meaning Meaning) {
	start = min(end, chars.PastEscape(text, chars.Name.Start(text, end, max(0, end-LongestName))))
	return l.meaningAt(text, start, end)
}

// meaningAt takes the range that is surely the name. A row of several words, or in another script, can start before it.
func (l *Lexicon) meaningAt(text string, start, end int) (int, Meaning) {
	const mostTrailers = 2
	name, word, meaning := text[start:end], end, trailer
	for trailers := 0; meaning == trailer; trailers++ {
		if trailers > mostTrailers {
			return start, Nothing
		}
		for word > start && text[word-1] < utf8.RuneSelf && !chars.Letters.Has(text[word-1]) {
			word--
		}
		if word == start && followsJoiner(text, start) {
			return start, Nothing
		}
		word, meaning = l.names.longestBefore(text, word)
	}
	switch {
	case meaning == Nothing || meaning > trailer:
		return start, Nothing
	case meaning == Password && name == "PWD":
		meaning = LikelySecret
	case meaning >= keyWord:
		_, owner := chars.LastWord(text[min(start, word):word])
		meaning = decidedBy(owner, meaning, name)
	case meaning == LikelySecret && word > start && harmlessOwners.Has(text[start:word]):
		// Run together, as in skiptoken.
		meaning = Nothing
	}
	if meaning.IsSecret() && (meaning != Password || word > start) && namesNoSecret(name) {
		meaning = Nothing
	}
	return min(start, word), meaning
}

func decidedBy(owner string, ending Meaning, name string) Meaning {
	switch {
	case ending == passWord && (owner == "" || passwordOwners.Has(owner)):
		return Password
	case ending == passWord && strings.Contains(name, "_") && !roundOwners.Has(owner):
		return LikelySecret
	case ending == passWord || ending == signatureWord || harmlessOwners.Has(owner):
		return Nothing
	case chars.HasSuffixFold(name, "s") && ending == tokenWord && !secretOwners.Has(owner):
		// A count, or a model's tokens.
		return Nothing
	case secretOwners.Has(owner) || ending == tokenWord && tokenOwners.Has(owner):
		return Secret
	case ending == tokenWord || tokenOwners.Has(owner) || owner != "" && chars.In(name)&chars.Lower == 0:
		return LikelySecret
	default:
		return Nothing
	}
}

// meaningOfWord returns the row of one whole word, before any other word decides on it.
func (l *Lexicon) meaningOfWord(word string) Meaning {
	if start, meaning := l.names.longestBefore(word, len(word)); start == 0 && meaning != trailer {
		return meaning
	}
	return Nothing
}

// IsSecretWord reports whether a word can end the name of a secret.
func (l *Lexicon) IsSecretWord(word string) bool {
	meaning := l.meaningOfWord(word)
	return meaning.IsSecret() || meaning.isEnding()
}

// MeaningInQuery is MeaningOf in a query string, where a bare key or a signature is a credential too.
func (l *Lexicon) MeaningInQuery(name string) Meaning {
	rest, word := chars.LastWord(name)
	if meaning := l.meaningOfWord(word); meaning == signatureWord || meaning == keyWord && rest == "" {
		return LikelySecret
	}
	return l.MeaningOf(name)
}

// IsSecretLabel reports whether two words of prose, such as "API key", name a secret.
func (l *Lexicon) IsSecretLabel(owner, word string) bool {
	return len(word) <= len("token") && labelOwners.Has(owner) && l.meaningOfWord(word).isEnding()
}

func (m Meaning) isEnding() bool { return m >= keyWord && m < trailer }

// IsCodeInQuery reports whether a parameter's name is that of a credential, if its value is long.
func (l *Lexicon) IsCodeInQuery(name string) bool { return l.meaningOfWord(name) == codeWord }

// IsLoginCall reports whether a function takes a user and a password.
func (l *Lexicon) IsLoginCall(function string) bool {
	_, last := chars.LastWord(function)
	_, meaning := l.names.longestBefore(function, len(function))
	return meaning == loginCall || strings.EqualFold(last, "auth") || chars.HasPrefixFold(last, "credential") ||
		strings.HasPrefix(function, "UsernamePassword") && last == "Token"
}
