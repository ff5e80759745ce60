package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// secretArgument reads a call in which a literal's place says that it is a secret, as in AES_ENCRYPT(card, 'value').
func secretArgument(c *detect.Cursor, a Assignment, open int) {
	const mostArguments, shortestKey = 6, 16
	text, place := c.Text, c.Lexicon.SecretArgument(c.Text, open)
	if place == 0 {
		return
	}
	// Outside SQL, functions that encrypt take their arguments in any order. Tests give any word for a service's key.
	function := text[chars.Word.Start(text, open, a.Name.Start):open]
	isSQL := function == "crypt" || chars.In(function)&chars.Lower == 0 || strings.HasPrefix(function, "pgp_")
	a.Meaning, a.IsWeak = lexicon.Password, chars.HasSuffixFold(function, "crypt") && !isSQL || chars.HasSuffixFold(function, "credential")
	if place == lexicon.SecondArgument {
		a.Meaning = lexicon.Secret
	}
	for count, i := 1, open+1; count <= mostArguments && i > 0; count, i = count+1, nextArgument(text, i) {
		quote := pastWrappers(text, chars.JSONSpaceEnd(text, i))
		switch literal := literalAt(text, quote); {
		case place == lexicon.LaterArgument:
			if count > 1 && chars.In(literal)&chars.Digits != 0 && (count >= 3 && !strings.ContainsAny(literal, "_-") || !looks.LikeIdentifier(literal)) && !strings.ContainsAny(literal, "/:=.") {
				a.WeakIf(true).Quoted(c, quote)
			}
		case count == int(place):
			if a.IsWeak && chars.Letters.Holds(literal) && chars.In(literal)&chars.Upper != 0 && len(literal) < shortestKey {
				// The name of an algorithm or a mode.
				return
			}
			a.WeakIf(strings.Contains(literal, " ") && chars.ByteAt(text, chars.PastQuote(text, quote)-1) != '\'').Quoted(c, quote)
			return
		}
	}
}

// pastWrappers goes to the quote in b"value" and UNHEX(SHA2('value')).
func pastWrappers(text string, i int) int {
	for {
		if strings.HasPrefix(text[i:], "[]byte(") {
			i += len("[]")
		}
		end := chars.Word.End(text, i)
		if end == i+1 && chars.IsQuoteAt(text, end) {
			return end
		}
		if chars.ByteAt(text, end) != '(' || !wrappers.Has(text[i:end]) {
			return i
		}
		i = end + 1
	}
}

// nextArgument returns the position after the comma that ends the argument at i, or 0.
func nextArgument(text string, i int) int {
	text = text[:min(len(text), i+looks.LongestPlaceholder)]
	for depth := 0; i < len(text) && depth >= 0; i++ {
		switch b, start := text[i], chars.PastQuote(text, i); {
		case start > i:
			length := strings.Index(text[start:], text[i:start])
			if length < 0 {
				return 0
			}
			i = start + length + (start - i) - 1
		case b == '\\':
			i = chars.BackslashesEnd(text, i) - 1
		case chars.OneOf(b, "([{"):
			depth++
		case chars.OneOf(b, ")]}"):
			depth--
		case b == ',' && depth == 0:
			return i + 1
		}
	}
	return 0
}
