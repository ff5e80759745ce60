package mask

import (
	"regexp"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// matchHider hides the fields of these names. A guardrail's match is often a name or a word that no detector knows.
type matchHider []string

func (h matchHider) inText(text string, layer int) string {
	switch {
	case !isJSON(text):
		return h.inPrinted(text)
	case layer >= deepestLayer:
		return hiddenJSON
	}
	d := document{source: text}
	h.visit(d.root(), 0, layer)
	return d.String()
}

func (h matchHider) visit(n node, depth, layer int) {
	switch {
	case n.shape() == scalarShape:
	case depth > deepestJSON:
		hideWhole(n)
	case n.shape() == textShape:
		text := n.text()
		if hidden := h.inText(text, layer+1); hidden != text {
			n.setText(hidden)
		}
	default:
		for key, child := range n.children() {
			if isOneOf(key, h...) {
				h.hide(child, depth+1, layer)
			} else {
				h.visit(child, depth+1, layer)
			}
		}
	}
}

// hide hides the texts in a field's value. A marker stays, since it can hold a pseudonym,
// and so does the type of each match in a list of them.
func (h matchHider) hide(n node, depth, layer int) {
	switch {
	case n.shape() == scalarShape || n.shape() == textShape && (n.text() == "" || scan.IsMarker(n.text())):
	case n.shape() == textShape || depth > deepestJSON:
		hideWhole(n)
	default:
		for key, child := range n.children() {
			if isOneOf(key, "type", "category", "action", "entity_type", "rule", "severity") {
				h.visit(child, depth+1, layer)
			} else {
				h.hide(child, depth+1, layer)
			}
		}
	}
}

var (
	printedName  = regexp.MustCompile(`(\w+)(?:\\*["']\s*:\s*|=|: )`)
	printedValue = regexp.MustCompile(`(?s)^(?:'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|\\+["'].*?(?:\\+["']|$))`)
)

// inPrinted reads a printed dict or object, or JSON that was cut off or stands in a sentence.
func (h matchHider) inPrinted(text string) string {
	var out strings.Builder
	done := 0
	for from := 0; ; {
		at := printedName.FindStringSubmatchIndex(text[from:])
		if at == nil {
			break
		}
		name := text[from+at[2] : from+at[3]]
		if from += at[1]; !isOneOf(name, h...) {
			continue
		}
		value, quote := printedValueAt(text[from:])
		if inside := strings.Trim(value, `\"'`); len(strings.Trim(inside, "[]{}")) > 0 && !scan.IsMarker(inside) {
			out.WriteString(text[done:from] + quote + scan.Hidden + quote)
			done = from + len(value)
		}
		from += len(value)
	}
	if done == 0 {
		return text
	}
	return out.String() + text[done:]
}

// printedValueAt returns the string, list or dict that the text starts with, and the quote for what replaces it.
func printedValueAt(text string) (value, quote string) {
	if value = printedValue.FindString(text); value != "" {
		return value, value[:strings.IndexAny(value, `"'`)+1]
	}
	if !strings.HasPrefix(text, "[") && !strings.HasPrefix(text, "{") {
		return "", ""
	}
	open := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '[', '{':
			open++
		case ']', '}':
			if open--; open == 0 {
				return text[:i+1], "'"
			}
		case '"', '\'':
			i += max(0, len(printedValue.FindString(text[i:]))-1)
		}
	}
	return text, "'"
}
