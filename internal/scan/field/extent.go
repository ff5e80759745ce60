package field

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// Where a value without quotes ends.

// restOfLineEnd stops at a line break, a marker or a quote, and leaves trailing space.
func restOfLineEnd(text string, start int, stopAtSingleQuote bool) int {
	const plain = chars.Credential | chars.Blank
	i := plain.End(text, start)
	for ; i < len(text) && chars.LineBreakAt(text, i) == 0 && !strings.HasPrefix(text[i:], marker.Truncated); i = plain.End(text, i+1) {
		after := chars.BackslashesEnd(text, i)
		if b := chars.ByteAt(text, after); b == '"' || b == 'u' && after > i || stopAtSingleQuote && chars.OneOf(b, "'`]") && !chars.Alnum.At(text, after+1) {
			break
		}
		i = after
	}
	return chars.Blank.Start(text, min(i, len(text)), start)
}

// wordEnd returns the end of a value without quotes. Punctuation belongs to it where more of the value follows.
func wordEnd(text string, start int, untilSemicolon bool) int {
	if untilSemicolon {
		line := restOfLineEnd(text[:min(len(text), start+looks.LongestPlaceholder)], start, true)
		if semicolon := strings.IndexByte(text[start:line], ';'); semicolon >= 0 {
			return start + semicolon
		}
	}
	i := start
	for i < len(text) {
		if i = chars.Token.End(text, i); i == len(text) || endsWord(text, i, i == start) {
			break
		}
		i = min(len(text), max(marker.End(text, i), chars.BackslashesEnd(text, i)+1))
	}
	for i > start && (chars.OneOf(text[i-1], ".,;:") || isUnopenedBracket(text[start:i])) {
		i--
	}
	return i
}

// colourStarts follow the backslash of a colour code. The value after one is read once that is decoded.
var colourStarts = []string{"x1b[", "033[", "e["}

func endsWord(text string, i int, isFirst bool) bool {
	switch b := text[i]; b {
	case '"', '`':
		// No string of JSON ends before a letter.
		return isFirst || !chars.Alnum.At(text, i+1) || !chars.Alnum.At(text, i-1)
	case '\'':
		return !chars.Alnum.At(text, i+1)
	case ')':
		return chars.ByteAt(text, i+1) == ']'
	case '<':
		return !isFirst && (chars.ByteAt(text, i+1) == '/' || chars.HasPrefixFold(text[i:], "<br"))
	case '&', ';', ',':
		return isNextField(text, i+1) || chars.HasPrefixFold(text[i:], "&amp;") || b == ',' && chars.OneOf(chars.ByteAt(text, i+1), `"'\{[`)
	case '\\':
		after := chars.BackslashesEnd(text, i)
		if chars.ByteAt(text, after) == '"' && !isFirst && chars.Alnum.At(text, i-1) && chars.Alnum.At(text, after+1) {
			return false
		}
		if isFirst && chars.HasAnyPrefix(text[after:], colourStarts) || strings.HasPrefix(text[after:], "x00") && isNextField(text, after+len("x00")) {
			return true
		}
		letter, _ := foreignLetterAt(text, i)
		return after == len(text) || chars.OneOf(text[after], "nrtu\"' \r\n") && letter == 0
	default:
		// From U+2000 on stand punctuation and scripts that are written without spaces.
		return b <= ' ' || b >= 0xe2
	}
}

func isUnopenedBracket(value string) bool {
	at := strings.IndexByte(")]}>", value[len(value)-1])
	return at >= 0 && strings.IndexByte(value[max(0, len(value)-looks.LongestPlaceholder):], "([{<"[at]) < 0
}

// foreignLetterAt returns a letter outside ASCII, raw or escaped, of a script that is written with spaces, and its end. Else it returns 0.
func foreignLetterAt(text string, i int) (r rune, end int) {
	const endOfSpacedScripts = 0x2000
	r, width := utf8.DecodeRuneInString(text[min(i, len(text)):])
	if r == '\\' {
		i = chars.BackslashesEnd(text, i) - 1
		r, width = chars.NumericEscape(text, i)
	}
	if r < utf8.RuneSelf || r >= endOfSpacedScripts || !unicode.IsLetter(r) && !unicode.IsMark(r) {
		return 0, i
	}
	return r, i + width
}

// reachesMarker reports whether the rest of a line was cut short by what an earlier pass wrote, which has changed its words.
func reachesMarker(text string, start, end int) bool {
	return strings.Contains(text[start:min(len(text), end+len("'"+marker.Redacted)+1)], marker.Redacted)
}
