package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// Python and Go assign to several names at once: user, password = "bob", "value".

// tupleValue offers the literal that has the name's place, and reports whether the name is one of several before an equals sign.
func tupleValue(c *detect.Cursor, a Assignment) bool {
	const mostNames = 5
	text := c.Text
	place, i := 0, a.Name.End
	for start := a.Name.Start; place < mostNames && strings.HasSuffix(text[:start], ", "); place++ {
		_, start = chars.WordBefore(text, start-len(", "))
	}
	last := place
	for ; last < mostNames && strings.HasPrefix(text[i:], ", "); last++ {
		_, i = chars.WordAfter(text, i+1)
	}
	if last == 0 || !strings.HasPrefix(text[i:], " = ") && !strings.HasPrefix(text[i:], " := ") {
		return false
	}
	i += len(" = ")
	value, line := 0, text[:chars.LineEnd(text[:min(len(text), i+Reach)], i)]
	// Each name has a value, and none of those is a default of its own.
	for count := 0; count <= last; count++ {
		if i == 0 || chars.ByteAt(text, chars.Blank.End(text, chars.Name.End(text, chars.Blank.End(text, i)))) == '=' {
			return false
		}
		if count == place {
			value = chars.Blank.End(text, i)
		}
		i = nextArgument(line, i)
	}
	a.isIndirect = true
	return a.Quoted(c, value) > 0
}
