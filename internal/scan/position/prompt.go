package position

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// longestPrompt bounds the way from the word "password" to the ends of its line.
const longestPrompt = 120

var (
	waits   = []string{"expect ", ".expect(", ".expect_exact(", ".read_until("}
	senders = chars.NewWordSet("send exp_send sendline write")
)

// sentAnswer takes the string that a script sends once it has waited for a prompt, without the return key.
func sentAnswer(c *detect.Cursor, i int) {
	const longestRest = 32
	text := c.Text
	lead := text[max(0, i-longestPrompt):i]
	if !slices.ContainsFunc(waits, func(wait string) bool { return strings.Contains(lead, wait) }) {
		return
	}
	for limit := i + longestRest; !chars.IsQuoteAt(text, i); i++ {
		if i >= min(len(text), limit) {
			return
		}
	}
	if i = margin.SpaceEnd(text, chars.PastQuote(text, i)); chars.OneOf(chars.ByteAt(text, i), "{;)") {
		i = margin.SpaceEnd(text, i+1)
	}
	call, i := chars.WordAfter(text, i)
	if !senders.Has(call[strings.LastIndexByte(call, '.')+1:]) {
		return
	}
	for _, lead := range []string{" -- ", " ", "(", "b"} {
		if strings.HasPrefix(text[i:], lead) {
			i += len(lead)
		}
	}
	if start := chars.PastQuote(text, i); start > i {
		answer, _ := argumentAt(text, i)
		password.Offer(c, start, max(start, answer.End))
	}
}

// announcedValue takes a generated word that stands alone under a sentence about a password, as installers print it.
func announcedValue(c *detect.Cursor, i int) {
	const shortest = 12
	text := c.Text
	lineEnd := chars.LineEnd(text[:min(len(text), i+longestPrompt)], i)
	if chars.ByteAt(text, chars.JSONSpaceStart(text, lineEnd)-1) != ':' {
		return
	}
	value, next := argumentAt(text, margin.SpaceEnd(text, lineEnd))
	isAlone := next == len(text) || chars.LineBreakAt(text, next) > 0 || chars.IsQuoteAt(text, next)
	if word := textOf(text, value); isAlone && len(word) >= shortest && !looks.LikeIdentifier(word) && !strings.ContainsAny(word, "./:(=_") {
		password.WeakIf(true).Offer(c, value.Start, value.End)
	}
}
