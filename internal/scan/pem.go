package scan

import "strings"

const (
	pemDashes = "-----"
	// pemWord is a length of base64 that ordinary words do not reach.
	pemWord = 16
)

// visitPEM finds a private key whose BEGIN stands at the given position.
func (s *Scanner) visitPEM(begin int) {
	const longestLabel = 48
	text := s.text
	if begin < s.done.pem || !strings.HasPrefix(text[begin:], "BEGIN ") || !strings.HasSuffix(text[:begin], pemDashes[1:]) {
		return
	}
	labelEnd := (upper | digits | blank).end(text[:min(len(text), begin+longestLabel)], begin)
	if !strings.Contains(text[begin:labelEnd], "PRIVATE KEY") || byteAt(text, labelEnd) != '-' {
		return
	}
	body := hyphen.end(text, labelEnd)
	first := pemGapEnd(text, body)
	firstWord := text[first:base64End(text, first)]
	isHeader := oneOf(byteAt(text, first+len(firstWord)), ":-") && upper.at(firstWord, 0)
	if len(firstWord) < pemWord && !isHeader && !strings.HasPrefix(firstWord, "M") && charsIn(firstWord)&digits == 0 {
		return
	}
	end := pemEnd(text, body)
	if end < 0 {
		end = cutPEMEnd(text, first, isHeader)
	}
	s.done.pem = end
	s.report(privateKey, hyphen.start(text, begin, max(0, begin-len(pemDashes))), end)
}

// pemEnd returns the end of the END line, or -1 if the next dashes start none.
func pemEnd(text string, body int) int {
	const longestKey = 32 << 10
	dashes := strings.Index(text[body:min(len(text), body+longestKey)], pemDashes[1:])
	if dashes < 0 {
		return -1
	}
	label := blank.end(text, hyphen.end(text, body+dashes))
	if !strings.HasPrefix(text[label:], "END ") {
		return -1
	}
	labelEnd := (upper | digits | blank).end(text, label)
	return hyphen.end(text[:min(len(text), labelEnd+len(pemDashes))], labelEnd)
}

// cutPEMEnd takes lines of base64, and one short one if nothing follows it on its line.
func cutPEMEnd(text string, first int, hasHeaders bool) int {
	const longestHeaders = 256
	end := first
	for word := first; ; word = pemGapEnd(text, end) {
		wordEnd := base64End(text, word)
		switch {
		case wordEnd-word >= pemWord:
			end = wordEnd
		case hasHeaders && word-first < longestHeaders && (wordEnd > word || oneOf(byteAt(text, word), ":,-.")):
			end = max(wordEnd, word+1)
		case wordEnd > word && (word == first || !blank.at(text, wordEnd) && !oneOf(byteAt(text, wordEnd), ".,:")) && !strings.Contains(text[end:word], `"`):
			return wordEnd
		default:
			return end
		}
	}
}

// pemGapEnd skips what can stand between two lines of a key: line breaks, escaped or not, and the quotes of source code.
func pemGapEnd(text string, i int) int {
	for {
		after := backslashesEnd(text, i)
		switch c := byteAt(text, after); {
		case after > i && oneOf(c, "nrt"), space.has(c), oneOf(c, `"',>`):
			i = after + 1
		case c == '+' && space.at(text, after+1):
			i = after + 1
		default:
			return i
		}
	}
}
