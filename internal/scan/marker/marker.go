// Package marker recognises what masking has written, so that a second pass leaves it alone.
package marker

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Hidden replaces a value that is hidden whole.
const Hidden = "__REDACTED__"

// The starts of the markers that masking writes, and that scanning must not read as text.
const (
	Redacted  = "[REDACTED"
	Truncated = "…[truncated:"
)

const (
	longestName  = 64
	digestLength = 16
	Longest      = len(Redacted) + 1 + longestName + 1 + digestLength + 1
)

// IsName reports whether a pattern's name can stand in a marker.
func IsName(name string) bool {
	return chars.Lower.At(name, 0) && len(name) <= longestName && (chars.Lower | chars.Digits | chars.Underscore).Holds(name)
}

// End returns the end of the marker that starts at i, or i.
func End(text string, i int) int {
	rest := text[i:min(len(text), i+Longest)]
	end := 0
	switch {
	case strings.HasPrefix(rest, Hidden):
		return i + len(Hidden)
	case strings.HasPrefix(rest, Redacted):
		end = len(Redacted)
		if name := (chars.Lower | chars.Digits | chars.Underscore).End(rest, end+1); chars.ByteAt(rest, end) == ':' && name <= len(rest) && IsName(rest[end+1:name]) {
			end = name
			end = suffixEnd(rest, end)
		}
	case strings.HasPrefix(rest, Truncated):
		// No text is as long as a card number says.
		end = min(chars.Digits.End(rest, len(Truncated)), len(Truncated)+10)
	default:
		return i
	}
	if chars.ByteAt(rest, end) != ']' {
		return i
	}
	return i + end + 1
}

// Next returns the first marker that starts in text[from:to], or an empty range at to.
func Next(text string, from, to int) chars.Range {
	for i := from; i < to; i++ {
		if c := text[i]; c == '[' || c == '_' || c == Truncated[0] {
			if end := End(text, i); end > i {
				return chars.Range{Start: i, End: end}
			}
		}
	}
	return chars.Range{Start: to, End: to}
}

// Start returns the start of the marker that a cut at i would split, or i.
func Start(text string, i int) int {
	if around := text[max(0, i-Longest):min(len(text), i+len("…["))]; strings.IndexByte(around, '[') < 0 && !strings.Contains(around, "__") {
		return i
	}
	for from := max(0, i-Longest); from < i; {
		marker := Next(text, from, i)
		if marker.End > i {
			return marker.Start
		}
		from = marker.End
	}
	return i
}

// suffixEnd skips a pseudonym's digest, or the last four characters of a number.
func suffixEnd(text string, i int) int {
	switch {
	case chars.ByteAt(text, i) != ':':
		return i
	case chars.Hex.End(text, i+1) == i+1+digestLength:
		return i + 1 + digestLength
	case chars.ByteAt(text, i+1) == '*' && chars.Alnum.End(text, i+2) == i+len(":*1234"):
		return i + len(":*1234")
	default:
		return i
	}
}
