package decode

import (
	"encoding/binary"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/media"
)

// encoded reads base64 that decodes to text. If that has a finding, the whole run is replaced. Media stays unread.
var encoded = detect.Decoder{Trigger: detect.Trigger{Shape: detect.Run}, Locate: locateBase64, Decode: decodeBase64, Added: true}

const notBase64 = 0xff

// sextets serves both alphabets.
var sextets = func() (table [256]byte) {
	const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
	for c := range table {
		table[c] = byte(strings.IndexByte(alphabet, byte(c)))
	}
	table['+'], table['-'], table['/'], table['_'] = 62, 62, 63, 63
	return table
}()

// startsAsText decodes the first twelve bytes, which turns nearly every name, hash and key away.
func startsAsText(run string) bool {
	if len(run) < 16 {
		return false
	}
	first := sixBytes(run)
	if !mayStartText(first) {
		return false
	}
	var head [16]byte
	binary.BigEndian.PutUint64(head[:], first)
	binary.BigEndian.PutUint64(head[6:], sixBytes(run[8:]))
	return isCutText(head[:12])
}

// sixBytes decodes eight characters into the top of a word.
func sixBytes(run string) uint64 {
	_ = run[7]
	t := &sextets
	return uint64(t[run[0]])<<58 | uint64(t[run[1]])<<52 | uint64(t[run[2]])<<46 | uint64(t[run[3]])<<40 |
		uint64(t[run[4]])<<34 | uint64(t[run[5]])<<28 | uint64(t[run[6]])<<22 | uint64(t[run[7]])<<16
}

// mayStartText tests the frame of UTF-8 in six bytes at once: just where a byte announces more, they follow.
func mayStartText(six uint64) bool {
	const topBits = 0x8080808080800000
	leads := six & (six << 1) & topBits
	ofThree := leads & (six << 2)
	ofFour := ofThree & (six << 3)
	return six&topBits&^leads == (leads>>8|ofThree>>16|ofFour>>24)&topBits
}

// isCutText recognises UTF-8 without control characters, of which the last character can be cut.
func isCutText(data []byte) bool {
	for i := 0; i < len(data); i++ {
		if b := data[i]; b-' ' < 0x7f-' ' || b == '\n' || b == '\r' || b == '\t' {
			continue
		}
		r, width := utf8.DecodeRune(data[i:])
		if r < utf8.RuneSelf || r == utf8.RuneError {
			return !utf8.FullRune(data[i:])
		}
		i += width - 1
	}
	return true
}

func locateBase64(c *detect.Cursor, start int) {
	text := c.Text
	start = max(start, c.Run.Word)
	if !startsAsText(text[start:c.Run.End]) || media.StartsAsFile(text, start) {
		return
	}
	end := chars.Base64End(text, c.Run.End)
	// Mail, PEM and GitHub's API break base64 into lines of equal length.
	const shortestLine = 60
	for line, width := start, end-start; width >= shortestLine && width%4 == 0 && end-line == width && text[end-1] != '='; {
		next := chars.Blank.End(text, chars.AfterLineBreak(text, end))
		nextEnd := chars.Base64End(text, next)
		if next == chars.Blank.End(text, end) || nextEnd == next || nextEnd-next > width || (nextEnd-next)%4 != 0 || chars.OneOf(chars.ByteAt(text, nextEnd), " :-") {
			break
		}
		line, end = next, nextEnd
	}
	c.Decode(start, end)
}

func decodeBase64(dst []byte, raw string, back *detect.Offsets) []byte {
	dst = slices.Grow(dst, len(raw)*3/4+3)
	var bits uint32
	for i, count := 0, 0; i < len(raw); i++ {
		for ; count == 0 && i+4 < len(raw); i += 4 {
			a, b, c, d := sextets[raw[i]], sextets[raw[i+1]], sextets[raw[i+2]], sextets[raw[i+3]]
			if a|b|c|d == notBase64 {
				break
			}
			dst = append(dst, a<<2|b>>4, b<<4|c>>2, c<<6|d)
		}
		sextet := sextets[raw[i]]
		if raw[i] == '\\' {
			i = min(len(raw)-1, chars.BackslashesEnd(raw, i))
			if sextet = notBase64; raw[i] == '/' {
				sextet = sextets['/']
			} else if r, width := chars.NumericEscape(raw, i-1); width > 0 {
				sextet, i = sextets[byte(r)], i+width-2
			}
		}
		if sextet == notBase64 {
			continue
		}
		if bits, count = bits<<6|uint32(sextet), count+6; count >= 8 {
			count -= 8
			dst = append(dst, byte(bits>>count))
		}
	}
	// A file can start with a few words.
	const checked = 128
	if !isCutText(dst[:min(len(dst), checked)]) {
		return dst[:0]
	}
	back.Replaced(0, len(raw), 0, len(dst))
	return dst
}
