// Package quotes follows the strings of JSON inside JSON, as far as a finding needs.
package quotes

import (
	"math/bits"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Escaped ends in the quote of each depth: ", \", \\\" and so on.
var Escaped = strings.Repeat(`\`, 1<<chars.DeepestLayer-1) + `"`

// Quote is a double quote with the backslashes that escape it.
type Quote struct {
	chars.Range
	// Layer is the number of JSON strings that it must stand in to be one's delimiter.
	Layer int
}

// EndingAt returns the quote whose last byte is at i: a " or the end of \u0022.
func EndingAt(text string, i int) (Quote, bool) {
	if chars.ByteAt(text, i) == '"' {
		layer := bits.TrailingZeros(^uint(i - chars.BackslashesStart(text, i)))
		return Quote{chars.Range{Start: i + 1 - 1<<layer, End: i + 1}, layer}, true
	}
	if u := i + 1 - len("u0022"); u > 0 && text[u-1] == '\\' && text[u:min(i+1, len(text))] == "u0022" {
		// Each decoding halves the backslashes. The first to meet an odd number makes the quote, and the rest escape it.
		backslashes := uint(u - chars.BackslashesStart(text, u))
		own := bits.TrailingZeros(backslashes)
		layer := own + bits.TrailingZeros(^(backslashes >> own))
		return Quote{chars.Range{Start: u - (1<<layer - 1<<own), End: i + 1}, layer}, true
	}
	return Quote{}, false
}

// Next returns the first quote that ends in text[from:to].
func Next(text string, from, to int) (Quote, bool) {
	for i := from; i < to; i++ {
		for i+8 < to && chars.EightAt(text, i).Equal('"')|chars.EightAt(text, i).Equal('2') == 0 {
			i += 8
		}
		if c := text[i]; c == '"' || c == '2' && chars.ByteAt(text, i-4) == 'u' {
			if q, ok := EndingAt(text, i); ok {
				return q, true
			}
		}
	}
	return Quote{}, false
}

// Tracker follows the strings of JSON inside JSON. It reads the text only as
// far as it is asked to, and only forwards, so that it runs just around findings.
type Tracker struct {
	read int
	// Depth counts the strings that are open at read, and Starts holds where their contents begin.
	Depth  int
	Starts [chars.DeepestLayer + 1]int
}

func (t *Tracker) Reset() { t.read, t.Depth = 0, 0 }

func (t *Tracker) Advance(text string, to int) {
	for t.read < to {
		q, ok := Next(text, t.read, to)
		if !ok {
			t.read = to
			return
		}
		t.read = q.End
		switch {
		case q.Layer < t.Depth:
			t.Depth = q.Layer
		case q.Layer == t.Depth && t.Depth < chars.DeepestLayer:
			t.Depth++
			t.Starts[t.Depth] = q.End
		}
	}
}

// InJSON reports whether the text that is open at a depth begins as JSON does.
func (t *Tracker) InJSON(text string, depth int) bool {
	const longestIndent = 256
	start := t.Starts[depth]
	text = text[:min(len(text), start+longestIndent)]
	open := chars.JSONSpaceEnd(text, start)
	next := chars.BackslashesEnd(text, chars.JSONSpaceEnd(text, open+1))
	isQuote := chars.ByteAt(text, next) == '"' || strings.HasPrefix(text[min(next, len(text)):], "u0022")
	switch chars.ByteAt(text, open) {
	case '{':
		return isQuote
	case '[':
		return isQuote || chars.OneOf(chars.ByteAt(text, next), "[{-") || chars.Digits.At(text, next) || chars.HasAnyPrefix(text[min(next, len(text)):], JSONLiterals)
	case '"':
		return depth == 0
	default:
		return false
	}
}

var JSONLiterals = []string{"true", "false", "null"}

// Delimits reports whether q, the next quote, opens or closes a string of JSON.
func (t *Tracker) Delimits(text string, q Quote) bool {
	t.Advance(text, q.Start)
	return t.read <= q.Start && q.Layer <= t.Depth && t.InJSON(text, q.Layer)
}

// Closes reports whether q, the next quote, closes a string of JSON.
func (t *Tracker) Closes(text string, q Quote) bool {
	return t.Delimits(text, q) && q.Layer < t.Depth
}
