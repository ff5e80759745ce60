package position

import (
	"cmp"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// longestManifest bounds how far a Secret's data can be from its kind.
const longestManifest = 64 << 10

// manifestEnd is the position up to which manifests have been read.
var manifestEnd = detect.NewMark()

// visitManifest reads every value in the data of a Kubernetes Secret, and the payload of a version in Google's Secret Manager.
func visitManifest(c *detect.Cursor, at int) {
	text, end := c.Text, at+len("Secret")
	if strings.HasPrefix(text[at:], "secrets/") {
		secretPayload(c, at)
		return
	}
	colon := chars.Blank.Start(text, chars.BeforeQuote(text, at), 0) - 1
	isList := strings.HasPrefix(text[at:], "SecretList")
	if isList {
		end += len("List")
	}
	if text[at] != 'S' || chars.Name.At(text, end) || chars.ByteAt(text, colon) != ':' {
		return
	}
	label, name := chars.WordBefore(text, chars.BeforeQuote(text, colon))
	if label != "kind" {
		return
	}
	floor := max(c.Mark(manifestEnd), at-longestManifest)
	if isList {
		listedSecrets(c, end)
	} else if opening := chars.BeforeQuote(text, name); opening < name && chars.IsQuoteAt(text, name+len(label)) {
		jsonSecret(c, floor, opening)
	} else if rest := chars.Blank.End(text, chars.PastQuote(text, end)); rest == len(text) || chars.LineBreakAt(text, rest) > 0 || text[rest] == '#' || chars.IsQuoteAt(text, end) {
		yamlSecret(c, floor, name)
	}
	c.SetMark(manifestEnd, at)
}

func offerData(c *detect.Cursor, start, end int) {
	field.Assignment{Meaning: lexicon.Secret}.Offer(c, start, end)
}

func isData(name string) bool { return name == "data" || name == "stringData" }

func yamlSecret(c *detect.Cursor, floor, kind int) {
	text := c.Text
	own := margin.Before(text, kind)
	indent := kind - own.Start
	// keyOf returns where a line's key starts, counted from its own start, and whether the line starts an item or a document.
	keyOf := func(line margin.Line) (column int, starts bool) {
		first := line.Content(text)
		if first == line.End || text[first] == '#' {
			return indent + 1, false
		}
		if strings.HasPrefix(text[first:], "- ") && first-line.Start < indent {
			return first - line.Start + len("- "), true
		}
		return first - line.Start, strings.HasPrefix(text[first:], "---")
	}
	first := own
	for _, starts := keyOf(first); !starts; _, starts = keyOf(first) {
		previous, ok := first.Previous(text)
		if column, _ := keyOf(previous); !ok || previous.Start < floor || column < indent {
			break
		}
		first = previous
	}
	inData := false
	for line, ok := first, true; ok; line, ok = line.Next(text) {
		column, starts := keyOf(line)
		key, end := chars.WordAfter(text, min(line.End, line.Start+column))
		switch {
		case line.Start > own.Start && (column < indent || starts || column == indent && (key == "kind" || key == "")):
			return
		case line.Start > own.Start && isTabbed(text, line) && !isTabbed(text, own):
			// The code that the manifest stands in goes on.
			return
		case column == indent:
			if inData = isData(key) && chars.ByteAt(text, end) == ':'; inData && strings.HasPrefix(text[end:], ": {") {
				flowEntries(c, chars.Range{Start: end + len(": {"), End: line.End})
			}
		case inData:
			line = yamlEntry(c, line)
		}
	}
}

func isTabbed(text string, line margin.Line) bool {
	return chars.GapEnd(text, line.Start) > line.Start && text[line.Start] != ' '
}

// flowEntries offers the values in the rest of a line such as data: {a: b, c: "d"}.
func flowEntries(c *detect.Cursor, rest chars.Range) {
	text := c.Text[:rest.End]
	for i := rest.Start; ; {
		colon := strings.Index(text[i:], ": ")
		if colon < 0 {
			return
		}
		value, next := argumentAt(text, i+colon+len(": "))
		offerData(c, value.Start, value.Start+len(strings.TrimRight(textOf(text, value), "}")))
		i = next
	}
}

// yamlEntry offers the value of a line, which can be a block, and returns its last line.
func yamlEntry(c *detect.Cursor, line margin.Line) margin.Line {
	text := c.Text
	first := line.Content(text)
	colon := strings.Index(text[first:line.End], ": ")
	if colon < 0 && first < line.End && chars.Base64End(text, first) == line.End {
		// A value on the line after its key.
		offerData(c, first, line.End)
	}
	if colon < 0 || text[first] == '#' {
		return line
	}
	start, end := chars.Blank.End(text[:line.End], first+colon+1), line.End
	if chars.OneOf(chars.ByteAt(text, start), "|>") {
		indent := first - line.Start
		start = 0
		for next, ok := line.Next(text); ok && (next.Content(text)-next.Start > indent || next.Content(text) == next.End); next, ok = next.Next(text) {
			if line = next; next.Content(text) < next.End {
				start, end = cmp.Or(start, next.Content(text)), next.End
			}
		}
	} else if argument, _ := argumentAt(text[:line.End], start); argument.Start > start {
		start, end = argument.Start, argument.End
	} else if comment := strings.Index(text[start:end], " #"); comment >= 0 {
		end = chars.Blank.Start(text, start+comment, start)
	}
	if start > 0 && start < end {
		offerData(c, start, end)
	}
	return line
}

// jsonSecret goes by braces alone, since those in strings come in pairs. The quote at kind is that of the object's keys.
func jsonSecret(c *detect.Cursor, floor, kind int) {
	const deepest = 16
	text := c.Text
	start := kind
	for depth := 0; start > floor && (text[start-1] != '{' || depth > 0); start-- {
		depth += strings.Count(text[start-1:start], "}") - strings.Count(text[start-1:start], "{")
	}
	for i, depth := start, 0; i < len(text) && depth >= 0 && depth < deepest; i++ {
		switch text[i] {
		case '}':
			depth--
		case '{':
			name, _ := chars.WordBefore(text, field.NameEnd(text, max(0, chars.JSONSpaceStart(text, i)-1)))
			if depth++; depth == 1 && isData(name) {
				i = jsonEntries(c, i+1) - 1
			}
		}
		if i > chars.PastQuote(text, kind) && depth == 0 && strings.HasPrefix(text[i:], "kind") {
			return
		}
	}
}

// listedSecrets reads the items of the API's SecretList, which have no kind of their own.
func listedSecrets(c *detect.Cursor, i int) {
	const itemDepth = 1
	text := c.Text
	for depth := 0; i < len(text) && depth >= 0 && !strings.HasPrefix(text[i:], "SecretList"); i++ {
		switch text[i] {
		case '}':
			depth--
		case '{':
			name, _ := chars.WordBefore(text, field.NameEnd(text, max(0, chars.JSONSpaceStart(text, i)-1)))
			if depth++; depth == itemDepth+1 && isData(name) {
				i = jsonEntries(c, i+1) - 1
			}
		}
	}
}

func jsonEntries(c *detect.Cursor, i int) int {
	text := c.Text
	for {
		i = margin.SpaceEnd(text, i)
		key, colon := argumentAt(text, i)
		if colon = chars.JSONSpaceEnd(text, colon); key.Start == i || chars.ByteAt(text, colon) != ':' {
			return i
		}
		end := field.Assignment{Meaning: lexicon.Secret, Name: chars.Range{Start: key.End, End: key.End}}.Quoted(c, chars.JSONSpaceEnd(text, colon+1))
		if end == 0 || end > len(text) {
			return colon
		}
		if i = chars.JSONSpaceEnd(text, end); chars.ByteAt(text, i) != ',' {
			return i
		}
		i++
	}
}

// patchedData reads the JSON in kubectl patch secret name -p '{"data":{...}}'.
func patchedData(c *detect.Cursor, i int) {
	text := c.Text
	if open := strings.IndexByte(text[i:commandEnd(text, i)], '{'); open >= 0 {
		if name, end := chars.WordAfter(text, chars.PastQuote(text, chars.Blank.End(text, i+open+1))); isData(name) {
			jsonEntries(c, pastPunctuation(text, end))
		}
	}
}

func secretPayload(c *detect.Cursor, at int) {
	const reach = 300
	text := c.Text
	name := text[at:(chars.Name|chars.Slash).End(text, at)]
	if !strings.Contains(name, "/versions/") {
		return
	}
	payload := strings.Index(text[at:min(len(text), at+reach)], "payload")
	if payload < 0 {
		return
	}
	key, end := chars.WordAfter(text, chars.PastQuote(text, chars.JSONSpaceEnd(text, pastPunctuation(text, at+payload+len("payload")))))
	if key == "data" {
		value, _ := argumentAt(text, chars.Blank.End(text, chars.PastQuote(text, end)+min(1, len(text)-chars.PastQuote(text, end))))
		offerData(c, value.Start, value.End)
	}
}

// pastPunctuation skips the ": {" after a name.
func pastPunctuation(text string, i int) int {
	i = chars.PastQuote(text, i)
	for i < len(text) && chars.OneOf(text[i], ": {") {
		i++
	}
	return i
}
