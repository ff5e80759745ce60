package secret

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// No list holds the word for a password in every language. But in a file of translations, all the entries around it are captions too.

// isTranslation recognises a caption in quotes among others, where a record or a setting would have an id, an address or a number.
func isTranslation(c *detect.Cursor, value string) bool {
	const reach, longestGap, linesEachWay, fewestCaptions, fewestPhrases = 1024, 48, 4, 5, 3
	v := c.Value
	if !chars.IsQuoteAt(c.Text, v.End) || v.Start-v.Name.End > longestGap || !looks.LikeShownText(value) {
		return false
	}
	from := max(0, v.Start-reach)
	text := c.Text[from:min(len(c.Text), v.End+reach)]
	own := chars.LineAround(text, v.Start-from)
	captions, phrases := 0, 0
	for _, step := range [...]func(chars.Line, string) (chars.Line, bool){chars.Line.Previous, chars.Line.Next} {
		line, ok := step(own, text)
		for count := 0; ok && count < linesEachWay; count++ {
			entry, isEntry := entryOf(text[line.Start:line.End])
			if isEntry && !startsCaption(entry) {
				return false
			}
			if isEntry {
				captions++
				phrases += min(1, strings.Count(strings.TrimSpace(entry), " "))
			}
			line, ok = step(line, text)
		}
	}
	return captions >= fewestCaptions && phrases >= fewestPhrases
}

// entryOf returns a line from its value on, if it gives a name one that opens no list.
func entryOf(line string) (string, bool) {
	separator := strings.IndexAny(line, ":=")
	if separator < 0 {
		return "", false
	}
	value := line[chars.GapEnd(line, separator+1+strings.Count(line[separator+1:min(len(line), separator+2)], ">")):]
	return value, value != "" && !chars.OneOf(value[0], "[{") && !strings.HasPrefix(value, "array(")
}

// startsCaption takes a marker for one, so that a second pass judges as the first did.
func startsCaption(entry string) bool {
	start := chars.PastQuote(entry, 0)
	first, _ := chars.RuneAt(entry, start)
	word := entry[start:chars.Alnum.End(entry, start)]
	isShown := first > 'z' || chars.Upper.At(entry, start) && chars.In(word)&chars.Digits == 0 || first == ':' || first == '%'
	return start > 0 && (isShown && !strings.Contains(entry, "@") || marker.End(entry, start) > start)
}
