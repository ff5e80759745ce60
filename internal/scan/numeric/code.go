package numeric

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// SecurityCode is apart from Card, so that keeping a card's last four digits never shows it.
var SecurityCode = &detect.Type{
	Name: "card_security_code", Class: detect.Personal, Canonical: onlyDigits,
	Finds: "The three or four digits after CVV, CVC or \"security code\", or after a card and its expiry date",
}

var (
	securityCodeField = detect.Detector{
		Trigger: detect.Trigger{Meanings: []lexicon.Meaning{lexicon.SecurityCode}},
		Confirm: func(c *detect.Cursor, at int) {
			if !isEnumerated(c.Text, c.Value.Name, at) {
				reportCode(c, c.Text[:c.Value.End], at)
			}
		},
	}
	statedSecurityCode = detect.Detector{
		Trigger: detect.On(kernel.Sequence("cC", "vV", "vVcC", " 2#)"), kernel.AnyCase("security code ")),
		Confirm: visitStatedCode,
	}
	codeLinks = chars.NewWordSet("is was code number no of on the my back card")
)

// isEnumerated recognises a member such as CopiedCardCode = 1113, whose name says more than a card's field does.
func isEnumerated(text string, name chars.Range, at int) bool {
	return name.End-name.Start > len("CardVerificationCode") && strings.HasSuffix(text[:at], " = ") && chars.Upper.At(text, name.Start) && chars.ByteAt(text, chars.Digits.End(text, at)) == ','
}

func visitStatedCode(c *detect.Cursor, at int) {
	const mostLinks = 5
	text, i := c.Text, at+len("security code")
	if c.Text[at]|0x20 == 'c' {
		i = at + len("cvv") + strings.Count(text[at+3:at+4], "2")
	}
	for links := 0; chars.StartsWord(text, at) && links <= mostLinks; links++ {
		for i < len(text) && chars.OneOf(text[i], " #:)") {
			i++
		}
		end := chars.Letters.End(text, i)
		if !codeLinks.Has(text[i:end]) {
			reportCode(c, text, i)
			return
		}
		i = end
	}
}

func reportCode(c *detect.Cursor, text string, start int) {
	end := chars.Digits.End(text, start)
	if length := end - start; (length == 3 || length == 4) && !chars.Word.At(text, end) && (!chars.OneOf(chars.ByteAt(text, end), "./-") || !chars.Digits.At(text, end+1)) {
		c.Report(SecurityCode, start, end)
	}
}

// codeAfterExpiry reads the 12/29 318 and |12|2029|318 after a card.
func codeAfterExpiry(c *detect.Cursor, i int) {
	text := c.Text
	for part := range 3 {
		start := i
		for start < i+3 && chars.OneOf(chars.ByteAt(text, start), " ,;|/") {
			start++
		}
		end := chars.Digits.End(text, start)
		switch digits := text[start:end]; {
		case start == i:
			return
		case part == 0 && (len(digits) != 2 || digits < "01" || digits > "12"):
			return
		case part == 1 && (len(digits) != 2 && (len(digits) != 4 || digits[:2] != "20")):
			return
		case part == 2:
			reportCode(c, text, start)
		}
		i = end
	}
}
