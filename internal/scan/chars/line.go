package chars

// longestLead bounds the way back to the start of a line.
const longestLead = 1024

// Line is a line without its break. It may stand in a JSON string at any depth, and then ends with that string.
type Line struct {
	Range
	// escapes counts the backslashes of the breaks around it. A quote with fewer ends the string.
	escapes int
}

// LineAround returns the line that holds a position.
func LineAround(text string, at int) Line {
	l := Line{Range: Range{LineStart(text, at, max(0, at-longestLead)), LineEnd(text, at)}}
	if n := l.Start - 1 - BackslashesStart(text, l.Start-1); n > 0 && lastOuterQuote(text, l.Start, at, n) < 0 {
		l.escapes = n
	}
	if n := BackslashesEnd(text, l.End) - l.End; n > 0 && (l.escapes == 0 || n < l.escapes) && firstOuterQuote(text, at, l.End, n) == l.End {
		l.escapes = n
	}
	l.Start = max(l.Start, lastOuterQuote(text, l.Start, at, l.escapes)+1)
	return l.startingAfterQuote(text, at).endingFrom(text, at)
}

func (l Line) endingFrom(text string, at int) Line {
	l.End = firstOuterQuote(text, at, l.End, l.escapes)
	l = l.endingAtQuote(text, at)
	if last := ByteAt(text, l.End-1); l.End > at && (last == '\r' || last == 'r' && ByteAt(text, l.End-2) == '\\') {
		l.End = max(at, BackslashesStart(text, l.End-1))
	}
	return l
}

// Next returns the line after this one, if there is one.
func (l Line) Next(text string) (Line, bool) {
	start := AfterLineBreak(text, l.End)
	if start == l.End {
		return l, false
	}
	l.Range = Range{start, LineEnd(text, start)}
	return l.endingFrom(text, start), true
}

// Previous returns the line before this one, if there is one.
func (l Line) Previous(text string) (Line, bool) {
	if !FollowsLineBreak(text, l.Start) {
		return l, false
	}
	l.End = BeforeLineBreak(text, l.Start)
	l.Start = LineStart(text, l.End, 0)
	l.Start = max(l.Start, lastOuterQuote(text, l.Start, l.End, l.escapes)+1)
	return l.startingAfterQuote(text, l.End), true
}

// Content returns where the line's indentation ends.
func (l Line) Content(text string) int { return min(l.End, GapEnd(text, l.Start)) }

func firstOuterQuote(text string, from, to, escapes int) int {
	for i := from; escapes > 0 && i < to; i++ {
		if text[i] == '"' && i-BackslashesStart(text, i) < escapes && !isInRepr(text, i) {
			return max(from, BackslashesStart(text, i))
		}
	}
	return to
}

func lastOuterQuote(text string, from, to, escapes int) int {
	for i := to - 1; escapes > 0 && i >= from; i-- {
		if text[i] == '"' && i-BackslashesStart(text, i) < escapes && !isInRepr(text, i) {
			return i
		}
	}
	return -1
}

// AfterLineBreak returns the position after one line break, raw or escaped, with or without a carriage return, or i.
func AfterLineBreak(text string, i int) int {
	end := i + LineBreakAt(text, i)
	if last := ByteAt(text, end-1); end > i && (last == '\r' || last == 'r') {
		end += LineBreakAt(text, end)
	}
	return end
}

// BeforeLineBreak returns the start of the line break that ends at i, or i.
func BeforeLineBreak(text string, i int) int {
	if !FollowsLineBreak(text, i) {
		return i
	}
	if i--; text[i] != '\n' {
		i = BackslashesStart(text, i)
	}
	if last := ByteAt(text, i-1); last == '\r' || last == 'r' && ByteAt(text, i-2) == '\\' {
		i = BackslashesStart(text, i-1)
	}
	return i
}

// GapEnd and GapStart skip spaces and tabs, raw or escaped.
func GapEnd(text string, i int) int {
	for {
		i = Blank.End(text, i)
		after := BackslashesEnd(text, i)
		if after == i || ByteAt(text, after) != 't' {
			return i
		}
		i = after + 1
	}
}

func GapStart(text string, i int) int {
	for {
		if i = Blank.Start(text, i, 0); ByteAt(text, i-1) != 't' || ByteAt(text, i-2) != '\\' {
			return i
		}
		i = BackslashesStart(text, i-1)
	}
}

// IsQuoteAt reports whether a quote of any kind stands at i, perhaps after the backslashes that escape it.
func IsQuoteAt(text string, i int) bool { return OneOf(ByteAt(text, BackslashesEnd(text, i)), "\"'`") }

// PastQuote returns the position after the quote at i, or i.
func PastQuote(text string, i int) int {
	if IsQuoteAt(text, i) {
		return BackslashesEnd(text, i) + 1
	}
	return i
}

// BeforeQuote returns the start of the quote that ends at i, or i.
func BeforeQuote(text string, i int) int {
	if OneOf(ByteAt(text, i-1), "\"'`") {
		return BackslashesStart(text, i-1)
	}
	return i
}

// WordBefore returns the name that ends at i, or before the gap that ends there, and its start.
func WordBefore(text string, i int) (word string, start int) {
	const longest = 64
	end := GapStart(text, i)
	start = min(end, PastEscape(text, Name.Start(text, end, max(0, end-longest))))
	return text[start:end], start
}

// WordAfter returns the name that starts at i, or after the gap that starts there, and its end.
func WordAfter(text string, i int) (word string, end int) {
	start := GapEnd(text, i)
	end = Name.End(text, start)
	return text[start:end], end
}
