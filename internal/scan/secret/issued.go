package secret

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// People choose passwords, and can choose anything. Services issue keys and tokens, and those have a form.

// issuers own the keys and tokens that a service generates.
var issuers = chars.NewWordSet("api apikey access token")

// isNoKey recognises what no service would issue: words in another script or with accents, a sentence, or the number of a ticket.
func isNoKey(name, value string) bool {
	if name == "" || hasGeneratedWord(value) && !isTicket(value) {
		return false
	}
	isIssued, hasSpace := looks.HasWord(name, issuers), strings.Contains(strings.TrimSpace(value), " ")
	if isForeign(value) {
		return isIssued || hasSpace || strings.Contains(name, " ")
	}
	return isIssued && strings.Count(value, " ") > 1 && (chars.Letters|chars.Blank).Holds(value) && !chars.HasSuffixFold(name, "secret") || isTicket(value) || isSentence(value)
}

func isForeign(value string) bool {
	for i := range len(value) {
		if r, _ := chars.RuneAt(value, i); r >= utf8.RuneSelf && r != '…' && r != '•' {
			return true
		}
	}
	return false
}

func hasGeneratedWord(value string) bool {
	const shortest = 8
	for i := 0; i < len(value); i++ {
		start := chars.PastEscape(value, i)
		if i = chars.Token.End(value, start); i-start >= shortest && !looks.LikeWords(value[start:i]) && looks.Generated(value[start:i], shortest) {
			return true
		}
	}
	return false
}

// isTicket recognises SHOP-1061.
func isTicket(value string) bool {
	project, number, _ := strings.Cut(value, "-")
	return number != "" && len(number) <= len("12345") && chars.Digits.Holds(number) && chars.Upper.Holds(project) && looks.LikeWords(project)
}

// isSentence recognises a message with its capital and its stop, and none of the signs that a stored file would have.
func isSentence(value string) bool {
	const fewestWords = 6
	return chars.Upper.Has(value[0]) && strings.HasSuffix(value, ".") && strings.Count(value, " ") >= fewestWords-1 && !strings.ContainsAny(value, "=:@")
}
