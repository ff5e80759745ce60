package email

import (
	"strings"

	"golang.org/x/net/publicsuffix"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// privateDomains end addresses in examples and inside companies.
var privateDomains = chars.NewWordSet("example test invalid local localhost localdomain internal intranet corp home private domain company office onion uucp")

// endsInTopLevelDomain tells a host from a member in code or a file's type. A short ending counts as it is, since it may be mistyped.
func endsInTopLevelDomain(host string) bool {
	const longestDomain = 24
	label := host[strings.LastIndexByte(host, '.')+1:]
	if len(label) <= len("com") || privateDomains.Has(label) || commonDomains.Has(label[:len("com")]) || !chars.Letters.Holds(label) {
		return true
	}
	// The next sentence can follow without a space.
	if first := label[:chars.Lower.End(label, 0)]; len(first) == len("de") || len(label) > longestDomain {
		return commonDomains.Has(first)
	}
	_, isListed := publicsuffix.PublicSuffix(strings.ToLower(label))
	return isListed || hasCommonDomain(host[:len(host)-len(label)-1])
}

// hasCommonDomain recognises the example.org of example.org.Thanks.
func hasCommonDomain(host string) bool {
	dot := strings.LastIndexByte(host, '.')
	return dot > 0 && commonDomains.Has(host[dot+1:])
}

// isCalledAddress reports whether an angle bracket or a word such as "mail" stands before a position.
func isCalledAddress(text string, start int) bool {
	const reach = 32
	before := text[max(0, start-reach):start]
	_, word := chars.LastWord(before)
	return strings.HasSuffix(before, "<") || chars.ContainsFold(before, "mail") || addressWords.Has(word)
}

var addressWords = chars.NewWordSet("to from cc bcc at for is contact address user username login sender recipient")
