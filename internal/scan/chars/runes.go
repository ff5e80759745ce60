package chars

import (
	"strings"
	"unicode/utf8"
)

// RuneAt reads the character at i, raw or escaped at any depth, and returns the position after it.
// Past the end of the text it returns 0 and i.
func RuneAt(text string, i int) (r rune, next int) {
	if i < len(text) && text[i] < utf8.RuneSelf && text[i] != '\\' {
		return rune(text[i]), i + 1
	}
	return wideRuneAt(text, i)
}

const shortEscapes, shortEscaped = `"'/nrt`, "\"'/\n\r\t"

func wideRuneAt(text string, i int) (rune, int) {
	if i >= len(text) {
		return 0, i
	}
	if text[i] != '\\' {
		r, width := utf8.DecodeRuneInString(text[i:])
		return r, i + width
	}
	after := BackslashesEnd(text[:min(len(text), i+1<<DeepestLayer)], i)
	if at := strings.IndexByte(shortEscapes, ByteAt(text, after)); at >= 0 {
		return rune(shortEscaped[at]), after + 1
	}
	if r, width := NumericEscape(text, after-1); width > 0 {
		return r, after - 1 + width
	}
	return '\\', after
}

// RuneBefore is RuneAt backwards, and returns the character's start. At the start of the text it returns 0 and 0.
func RuneBefore(text string, end int) (r rune, start int) {
	const escapeWidth = len(`\u0000`)
	if end <= 0 {
		return 0, 0
	}
	r, start = rune(text[end-1]), end-1
	switch {
	case r >= utf8.RuneSelf:
		r, width := utf8.DecodeLastRuneInString(text[:end])
		return r, end - width
	case ByteAt(text, end-2) == '\\' && OneOf(byte(r), shortEscapes):
		r, start = rune(shortEscaped[strings.IndexByte(shortEscapes, byte(r))]), end-2
	case ByteAt(text, end-escapeWidth) == '\\' && text[end-escapeWidth+1] == 'u':
		escaped, width := NumericEscape(text, end-escapeWidth)
		if width == 0 {
			return r, start
		}
		r, start = escaped, end-escapeWidth
	default:
		return r, start
	}
	floor := max(0, start-1<<DeepestLayer)
	return r, floor + BackslashesStart(text[floor:], start-floor)
}

// IsUnspacedScript recognises the scripts in which a word can start at any character.
func IsUnspacedScript(r rune) bool { return r >= 0x2e80 && r < 0xfb00 || r >= 0x0e00 && r < 0x0f00 }

// HasLayout reports whether the text at i has a layout, in which 9 stands for a digit and A for a capital.
func HasLayout(text string, i int, layout string) bool {
	if i < 0 || i+len(layout) > len(text) {
		return false
	}
	for at, want := range []byte(layout) {
		if c := text[i+at]; c != want && (want != '9' || !Digits.Has(c)) && (want != 'A' || !Upper.Has(c)) {
			return false
		}
	}
	return true
}
