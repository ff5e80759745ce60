package decode

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// characters removes one layer of escapes and character references, drops colour codes and
// invisible characters, and turns full-width forms and other scripts' digits into ASCII.
var characters = detect.Decoder{
	Trigger: detect.On(characterLiterals...),
	Locate: func(c *detect.Cursor, at int) {
		if hidesCharacter(c.Text, at) {
			c.DecodeLines(at)
		}
	},
	Decode: func(dst []byte, raw string, back *detect.Offsets) []byte {
		return decodeUnits(dst, raw, back, &disguiseStarts, appendRevealed)
	},
}

// Escapes removes one layer of backslash and percent escapes, and nothing else. It appends nothing if there are none.
func Escapes(dst []byte, raw string, back *detect.Offsets) []byte {
	return decodeUnits(dst, raw, back, &escapeStarts, chars.AppendUnit)
}

// Reveal removes every layer of every disguise.
func Reveal(text string) string {
	for range chars.DeepestLayer {
		decoded := characters.Decode(nil, text, nil)
		if len(decoded) == 0 {
			break
		}
		text = string(decoded)
	}
	return text
}

var (
	escapeStarts   = [256]bool{'\\': true, '%': true}
	disguiseStarts = [256]bool{
		'\\': true, '%': true, '&': true, '^': true, escape: true, 0xc2: true, 0xd9: true, 0xdb: true, 0xe0: true, 0xe1: true, 0xe2: true, 0xe3: true, 0xef: true,
	}
)

func decodeUnits(dst []byte, raw string, back *detect.Offsets, starts *[256]bool, appendUnit func([]byte, string, int) ([]byte, int)) []byte {
	for i := 0; i < len(raw); {
		unit := i
		for unit < len(raw) && !starts[raw[unit]] {
			unit++
		}
		if dst = append(dst, raw[i:unit]...); unit == len(raw) {
			break
		}
		start, width := len(dst), 0
		dst, width = appendUnit(dst, raw, unit)
		if i = unit + width; width != len(dst)-start {
			back.Replaced(unit, i, start, len(dst))
		}
	}
	if len(dst) == len(raw) {
		return dst[:0]
	}
	return dst
}

func appendRevealed(dst []byte, text string, i int) ([]byte, int) {
	if end := colourEnd(text, i); end > i {
		return dst, end - i
	}
	r, width := characterAt(text, i)
	switch plain, isDisguised := plainForm(r); {
	case width == 0:
		return chars.AppendUnit(dst, text, i)
	case isDisguised && plain == 0:
		return dst, width
	case isDisguised && (chars.Alnum.Has(plain) || plain == '@' || isInsideWord(dst, text, i+width)):
		return append(dst, plain), width
	case text[i] == '\\':
		return chars.AppendUnit(dst, text, i)
	case text[i] == '&':
		return utf8.AppendRune(dst, r), width
	default:
		return append(dst, text[i:i+width]...), width
	}
}

// isInsideWord leaves the full-width punctuation of a sentence as it is, so that it still ends a value.
func isInsideWord(before []byte, text string, after int) bool {
	next, _ := characterAt(text, after)
	plain, isDisguised := plainForm(next)
	return isDisguised && chars.Alnum.Has(plain) || len(before) > 0 && chars.Digits.Has(before[len(before)-1]) && chars.Digits.At(text, after)
}

// characterAt reads a character that is outside ASCII, escaped by number, or a reference. Its width is 0 if there is none.
func characterAt(text string, i int) (r rune, width int) {
	switch b := chars.ByteAt(text, i); {
	case b == '\\':
		return chars.NumericEscape(text, i)
	case b == '&':
		return referenceAt(text, i)
	case b >= utf8.RuneSelf:
		return utf8.DecodeRuneInString(text[i:])
	default:
		return 0, 0
	}
}

// hidesCharacter reports whether what stands at i can be part of a finding.
func hidesCharacter(text string, i int) bool {
	if text[i] == '%' || text[i] == '\\' && text[i+1] == '/' {
		return true
	}
	r, width := characterAt(text, i)
	if r == escape || text[i] == escape || colourEnd(text, i) > i {
		return true
	}
	end := i + width
	followsWord := (chars.Alnum|chars.Dot|chars.Hyphen|chars.Underscore).At(text, chars.BackslashesStart(text, i)-1) || chars.ByteAt(text, i-1) == '@'
	plain, isDisguised := plainForm(r)
	switch {
	case width == 0:
		return false
	case isDisguised && plain == 0:
		return followsWord || chars.Alnum.At(text, end) || chars.ByteAt(text, end) == '@'
	case isDisguised:
		// A digit or two, as in a date, make no finding.
		for range 2 {
			next, width := characterAt(text, max(end, chars.BackslashesEnd(text, end)-1))
			if _, isDisguised := plainForm(next); !isDisguised {
				return plain == '@' || chars.Alnum.Has(plain) && (followsWord || chars.OneOf(chars.ByteAt(text, end), "- ") || chars.Alnum.At(text, end))
			}
			end = max(end, chars.BackslashesEnd(text, end)-1) + width
		}
		return true
	case r == '&':
		// In YAML it starts an anchor.
		return text[i] == '&' || strings.HasSuffix(text[:chars.BackslashesStart(text, i)], ": ") || chars.ByteAt(text, end) == '#' || referenceNamed(text, end) != 0
	default:
		return r >= ' ' && r <= '~' || r == '\n' && text[i] == '&' || (chars.IsWideSpace(r) || chars.IsWideHyphen(r)) && followsWord
	}
}
