package keyformat

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"

// An alphabet is a set of bytes, a bit for each. Unlike a chars.Set, it can hold any punctuation.
type alphabet [4]uint64

// alphabets holds the names that a recipe can use.
var alphabets = map[string]alphabet{
	"digits": alphabetOf(chars.Digits.String()),
	"hex":    alphabetOf(chars.Hex.String()),
	"base32": alphabetOf(chars.Lower.String() + "234567"),
	"lower":  alphabetOf((chars.Lower | chars.Digits).String()),
	"upper":  alphabetOf((chars.Upper | chars.Digits).String()),
	"alnum":  alphanumeric,
	"url64":  alphabetOf(chars.URL64.String()),
	"base64": alphabetOf(chars.Base64.String()),
}

var alphanumeric = alphabetOf(chars.Alnum.String())

func alphabetOf(characters string) (a alphabet) {
	for _, c := range []byte(characters) {
		a[c>>6] |= 1 << (c & 63)
	}
	return a
}

func (a *alphabet) with(more alphabet) alphabet {
	for i := range more {
		more[i] |= a[i]
	}
	return more
}

func (a *alphabet) has(c byte) bool { return a[c>>6]>>(c&63)&1 != 0 }

// end returns the end of the run that starts at i, of which it reads a number of characters at most.
func (a *alphabet) end(text string, i, most int) int {
	for limit := i + min(most, len(text)-i); i < limit && a.has(text[i]); {
		i++
	}
	return i
}
