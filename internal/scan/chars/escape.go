package chars

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// DeepestLayer is how many layers of JSON inside JSON, or of URL encoding, are seen through.
const DeepestLayer = 8

// PastEscape returns the end of the backslash escape that position i lies in, or i.
// The n of \n and the digits of \u5361 are no part of the word that follows them.
func PastEscape(text string, i int) int {
	if i >= 8 && i <= len(text) && EightAt(text, i-8).Equal('\\')>>24 == 0 {
		return i
	}
	if ByteAt(text, i-1) == '\\' && OneOf(ByteAt(text, i), "nrtbf") {
		return i + 1
	}
	for backslash := i - 1; backslash >= max(0, i-5); backslash-- {
		if text[backslash] == '\\' {
			if _, width := NumericEscape(text, backslash); width > 0 {
				return max(i, backslash+width)
			}
			break
		}
	}
	return i
}

// StartsWord reports whether no letter or digit, other than an escape's, stands before i.
func StartsWord(text string, i int) bool {
	return !Word.At(text, i-1) || PastEscape(text, i-1) == i
}

func BackslashesEnd(text string, i int) int {
	for ByteAt(text, i) == '\\' {
		i++
	}
	return i
}

func BackslashesStart(text string, i int) int {
	for ByteAt(text, i-1) == '\\' {
		i--
	}
	return i
}

// NumericEscape reads the \uXXXX or \xXX at i. Its width is 0 if there is none.
func NumericEscape(text string, i int) (r rune, width int) {
	var ok bool
	switch ByteAt(text, i+1) {
	case 'u':
		r, ok = HexValue(text, i+2, 4)
		width = 6
	case 'x':
		r, ok = HexValue(text, i+2, 2)
		width = 4
	}
	if !ok {
		return 0, 0
	}
	return r, width
}

func HexValue(text string, i, count int) (value rune, ok bool) {
	if i+count > len(text) {
		return 0, false
	}
	for _, c := range []byte(text[i : i+count]) {
		if !Hex.Has(c) {
			return 0, false
		}
		value = value<<4 | rune(c&15+c>>6*9)
	}
	return value, true
}

// AppendUnit appends what the escape or plain byte at i stands for, and returns its width in text.
func AppendUnit(dst []byte, text string, i int) ([]byte, int) {
	switch text[i] {
	case '%':
		if b, ok := HexValue(text, i+1, 2); ok {
			return append(dst, byte(b)), 3
		}
	case '\\':
		if at := strings.IndexByte(`"'\/bfnrt`, ByteAt(text, i+1)); at >= 0 {
			return append(dst, "\"'\\/\b\f\n\r\t"[at]), 2
		}
		if r, width := NumericEscape(text, i); width > 0 {
			if utf16.IsSurrogate(r) && ByteAt(text, i+width) == '\\' {
				if low, _ := NumericEscape(text, i+width); utf16.DecodeRune(r, low) != utf8.RuneError {
					r, width = utf16.DecodeRune(r, low), 2*width
				}
			}
			return utf8.AppendRune(dst, r), width
		}
	}
	return append(dst, text[i]), 1
}

// PlainEnd returns the position of the next character that can start an escape.
func PlainEnd(text string, i int) int {
	for ; i+8 <= len(text); i += 8 {
		if e := EightAt(text, i); e.Equal('\\')|e.Equal('%') != 0 {
			break
		}
	}
	for i < len(text) && text[i] != '\\' && text[i] != '%' {
		i++
	}
	return i
}

// AppendDecoded removes one layer of backslash and percent escapes. The result is shorter if there was any.
func AppendDecoded(dst []byte, text string) []byte {
	for i := 0; i < len(text); {
		end := PlainEnd(text, i)
		dst = append(dst, text[i:end]...)
		if end == len(text) {
			break
		}
		var width int
		dst, width = AppendUnit(dst, text, end)
		i = end + width
	}
	return dst
}

// Unescape removes every layer.
func Unescape(text string) string {
	for range DeepestLayer {
		if PlainEnd(text, 0) == len(text) {
			break
		}
		decoded := AppendDecoded(make([]byte, 0, len(text)), text)
		if len(decoded) == len(text) {
			break
		}
		text = string(decoded)
	}
	return text
}

// AccentedLetterAt returns the width of a Latin letter with an accent, raw or escaped, or 0.
func AccentedLetterAt(text string, i int) int {
	var r rune
	width := 2
	switch c := ByteAt(text, i); {
	case c >= 0xc3 && c <= 0xc9 && ByteAt(text, i+1)&0xc0 == 0x80:
		r = rune(c&0x1f)<<6 | rune(text[i+1]&0x3f)
	case c == '\\':
		after := BackslashesEnd(text, i)
		if ByteAt(text, after) == 'u' {
			r, _ = HexValue(text, after+1, 4)
			width = after + 5 - i
		}
	}
	if r < 'À' || r > 'ɏ' || r == '×' || r == '÷' {
		return 0
	}
	return width
}

// PastColour skips the end of a terminal's colour code, such as the 32m of ESC[32m.
func PastColour(text string, start int) int {
	if end := Digits.End(text, start); OneOf(ByteAt(text, start-1), "[;") && end-start <= 3 && ByteAt(text, end) == 'm' {
		return end + 1
	}
	return start
}
