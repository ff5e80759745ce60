package looks

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Scrambled reports whether a value changes between capitals, small letters, digits and signs as often as random characters do, and has signs.
func Scrambled(value string) bool {
	const shortest = 10
	value = value[:min(len(value), LongestPlaceholder)]
	changes, last := 0, chars.Set(0)
	for i := range len(value) {
		group := chars.Other
		for _, set := range [...]chars.Set{chars.Lower, chars.Upper, chars.Digits} {
			if set.Has(value[i]) {
				group = set
			}
		}
		if group != last {
			changes++
		}
		last = group
	}
	seen := chars.In(value)
	return len(value) >= shortest && changes*5 >= len(value)*3 && seen&chars.Lower != 0 && seen&chars.Upper != 0 && strings.ContainsAny(value, "!@#$%^*()[]{}<>|~?")
}

// AppPasswordLength is that of the four groups of four letters that Google gives a mail program.
const AppPasswordLength = len("abcd efgh ijkl mnop")

// StartsAsAppPassword recognises one, unless its letters make words.
func StartsAsAppPassword(text string) bool {
	for i := 0; i < AppPasswordLength; i += len("abcd ") {
		if end := chars.Lower.End(text, i); end != i+len("abcd") || end < AppPasswordLength && chars.ByteAt(text, end) != ' ' {
			return false
		}
	}
	return !LikeWords(text[:AppPasswordLength])
}
