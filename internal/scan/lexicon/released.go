package lexicon

import (
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// The first release's words decide which values keep one pseudonym, whatever they hold. These lists must never change.
var (
	releasedEndings  = chars.NewWordSet("accountkey accesskey secretkey privatekey cookie cookies authorization auth credential credentials sessionid sig signature pwd passphrase passcode pass passwords")
	releasedSuffixes = []string{"password", "passwd", "secret", "apikey", "token"}
	releasedTrailers = chars.NewWordSet("prod production dev staging stage test live new base confirm confirmation value")
	releasedOwners   = chars.NewWordSet(`api access secret private signing encryption master license licence subscription auth oauth hmac ssh consumer
		functions webhook refresh bearer security bot jwt csrf xsrf personal deploy vault github gitlab slack npm hf openai anthropic azure mistral cohere stripe
		account app application shared admin service session id client`)
)

// WasReleased reports whether the first release knew the name of a secret.
func WasReleased(name string) bool {
	rest, word := name, ""
	for i := 0; i < 3 && (word == "" || releasedTrailers.Has(word)); i++ {
		rest, word = chars.LastWord(rest)
		word = word[:chars.Digits.Start(word, len(word), 0)]
	}
	if len(word) <= len("keys") && chars.HasPrefixFold(word, "key") {
		_, owner := chars.LastWord(rest)
		return owner == "" || releasedOwners.Has(owner) || chars.In(name)&chars.Lower == 0
	}
	return releasedEndings.Has(word) || slices.ContainsFunc(releasedSuffixes, func(suffix string) bool { return chars.HasSuffixFold(word, suffix) })
}
