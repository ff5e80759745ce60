package decode

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// Escapes removes one layer of backslash and percent escapes.
//
// Detectors read \n, \" and escaped non-Latin text in place, as the ends of words. Around an escape that can be part
// of a finding, such as \u0040 or %40, the text is decoded and scanned once more, and the findings of both readings count.
var Escapes = detect.Decoder{
	Trigger: detect.On(
		kernel.Sequence("%", chars.Hex.String(), chars.Hex.String()), kernel.Exactly(`\/`),
		kernel.Sequence(`\`, "u", "02", "0"), kernel.Sequence(`\`, "x", "2aA", "02"),
	),
	Locate: func(c *detect.Cursor, at int) {
		if hidesCharacter(c.Text, at) {
			c.DecodeLines(at)
		}
	},
	Decode: decodeEscapes,
}

func hidesCharacter(text string, i int) bool {
	if text[i] == '%' || text[i+1] == '/' {
		return true
	}
	r, _ := chars.NumericEscape(text, i)
	isSeparator := chars.IsWideSpace(r) || chars.IsWideHyphen(r)
	return r >= ' ' && r <= '~' && r != '&' || isSeparator && chars.Alnum.At(text, chars.BackslashesStart(text, i)-1)
}

func decodeEscapes(dst []byte, raw string, back *detect.Offsets) []byte {
	for i := 0; ; {
		escape := chars.PlainEnd(raw, i)
		if dst = append(dst, raw[i:escape]...); escape == len(raw) {
			break
		}
		start, width := len(dst), 0
		dst, width = chars.AppendUnit(dst, raw, escape)
		if i = escape + width; width > 1 {
			back.Replaced(escape, i, start, len(dst))
		}
	}
	if len(dst) == len(raw) {
		return dst[:0]
	}
	return dst
}
