package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// In the templates of Vue and Alpine, an attribute that starts with a colon or an at sign holds an expression.

// startsBinding recognises the colon of :disabled="busy" after another attribute, which separates nothing.
func startsBinding(text string, a Assignment, colon int) bool {
	end := chars.Name.End(text, colon+1)
	return a.spaced && chars.Lower.At(text, colon+1) && chars.ByteAt(text, end) == '=' && chars.IsQuoteAt(text, end+1) && chars.IsQuoteAt(text, a.Name.End)
}

// isBound recognises :api-key="selected" and @change-password="show()", unless a literal is bound.
func isBound(text string, a Assignment, equals int) bool {
	sign := a.Name.Start - 1
	if !chars.OneOf(chars.ByteAt(text, sign), ":@") || a.Name.End != equals || !chars.Blank.At(text, sign-1) || !chars.IsQuoteAt(text, equals+1) {
		return false
	}
	start := chars.PastQuote(text, equals+1)
	end := (chars.Word | chars.Dot).End(text, start)
	isVariable := end > start && chars.In(text[start:end])&chars.Digits == 0
	return isVariable && (chars.IsQuoteAt(text, end) || chars.OneOf(chars.ByteAt(text, end), "?([ ")) || end == start && strings.HasPrefix(text[start:], "(")
}
