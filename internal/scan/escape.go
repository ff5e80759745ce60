package scan

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// pastEscape returns the end of the backslash escape that position i lies in, or i.
// The n of \n and the digits of \u5361 are no part of the word that follows them.
func pastEscape(text string, i int) int {
	if byteAt(text, i-1) == '\\' && oneOf(byteAt(text, i), "nrtbf") {
		return i + 1
	}
	for backslash := i - 1; backslash >= max(0, i-5); backslash-- {
		if text[backslash] == '\\' {
			if _, width := numericEscape(text, backslash); width > 0 {
				return max(i, backslash+width)
			}
			break
		}
	}
	return i
}

// startsWord reports whether no letter or digit, other than an escape's, stands before i.
func startsWord(text string, i int) bool {
	return !wordChars.at(text, i-1) || pastEscape(text, i-1) == i
}

func backslashesEnd(text string, i int) int {
	for byteAt(text, i) == '\\' {
		i++
	}
	return i
}

func backslashesStart(text string, i int) int {
	for byteAt(text, i-1) == '\\' {
		i--
	}
	return i
}

// lineBreakAt returns the width of a line break, raw or escaped at any depth, or 0.
func lineBreakAt(text string, i int) int {
	after := backslashesEnd(text, i)
	if c := byteAt(text, after); after > i && oneOf(c, "nr") || after == i && lineBreak.has(c) {
		return after + 1 - i
	}
	return 0
}

func followsLineBreak(text string, i int) bool {
	return lineBreak.at(text, i-1) || oneOf(byteAt(text, i-1), "nr") && byteAt(text, i-2) == '\\'
}

// numericEscape reads the \uXXXX or \xXX at i. Its width is 0 if there is none.
func numericEscape(text string, i int) (r rune, width int) {
	var ok bool
	switch byteAt(text, i+1) {
	case 'u':
		r, ok = hexValue(text, i+2, 4)
		width = 6
	case 'x':
		r, ok = hexValue(text, i+2, 2)
		width = 4
	}
	if !ok {
		return 0, 0
	}
	return r, width
}

func hexValue(text string, i, count int) (value rune, ok bool) {
	if i+count > len(text) {
		return 0, false
	}
	for _, c := range []byte(text[i : i+count]) {
		if !hex.has(c) {
			return 0, false
		}
		value = value<<4 | rune(c&15+c>>6*9)
	}
	return value, true
}

// appendUnit appends what the escape or plain byte at i stands for, and returns its width in text.
func appendUnit(dst []byte, text string, i int) ([]byte, int) {
	switch text[i] {
	case '%':
		if b, ok := hexValue(text, i+1, 2); ok {
			return append(dst, byte(b)), 3
		}
	case '\\':
		if at := strings.IndexByte(`"'\/bfnrt`, byteAt(text, i+1)); at >= 0 {
			return append(dst, "\"'\\/\b\f\n\r\t"[at]), 2
		}
		if r, width := numericEscape(text, i); width > 0 {
			if utf16.IsSurrogate(r) && byteAt(text, i+width) == '\\' {
				if low, _ := numericEscape(text, i+width); utf16.DecodeRune(r, low) != utf8.RuneError {
					r, width = utf16.DecodeRune(r, low), 2*width
				}
			}
			return utf8.AppendRune(dst, r), width
		}
	}
	return append(dst, text[i]), 1
}

// plainEnd returns the position of the next character that can start an escape.
func plainEnd(text string, i int) int {
	for i < len(text) && text[i] != '\\' && text[i] != '%' {
		i++
	}
	return i
}

// appendDecoded removes one layer of backslash and percent escapes. The result is shorter if there was any.
func appendDecoded(dst []byte, text string) []byte {
	for i := 0; i < len(text); {
		end := plainEnd(text, i)
		dst = append(dst, text[i:end]...)
		if end == len(text) {
			break
		}
		var width int
		dst, width = appendUnit(dst, text, end)
		i = end + width
	}
	return dst
}

// unescape removes every layer.
func unescape(text string) string {
	for range deepestLayer {
		if plainEnd(text, 0) == len(text) {
			break
		}
		decoded := appendDecoded(make([]byte, 0, len(text)), text)
		if len(decoded) == len(text) {
			break
		}
		text = string(decoded)
	}
	return text
}

// offsetMap turns rising positions in appendDecoded's result into positions in its input.
type offsetMap struct {
	text         string
	raw, decoded int
}

func (m *offsetMap) rawOffset(decoded int) int {
	var unit [utf8.UTFMax]byte
	for m.decoded < decoded && m.raw < len(m.text) {
		if end := plainEnd(m.text[:min(len(m.text), m.raw+decoded-m.decoded)], m.raw); end > m.raw {
			m.raw, m.decoded = end, m.decoded+end-m.raw
			continue
		}
		value, width := appendUnit(unit[:0], m.text, m.raw)
		m.raw, m.decoded = m.raw+width, m.decoded+len(value)
	}
	return m.raw
}
