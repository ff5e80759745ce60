package secret

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

const (
	pemDashes = "-----"
	// pemWord is a length of base64 that ordinary words do not reach.
	pemWord = 16
)

const longestKey = 32 << 10

// PEM finds private keys by their first line.
var PEM = detect.Detector{Trigger: detect.On(kernel.Exactly(pemDashes[1:]+"BEGIN "), kernel.Exactly(pemDashes[1:]+" BEGIN SSH2")), Reach: longestKey + detect.UsualReach, Confirm: findPrivateKey}

func findPrivateKey(c *detect.Cursor, at int) {
	text := c.Text
	begin := at + len(pemDashes[1:])
	label, isPrivate := labelEnd(text, begin)
	if !isPrivate {
		return
	}
	body := chars.Hyphen.End(text, label)
	first := pemGapEnd(text, body)
	firstWord := text[first:chars.Base64End(text, first)]
	isHeader := chars.ByteAt(text, (chars.Letters|chars.Hyphen).End(text, first)) == ':' && chars.Upper.At(firstWord, 0)
	startsAsKey := len(firstWord) >= pemWord || isHeader || strings.HasPrefix(firstWord, "M") || chars.In(firstWord)&chars.Digits != 0
	lastLine := marginedEnd(text, body)
	if len(firstWord) >= pemWord && len(firstWord) < shortestKeyLine && chars.IsQuoteAt(text, first+len(firstWord)) {
		// The key was cut in its first line, so what follows its string is no margin.
		lastLine = 0
	}
	if !startsAsKey && lastLine == 0 {
		return
	}
	end := pemEnd(text, body)
	if end < 0 && lastLine > 0 {
		end = lastLine
	} else if end < 0 {
		end = cutPEMEnd(text, first, isHeader)
	}
	c.SetMark(keyEnd, end)
	c.ResumeAt(end)
	c.Report(PrivateKey, chars.Hyphen.Start(text, begin, max(0, begin-len(pemDashes))), end)
}

// labelEnd returns the end of the words after a line's first dashes, and whether they are a private key's.
func labelEnd(text string, start int) (end int, isPrivate bool) {
	const longestLabel, openVPN = 48, " OpenVPN Static key V1-"
	if word := chars.Upper.End(text, start); strings.HasPrefix(text[word:], openVPN) {
		return word + len(openVPN) - 1, true
	}
	end = (chars.Upper | chars.Digits | chars.Blank).End(text[:min(len(text), start+longestLabel)], start)
	return end, strings.Contains(text[start:end], "PRIVATE KEY") && chars.ByteAt(text, end) == '-'
}

// pemEnd returns the end of the END line, or -1 if the next dashes start none.
func pemEnd(text string, body int) int {
	dashes := strings.Index(text[body:min(len(text), body+longestKey)], pemDashes[1:])
	if dashes < 0 {
		return -1
	}
	label := chars.Blank.End(text, chars.Hyphen.End(text, body+dashes))
	if !strings.HasPrefix(text[label:], "END ") {
		return -1
	}
	end, _ := labelEnd(text, label)
	return chars.Hyphen.End(text[:min(len(text), end+len(pemDashes))], end)
}

// cutPEMEnd takes lines of base64, and one short one if nothing follows it on its line.
func cutPEMEnd(text string, first int, hasHeaders bool) int {
	const longestHeaders = 256
	end := first
	for word := first; ; word = pemGapEnd(text, end) {
		wordEnd := chars.Base64End(text, word)
		switch {
		case wordEnd-word >= pemWord:
			end = wordEnd
		case hasHeaders && word-first < longestHeaders && (wordEnd > word || chars.OneOf(chars.ByteAt(text, word), ":,-.")):
			end = max(wordEnd, word+1)
		case wordEnd > word && (word == first || !chars.Blank.At(text, wordEnd) && !chars.OneOf(chars.ByteAt(text, wordEnd), ".,:")) && !strings.Contains(text[end:word], `"`):
			return wordEnd
		default:
			return end
		}
	}
}

// pemGapEnd skips what can stand between two lines of a key: line breaks, escaped or not, and the quotes of source code.
func pemGapEnd(text string, i int) int {
	for {
		after := chars.BackslashesEnd(text, i)
		switch b := chars.ByteAt(text, after); {
		case after > i && chars.OneOf(b, "nrt"), chars.Space.Has(b), chars.OneOf(b, `"',>`):
			i = after + 1
		case chars.HasPrefixFold(text[i:], "<br"):
			i = (chars.Blank | chars.Slash).End(text, i+len("<br"))
		case b == '+' && chars.Space.At(text, after+1):
			i = after + 1
		default:
			return i
		}
	}
}
