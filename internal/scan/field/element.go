package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

const cdata = "<![CDATA["

// elementValue reads <password>value</password> and <entry key="password">value</entry>, given the end of the tag.
func elementValue(c *detect.Cursor, a Assignment, at int) {
	text := c.Text
	before := text[:a.Name.Start]
	if a.Name.End == at {
		if strings.HasSuffix(before, ":") {
			_, prefix := chars.WordBefore(text, a.Name.Start-1)
			before = text[:prefix]
		}
		if strings.HasSuffix(before, "<") && !isPODCode(text, len(before)-1) {
			elementText(c, a, at+1)
		}
		return
	}
	if equals := chars.BeforeQuote(text, a.Name.Start) - 1; chars.ByteAt(text, equals) == '=' {
		// In HTML such a name is a form's or a link's, and the text is a label.
		if attribute, _ := chars.WordBefore(text, equals); strings.EqualFold(attribute, "name") || strings.EqualFold(attribute, "key") {
			elementText(c, a.WeakIf(chars.Upper.At(text, at+1)), at+1)
		}
	}
}

// isPODCode recognises the C<password> of Perl's manuals, given its bracket.
func isPODCode(text string, open int) bool {
	return chars.OneOf(chars.ByteAt(text, open-1), "BCI") && chars.StartsWord(text, open-1)
}

func elementText(c *detect.Cursor, a Assignment, start int) {
	text, closing := c.Text, "</"
	if inner := margin.SpaceEnd(text, start); chars.HasPrefixFold(text[inner:], "<value>") {
		start, a.isIndirect = inner+len("<value>"), true
	}
	if strings.HasPrefix(text[start:], cdata) {
		start, closing, a.isIndirect = start+len(cdata), "]]>", true
	}
	end := strings.IndexByte(text[start:], closing[0])
	switch {
	case end < 0 && chars.Base64.End(text, start) == len(text):
		c.ResumeAt(len(text))
	case end > 0 && strings.HasPrefix(text[start+end:], closing):
		if first, last := chars.JSONSpaceEnd(text, start), chars.JSONSpaceStart(text, start+end); first < last {
			count := len(c.Found)
			// The first release took in the space around the value, and so do its pseudonyms.
			if a.Offer(c, first, last); len(c.Found) > count && c.Found[count].Start == first && end < looks.LongestPlaceholder && strings.HasSuffix(text[:start], "<"+a.name(text)+">") {
				c.Found[count].Start, c.Found[count].End = start, start+end
			}
		}
	}
}

// withAttributes reads <wsse:Password Type="...">value</wsse:Password>.
func withAttributes(c *detect.Cursor, a Assignment) {
	rest := c.Text[a.Name.End:]
	if end := strings.IndexAny(rest, "<>"); end > 0 && rest[end] == '>' && rest[end-1] != '/' && strings.Contains(rest[:end], "=") {
		elementText(c, a, a.Name.End+end+1)
	}
}

// formPart reads the line after the headers of a part in a multipart form.
func formPart(c *detect.Cursor, a Assignment, headerEnd int) {
	const mostLines = 4
	line, ok := chars.LineAround(c.Text, headerEnd), true
	for count, isBody := 0, false; ok && count <= mostLines; count++ {
		if isBody {
			a.Offer(c, line.Start, line.End)
			return
		}
		isBody = line.Start == line.End
		line, ok = line.Next(c.Text)
	}
}

// nextElement reads a value that stands in the element after its name's, as in a table or a property list.
func nextElement(c *detect.Cursor, a Assignment, i int) {
	const mostTags = 5
	text := c.Text
	closed, _ := chars.WordAfter(text, i+len("</"))
	if closed == "a" {
		// The next entry of a menu.
		return
	}
	for range mostTags {
		end := strings.IndexByte(text[i:min(len(text), i+looks.LongestPlaceholder)], '>')
		if end < 0 || chars.HasPrefixFold(text[i:], "</tr") || chars.HasPrefixFold(text[i:], "</dict") {
			return
		}
		isOpening := chars.ByteAt(text, i+1) != '/'
		if i += end + 1; chars.ByteAt(text, margin.SpaceEnd(text, i)) != '<' {
			if isOpening {
				elementText(c, a.WeakIf(closed != "key"), i)
			}
			return
		}
		i = margin.SpaceEnd(text, i)
	}
}
