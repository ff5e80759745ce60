package secret

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// No list holds the word for a password in every language. But in a file of translations, the entries around it are captions too.

// isTranslation recognises a caption in quotes among others, where a record or a setting would have an id, an address or a number.
func isTranslation(c *detect.Cursor, meaning lexicon.Meaning, value string) bool {
	const longestGap, fewestCaptions, fewestPhrases, captionsForOneOther = 48, 5, 3, 3
	v := c.Value
	isShown, couldBeChosen := looks.LikeShownText(value)
	if meaning != lexicon.Password && chars.Upper.At(value, 0) {
		// Nobody chooses a key that way.
		isShown, couldBeChosen = isShown || chars.Letters.Holds(value) && looks.LikeIdentifier(value), false
	}
	if !isShown || !chars.IsQuoteAt(c.Text, v.End) && !isForeign(value) || v.Start-v.Name.End > longestGap {
		return false
	}
	around := entriesAround(c.Text, v.Range)
	return around.captions >= fewestCaptions && around.phrases >= fewestPhrases &&
		(around.others == 0 || !couldBeChosen && around.others*captionsForOneOther <= around.captions)
}

// entries counts values. A phrase is a caption that has several words, or is in a script without spaces.
type entries struct{ captions, phrases, others int }

func entriesAround(text string, value chars.Range) (count entries) {
	const reach, linesEachWay = 2048, 6
	from := max(0, value.Start-reach)
	text = text[from:min(len(text), value.End+reach)]
	own := chars.LineAround(text, value.Start-from)
	for _, step := range [...]func(chars.Line, string) (chars.Line, bool){chars.Line.Previous, chars.Line.Next} {
		line, ok := step(own, text)
		for left := linesEachWay; ok && left > 0; left-- {
			count.add(valueOf(text[line.Start:line.End]))
			line, ok = step(line, text)
		}
	}
	return count
}

// add takes a marker for a caption, so that a second pass judges as the first did.
func (e *entries) add(value string) {
	start := chars.PastQuote(value, 0)
	first, _ := chars.RuneAt(value, start)
	isForeign, hasSpace := first > '~', strings.Contains(strings.TrimSpace(value), " ")
	isShown := isForeign || chars.Upper.At(value, start) && chars.In(value[start:chars.Alnum.End(value, start)])&chars.Digits == 0
	switch {
	case value == "" || chars.OneOf(value[0], "[{") || strings.HasPrefix(value, "array("):
	case start > 0 && marker.End(value, start) > start:
		e.captions, e.phrases = e.captions+1, e.phrases+1
	case start == 0 && !isForeign || !isShown || !hasSpace && strings.Contains(value, "@"):
		e.others++
	case hasSpace || isForeign:
		e.captions, e.phrases = e.captions+1, e.phrases+1
	default:
		e.captions++
	}
}

// valueOf returns a line from its value on, or nothing if it gives no name one.
func valueOf(line string) string {
	_, value, hasArrow := strings.Cut(line, "=>")
	if separator := strings.IndexAny(line, ":="); !hasArrow && separator >= 0 {
		value = line[separator+1:]
	}
	return value[chars.GapEnd(value, 0):]
}
