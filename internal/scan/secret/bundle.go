package secret

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// In minified JavaScript, patterns, conditions and messages run together, and much of that looks like a field.

// bundleParts are rare outside a bundle, since people put spaces around operators.
var bundleParts = []string{"&&", "||", "===", "){", ";var ", "=>", "void 0", "!0", "!1", "function(", `"==`, "})", ";return", "}return", ";if("}

// isBundledCode recognises a value in a bundle, unless it is a literal under a name of its own or looks generated.
func isBundledCode(c *detect.Cursor, value string) bool {
	const reach, fewestParts = 160, 3
	v := c.Value
	if v.Name.Start == v.Name.End || v.Name.End > v.Start || v.Start-v.Name.End > reach {
		return false
	}
	text := c.Text[:min(len(c.Text), v.End+reach)]
	if strings.IndexByte(text[max(0, v.Name.Start-reach):], '(') < 0 {
		return false
	}
	isLiteral := chars.BeforeQuote(c.Text, v.Start) < v.Start && chars.IsQuoteAt(c.Text, v.End)
	endsMessage := chars.ByteAt(c.Text, v.Name.Start-1) == ' ' && chars.IsQuoteAt(c.Text, v.Name.End)
	if isLiteral && !endsMessage && len(value) > 1 || chars.Credential.Holds(value) && looks.LikePassword(value) || looks.Scrambled(value) && !strings.Contains(value, "(") {
		return false
	}
	around, parts := text[chars.LineStart(text, v.Name.Start, max(0, v.Name.Start-reach)):chars.LineEnd(text, v.End)], 0
	if len(around) < reach {
		return false
	}
	for _, part := range bundleParts {
		if at := strings.Index(around, part); at > 0 && around[at-1] != ' ' {
			parts++
		}
	}
	return parts >= fewestParts
}
