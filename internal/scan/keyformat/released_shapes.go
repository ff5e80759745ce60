package keyformat

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// The formats that a prefix, an alphabet and a length do not describe.

var tokenHeaderEnd = detect.NewMark()

func webToken(c *detect.Cursor, start int) chars.Range {
	const shortestHeader, shortestEncryptedPart, mostParts = 16, 16, 5
	text := c.Text
	if start < c.Mark(tokenHeaderEnd) {
		return chars.Range{}
	}
	end := chars.URL64.End(text, start)
	c.SetMark(tokenHeaderEnd, end)
	if end-start < shortestHeader || chars.ByteAt(text, end) != '.' {
		return chars.Range{}
	}
	// Two parts are enough when the second is JSON too: the token is unsigned, or was cut.
	valid := chars.HasPrefixFold(text[end:], ".ey")
	found := chars.Range{Start: start, End: start}
	for parts := 2; parts <= mostParts && chars.ByteAt(text, end) == '.'; parts++ {
		next := chars.URL64.End(text, end+1)
		length := next - end - 1
		if length == 0 && parts > 2 || parts > 3 && length < shortestEncryptedPart {
			break
		}
		end = next
		if valid = valid || parts > 2; valid {
			found.End = end
		}
	}
	return found
}

func installationToken(c *detect.Cursor, start int) chars.Range {
	id := start + len("ghs_")
	idEnd := chars.Alnum.End(c.Text, id)
	if idEnd == id || !chars.HasPrefixFold(c.Text[idEnd:], "_eyj") {
		return chars.Range{}
	}
	return chars.Range{Start: start, End: max(chars.URL64.End(c.Text, idEnd), webToken(c, idEnd+1).End)}
}

func databricksToken(c *detect.Cursor, start int) chars.Range {
	text, body := c.Text, start+len("dapi")
	if chars.Hex.End(text, body)-body < 32 {
		return chars.Range{}
	}
	end := chars.Alnum.End(text, body)
	if chars.ByteAt(text, end) == '-' && chars.Digits.At(text, end+1) {
		end = chars.Digits.End(text, end+1)
	}
	return chars.Range{Start: start, End: end}
}

func telegramToken(c *detect.Cursor, start int) chars.Range {
	text, colon := c.Text, start-1
	id := chars.PastEscape(text, chars.Digits.Start(text, colon, max(0, colon-12)))
	if colon-id < 6 {
		return chars.Range{}
	}
	end := chars.URL64.End(text, start)
	length, seen := end-start, chars.In(text[start:end])
	issued := chars.HasPrefixFold(text[start:], "aa") || length == 35
	if chars.Digits.At(text, id-1) && chars.PastEscape(text, id-1) != id || length < 34 || !issued || seen&chars.UpperRest == 0 || seen&chars.Lower == 0 {
		return chars.Range{}
	}
	return chars.Range{Start: id, End: end}
}
