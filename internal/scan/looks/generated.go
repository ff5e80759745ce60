package looks

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Generated reports whether a value is one word of letters and digits, or of letters that make no words.
func Generated(value string, least int) bool {
	if len(value) < least {
		return false
	}
	value = value[:min(len(value), LongestPlaceholder)]
	seen := groupsIn(value)
	if seen&chars.Space != 0 || seen&chars.Letters == 0 {
		return false
	}
	if seen&chars.Digits != 0 || len(value) == LongestPlaceholder {
		return !isJoinedWords(value)
	}
	return len(value) >= 16 && seen&chars.Lower != 0 && chars.Token.Holds(value) && !LikeIdentifier(value)
}

// groupsIn is chars.In, but takes an escaped character outside ASCII for what it is, and not for digits.
func groupsIn(value string) (seen chars.Set) {
	for {
		at := strings.Index(value, `\u`)
		if at < 0 {
			return seen | chars.In(value)
		}
		r, width := chars.NumericEscape(value, at)
		if r < utf8.RuneSelf {
			return seen | chars.In(value)
		}
		seen, value = seen|chars.In(value[:at])|chars.Other, value[at+width:]
	}
}

// isJoinedWords recognises a name such as fs.s3.enabled, whose digits stand only in its shortest parts.
func isJoinedWords(value string) bool {
	parts := 0
	for part := range strings.FieldsFuncSeq(value, func(r rune) bool { return r == '.' || r == '_' || r == '-' || r == '#' }) {
		// A version can end a word, as in sigv4.
		if n := len(part); n > 2 && part[n-2] == 'v' && chars.Digits.Has(part[n-1]) {
			part = part[:n-1]
		}
		if parts++; len(part) > 2 && (!chars.Letters.Holds(part) || !LikeIdentifier(part)) {
			return false
		}
	}
	// Plum#41 is how people choose passwords.
	return parts > 1 && (parts > 2 || !chars.Upper.At(value, 0) || !strings.HasSuffix(strings.TrimRight(value, "0123456789"), "#"))
}

// LikeIdentifier recognises words joined in any case, with at most a version among them.
// Random letters are nearly half capitals, and words far fewer.
func LikeIdentifier(name string) bool {
	capitals, numerals := 0, 0
	for _, c := range []byte(name) {
		if chars.Upper.Has(c) {
			capitals++
		} else if chars.Digits.Has(c) {
			numerals++
		}
	}
	return (chars.Word | chars.Dot | chars.Hyphen).Holds(name) && numerals <= 2 && (capitals <= 3 || capitals*100 < len(name)*28)
}
