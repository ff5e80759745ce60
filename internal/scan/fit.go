package scan

import (
	"slices"
	"strings"
)

// fitToJSON adjusts the findings so that replacing them splits no escape,
// removes no delimiter, and turns a number into a string.
func (s *Scanner) fitToJSON() {
	if !slices.ContainsFunc(s.found, s.mayNeedFitting) {
		return
	}
	s.quotes.reset()
	floor := 0
	emit := func(dst []Finding, f Finding) []Finding {
		if f = s.asNumber(f); f.End > floor {
			f.Start, floor = max(f.Start, floor), f.End
			dst = append(dst, f)
		}
		return dst
	}
	s.rewrite(func(dst []Finding, f Finding) []Finding {
		f.Start, f.End = escapeBoundaries(s.text, f.Start, f.End)
		return s.splitAtDelimiters(dst, f, emit)
	})
}

// mayNeedFitting is false for the usual address or key: no number, with no quote in it and no escape in or before it.
func (s *Scanner) mayNeedFitting(f Finding) bool {
	withLead := s.text[max(0, f.Start-len(`\u0000`)):f.End]
	return isNumberChar(s.text[f.Start]) && isNumberChar(s.text[f.End-1]) ||
		strings.IndexByte(withLead, '\\') >= 0 || strings.IndexByte(s.text[f.Start:f.End], '"') >= 0
}

// escapeBoundaries moves a range off the middle of backslash escapes.
func escapeBoundaries(text string, start, end int) (int, int) {
	if run := backslashesStart(text, start); run < start && (pastEscape(text, start) > start || (start-run)%2 == 1 && oneOf(text[start], `"\/`)) {
		start = run
	} else {
		start = min(pastEscape(text, start), end)
	}
	if text[end-1] == '\\' && end < len(text) {
		if q, ok := quoteEndingAt(text, backslashesEnd(text, end)); ok && q.start == end {
			return start, end
		}
		return start, max(start, backslashesStart(text, end))
	}
	return start, pastEscape(text, end)
}

// splitAtDelimiters cuts a finding where it leaves the JSON string that it starts in, or enters one.
func (s *Scanner) splitAtDelimiters(dst []Finding, f Finding, emit func([]Finding, Finding) []Finding) []Finding {
	text := s.text
	q, ok := nextQuote(text, f.Start, f.End)
	if !ok {
		if f.Start < f.End {
			dst = emit(dst, f)
		}
		return dst
	}
	s.quotes.advance(text, f.Start)
	depth := s.quotes.depth
	// Quotes of this layer and deeper are text in the string that the finding starts in.
	textLayer := depth
	if s.quotes.inJSON(text, depth) && !s.isWholeString(f) {
		textLayer++
	}
	piece := f
	for ; ok; q, ok = nextQuote(text, q.end, f.End) {
		// Asking moves the tracker, so a copy is asked: the piece before the quote still needs it.
		ahead := s.quotes
		if q.layer >= textLayer || q.start < piece.Start {
			continue
		}
		if !ahead.delimits(text, q) {
			s.quotes = ahead
			continue
		}
		piece.End = q.start
		dst = s.emitPiece(dst, piece, emit)
		s.quotes.advance(text, q.end)
		piece.Start, textLayer = q.end, q.layer+1
	}
	if piece.End = f.End; piece.Start == f.Start {
		return emit(dst, f)
	}
	return s.emitPiece(dst, piece, emit)
}

// isWholeString reports whether a finding is all of the JSON string that the tracker stands in.
func (s *Scanner) isWholeString(f Finding) bool {
	t := &s.quotes
	q, ok := nextQuote(s.text, f.End, min(len(s.text), f.End+len(escapedQuotes)))
	return t.depth > 0 && t.starts[t.depth] == f.Start && ok && q.start == f.End && q.layer < t.depth
}

// emitPiece emits the contents of a string, or else each number among the punctuation between strings.
func (s *Scanner) emitPiece(dst []Finding, piece Finding, emit func([]Finding, Finding) []Finding) []Finding {
	text := s.text[:piece.End]
	if !hasSubstance(text[piece.Start:]) {
		return dst
	}
	s.quotes.advance(text, piece.Start)
	if !s.quotes.inJSON(s.text, s.quotes.depth) || !isBetweenStrings(text[piece.Start:]) {
		return emit(dst, piece)
	}
	for i := piece.Start; i < piece.End; i++ {
		if digits.has(text[i]) {
			number := Finding{Start: i, End: numberEnd(text, i), Kind: piece.Kind}
			dst, i = emit(dst, number), number.End
		}
	}
	return dst
}

func isBetweenStrings(piece string) bool {
	for i := jsonSpaceEnd(piece, 0); i < len(piece); i = jsonSpaceEnd(piece, i) {
		switch {
		case oneOf(piece[i], ",:[]{}-"):
			i++
		case digits.has(piece[i]):
			i = numberEnd(piece, i)
		case hasAnyPrefix(piece[i:], jsonLiterals):
			i = lower.end(piece, i)
		default:
			return false
		}
	}
	return true
}

const longestNumber = 64

func isNumberChar(c byte) bool { return (digits | dot | hyphen | plus).has(c) || c|0x20 == 'e' }

func numberEnd(text string, i int) int {
	for limit := min(len(text), i+longestNumber); i < limit && isNumberChar(text[i]); {
		i++
	}
	return i
}

// asNumber widens a finding to the JSON number that it lies in, if it does, and asks for quotes.
func (s *Scanner) asNumber(f Finding) Finding {
	text := s.text
	for i := f.Start; i < f.End; i++ {
		if !isNumberChar(text[i]) {
			return f
		}
	}
	start, end := f.Start, numberEnd(text, f.End)
	for start > max(0, f.Start-longestNumber) && isNumberChar(text[start-1]) {
		start--
	}
	before := jsonSpaceStart(text, start)
	next := jsonSpaceEnd(text, end)
	if !oneOf(byteAt(text, before-1), ":,[") || next < len(text) && !oneOf(text[next], ",]}") || !isJSONNumber(text[start:end]) {
		return f
	}
	s.quotes.advance(text, start)
	depth := s.quotes.depth
	// After a quoted name it is a value, even where the JSON is only a part of the text.
	name, isQuoted := quoteEndingAt(text, jsonSpaceStart(text, before-1)-1)
	if text[before-1] == ':' && isQuoted && name.layer == depth && name.end != s.quotes.starts[depth] || s.quotes.inJSON(text, depth) {
		f.Start, f.End, f.NumberDepth = start, end, uint8(depth+1)
	}
	return f
}

func isJSONNumber(number string) bool {
	i := hyphen.end(number[:1], 0)
	end := digits.end(number, i)
	if end > i && byteAt(number, end) == '.' {
		i = end + 1
		end = digits.end(number, i)
	}
	if end > i && byteAt(number, end)|0x20 == 'e' {
		i = (plus | hyphen).end(number, end+1)
		end = digits.end(number, i)
	}
	return end > i && end == len(number)
}
