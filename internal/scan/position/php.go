package position

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// PHP writes a string's length between its name and its value.

// dumpedString reads var_dump's ["password"]=> string(5) "value", given the arrow.
func dumpedString(c *detect.Cursor, arrow int) {
	text := c.Text
	kind := margin.SpaceEnd(text, arrow+len("=>"))
	if !strings.HasPrefix(text[kind:], "string(") {
		return
	}
	length := chars.Digits.End(text, kind+len("string("))
	if a, isWanted := field.Named(c, field.NameEnd(text, arrow)); isWanted && strings.HasPrefix(text[length:], ") ") {
		a.Quoted(c, length+len(") "))
	}
}

// serializedString reads serialize's s:8:"password";s:5:"value", unless the first is itself the value of a name.
func serializedString(c *detect.Cursor, a field.Assignment) {
	text := c.Text
	if kind := chars.PastQuote(text, a.Name.End); kind > a.Name.End && strings.HasPrefix(text[kind:], ";s:") && !followsName(text, a.Name.Start) {
		if length := chars.Digits.End(text, kind+len(";s:")); chars.ByteAt(text, length) == ':' {
			if value, _ := argumentAt(text, length+1); value.Start > length+1 {
				a.Offer(c, value.Start, value.End)
			}
		}
	}
}

func followsName(text string, start int) bool {
	colon := chars.BeforeQuote(text, start) - len(":")
	lead, isString := strings.CutSuffix(text[:chars.Digits.Start(text, max(0, colon), 0)], ";s:")
	word, _ := chars.WordBefore(lead, chars.BeforeQuote(lead, len(lead)))
	return isString && word == "name" && chars.Upper.At(text, start)
}
