package scan

import (
	"math/bits"
	"strings"
)

// escapedQuotes ends in the quote of each depth: ", \", \\\" and so on.
var escapedQuotes = strings.Repeat(`\`, 1<<deepestLayer-1) + `"`

// quote is a double quote with the backslashes that escape it.
type quote struct {
	extent
	// layer is the number of JSON strings that it must stand in to be one's delimiter.
	layer int
}

// quoteEndingAt returns the quote whose last byte is at i: a " or the end of \u0022.
func quoteEndingAt(text string, i int) (quote, bool) {
	if byteAt(text, i) == '"' {
		layer := bits.TrailingZeros(^uint(i - backslashesStart(text, i)))
		return quote{extent{i + 1 - 1<<layer, i + 1}, layer}, true
	}
	if u := i + 1 - len("u0022"); u > 0 && text[u-1] == '\\' && text[u:min(i+1, len(text))] == "u0022" {
		// Each decoding halves the backslashes. The first to meet an odd number makes the quote, and the rest escape it.
		backslashes := uint(u - backslashesStart(text, u))
		own := bits.TrailingZeros(backslashes)
		layer := own + bits.TrailingZeros(^(backslashes >> own))
		return quote{extent{u - (1<<layer - 1<<own), i + 1}, layer}, true
	}
	return quote{}, false
}

// nextQuote returns the first quote that ends in text[from:to].
func nextQuote(text string, from, to int) (quote, bool) {
	for i := from; i < to; i++ {
		if c := text[i]; c == '"' || c == '2' && byteAt(text, i-4) == 'u' {
			if q, ok := quoteEndingAt(text, i); ok {
				return q, true
			}
		}
	}
	return quote{}, false
}

// quoteTracker follows the strings of JSON inside JSON. It reads the text only as
// far as it is asked to, and only forwards, so that it runs just around findings.
type quoteTracker struct {
	read int
	// depth counts the strings that are open at read, and starts holds where their contents begin.
	depth  int
	starts [deepestLayer + 1]int
}

func (t *quoteTracker) reset() { t.read, t.depth = 0, 0 }

func (t *quoteTracker) advance(text string, to int) {
	for t.read < to {
		q, ok := nextQuote(text, t.read, to)
		if !ok {
			t.read = to
			return
		}
		t.read = q.end
		switch {
		case q.layer < t.depth:
			t.depth = q.layer
		case q.layer == t.depth && t.depth < deepestLayer:
			t.depth++
			t.starts[t.depth] = q.end
		}
	}
}

// inJSON reports whether the text that is open at a depth begins as JSON does.
func (t *quoteTracker) inJSON(text string, depth int) bool {
	const longestIndent = 256
	start := t.starts[depth]
	text = text[:min(len(text), start+longestIndent)]
	open := jsonSpaceEnd(text, start)
	next := backslashesEnd(text, jsonSpaceEnd(text, open+1))
	isQuote := byteAt(text, next) == '"' || strings.HasPrefix(text[min(next, len(text)):], "u0022")
	switch byteAt(text, open) {
	case '{':
		return isQuote
	case '[':
		return isQuote || oneOf(byteAt(text, next), "[{-") || digits.at(text, next) || hasAnyPrefix(text[min(next, len(text)):], jsonLiterals)
	case '"':
		return depth == 0
	default:
		return false
	}
}

var jsonLiterals = list("true", "false", "null")

// delimits reports whether q, the next quote, opens or closes a string of JSON.
func (t *quoteTracker) delimits(text string, q quote) bool {
	t.advance(text, q.start)
	return t.read <= q.start && q.layer <= t.depth && t.inJSON(text, q.layer)
}

// closes reports whether q, the next quote, closes a string of JSON.
func (t *quoteTracker) closes(text string, q quote) bool {
	return t.delimits(text, q) && q.layer < t.depth
}

// jsonSpaceEnd and jsonSpaceStart skip white space, raw or escaped.
func jsonSpaceEnd(text string, i int) int {
	for {
		i = space.end(text, i)
		after := backslashesEnd(text, i)
		if after == i || !oneOf(byteAt(text, after), "nrt") {
			return i
		}
		i = after + 1
	}
}

func jsonSpaceStart(text string, i int) int {
	for {
		i = space.start(text, i, 0)
		if !oneOf(byteAt(text, i-1), "nrt") || byteAt(text, i-2) != '\\' {
			return i
		}
		i = backslashesStart(text, i-1)
	}
}
