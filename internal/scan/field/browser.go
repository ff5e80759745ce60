package field

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// An agent that drives a browser names an input, and then types into it or reads it.

var (
	inputLabels = []string{"selector", "element", "locator"}
	typedLabels = chars.NewWordSet("text value keys")
)

// typedText reads {"selector": "#password", "text": "value"} and a snapshot's textbox "Password" [ref=e5]: value.
func typedText(c *detect.Cursor, a Assignment) {
	const mostFields = 3
	text := c.Text[:min(len(c.Text), a.Name.End+looks.LongestPlaceholder)]
	lead := text[max(0, a.Name.Start-lexicon.LongestName/2):a.Name.Start]
	if strings.Contains(lead, "textbox ") {
		line := chars.LineEnd(text, a.Name.End)
		if at := strings.Index(text[a.Name.End:line], "]: "); at >= 0 {
			if value := a.Name.End + at + len("]: "); a.Quoted(c, value) == 0 {
				a.Offer(c, value, restOfLineEnd(text, value, false))
			}
		}
		return
	}
	if !slices.ContainsFunc(inputLabels, func(label string) bool { return strings.Contains(lead, label) }) {
		return
	}
	for count, i := 0, a.Name.End; count < mostFields; count++ {
		length := strings.IndexAny(text[i:], ",}")
		if length < 0 || text[i+length] == '}' {
			return
		}
		i += length + 1
		key, end := chars.WordAfter(text, chars.PastQuote(text, chars.JSONSpaceEnd(text, i)))
		if colon := chars.PastQuote(text, end); typedLabels.Has(key) && chars.OneOf(chars.ByteAt(text, colon), ":=") {
			a.WeakIf(true).Quoted(c, chars.Blank.End(text, colon+1))
			return
		}
	}
}
