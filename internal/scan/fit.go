package scan

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/quotes"
)

// fitToJSON adjusts the findings so that replacing them splits no escape,
// removes no delimiter, and turns a number into a string.
func (s *Scanner) fitToJSON() {
	plain, ahead := 0, syntaxAhead{}
	for plain < len(s.Found) && (ahead.isClear(s.Text, s.Found[plain].Start, s.Found[plain].End) || !s.mayNeedFitting(s.Found[plain].Start, s.Found[plain].End)) {
		plain++
	}
	if plain == len(s.Found) {
		return
	}
	s.quotes.Reset()
	floor := 0
	keep := func(dst []Finding, f Finding) []Finding {
		if f.End > floor {
			f.Start, floor = max(f.Start, floor), f.End
			dst = append(dst, f)
		}
		return dst
	}
	emit := func(dst []Finding, f Finding) []Finding { return keep(dst, s.asNumber(f)) }
	s.rewrite(func(dst []Finding, f Finding) []Finding {
		if plain--; plain >= 0 || !s.mayNeedFitting(f.Start, f.End) {
			return keep(dst, f)
		}
		f.Start, f.End = escapeBoundaries(s.Text, f.Start, f.End)
		return s.splitAtDelimiters(dst, f, emit)
	})
}

// syntaxAhead remembers the next quote and the next backslash, which findings that lie close together share.
type syntaxAhead struct{ quote, backslash int }

// isClear reports whether a finding follows a word or an equals sign, as no value of JSON does, and has no quote or escape near it.
func (a *syntaxAhead) isClear(text string, start, end int) bool {
	const reach = 512
	from := start - len(`\u0000`)
	if from <= 0 || text[start-1] != '=' && (text[start-1] != ' ' || !chars.Letters.Has(text[start-2])) {
		return false
	}
	next := func(c byte, from int) int {
		limit := min(len(text), end+reach)
		return from + int(min(uint(strings.IndexByte(text[from:limit], c)), uint(limit-from)))
	}
	if a.quote < end {
		a.quote = next('"', start)
	}
	if a.backslash < end {
		a.backslash = next('\\', from)
	}
	return min(a.quote, a.backslash) >= end
}

// mayNeedFitting is false for the usual finding: it is no value of JSON, and has no quote in it and no escape in or before it.
func (s *Scanner) mayNeedFitting(start, end int) bool {
	text := s.Text
	if isNumberChar(text[start]) && isNumberChar(text[end-1]) {
		if isNumberChar(chars.ByteAt(text, start-1)) || startsValue[chars.ByteAt(text, chars.JSONSpaceStart(text, start)-1)] {
			return true
		}
	}
	return strings.IndexByte(text[max(0, start-len(`\u0000`)):end], '\\') >= 0 || strings.IndexByte(text[start:end], '"') >= 0 ||
		holdsPunctuation(text[start:end])
}

var startsValue = chars.NewByteSet(":,[")

// escapeBoundaries moves a range off the middle of backslash escapes.
func escapeBoundaries(text string, start, end int) (int, int) {
	if run := chars.BackslashesStart(text, start); run < start && (chars.PastEscape(text, start) > start || (start-run)%2 == 1 && chars.OneOf(text[start], `"\/`)) {
		start = run
	} else {
		start = min(chars.PastEscape(text, start), end)
	}
	if text[end-1] == '\\' && end < len(text) {
		if q, ok := quotes.EndingAt(text, chars.BackslashesEnd(text, end)); ok && q.Start == end {
			return start, end
		}
		return start, max(start, chars.BackslashesStart(text, end))
	}
	return start, chars.PastEscape(text, end)
}

// splitAtDelimiters cuts a finding where it leaves the JSON string that it starts in, or enters one.
func (s *Scanner) splitAtDelimiters(dst []Finding, f Finding, emit func([]Finding, Finding) []Finding) []Finding {
	text := s.Text
	q, ok := quotes.Next(text, f.Start, f.End)
	if !ok {
		if piece := text[min(f.Start, f.End):f.End]; holdsPunctuation(piece) {
			// Brackets alone can be a password outside JSON, and a user's pattern can ask for them anywhere.
			s.quotes.Advance(text, f.Start)
			isStray := hasSubstance(piece) || s.detectors.types[f.Kind].Class == detect.NamedSecret && s.quotes.InJSON(text, s.quotes.Depth)
			if isStray && !s.isWholeString(f) {
				return s.emitPiece(dst, f, emit)
			}
		}
		if f.Start < f.End {
			dst = emit(dst, f)
		}
		return dst
	}
	s.quotes.Advance(text, f.Start)
	depth := s.quotes.Depth
	// Quotes of this layer and deeper are text in the string that the finding starts in.
	textLayer := depth
	if s.quotes.InJSON(text, depth) && !s.isWholeString(f) {
		textLayer++
	}
	piece := f
	for ; ok; q, ok = quotes.Next(text, q.End, f.End) {
		// Asking moves the tracker, so a copy is asked: the piece before the quote still needs it.
		ahead := s.quotes
		if q.Layer >= textLayer || q.Start < piece.Start {
			continue
		}
		if !ahead.Delimits(text, q) {
			s.quotes = ahead
			continue
		}
		piece.End = q.Start
		dst = s.emitPiece(dst, piece, emit)
		s.quotes.Advance(text, q.End)
		piece.Start, textLayer = q.End, q.Layer+1
	}
	if piece.End = f.End; piece.Start == f.Start {
		return emit(dst, f)
	}
	return s.emitPiece(dst, piece, emit)
}

// isWholeString reports whether a finding is all of the JSON string that the tracker stands in.
func (s *Scanner) isWholeString(f Finding) bool {
	t := &s.quotes
	q, ok := quotes.Next(s.Text, f.End, min(len(s.Text), f.End+len(quotes.Escaped)))
	return t.Depth > 0 && t.Starts[t.Depth] == f.Start && ok && q.Start == f.End && q.Layer < t.Depth
}

// emitPiece emits the contents of a string, or else each number among the punctuation between strings.
func (s *Scanner) emitPiece(dst []Finding, piece Finding, emit func([]Finding, Finding) []Finding) []Finding {
	text := s.Text[:piece.End]
	if !hasSubstance(text[piece.Start:]) {
		return dst
	}
	s.quotes.Advance(text, piece.Start)
	if !s.quotes.InJSON(s.Text, s.quotes.Depth) || !isBetweenStrings(text[piece.Start:]) {
		return emit(dst, piece)
	}
	for i := piece.Start; i < piece.End; i++ {
		if chars.Digits.Has(text[i]) {
			number := piece.Over(i, numberEnd(text, i))
			dst, i = emit(dst, number), number.End
		}
	}
	return dst
}

// holdsPunctuation recognises a finding that may have strayed into what stands between the strings of JSON.
func holdsPunctuation(piece string) bool {
	return !(chars.Digits | chars.Blank | chars.Hyphen | chars.Plus).Holds(piece) && isBetweenStrings(piece) && strings.ContainsAny(piece, ",[]{}")
}

func isBetweenStrings(piece string) bool {
	for i := chars.JSONSpaceEnd(piece, 0); i < len(piece); i = chars.JSONSpaceEnd(piece, i) {
		switch {
		case chars.OneOf(piece[i], ",:[]{}-"):
			i++
		case chars.Digits.Has(piece[i]):
			i = numberEnd(piece, i)
		case chars.HasAnyPrefix(piece[i:], quotes.JSONLiterals):
			i = chars.Lower.End(piece, i)
		default:
			return false
		}
	}
	return true
}

const longestNumber = 64

var numberChars = chars.NewByteSet("0123456789.-+eE")

func isNumberChar(c byte) bool { return numberChars[c] }

func numberEnd(text string, i int) int {
	for limit := min(len(text), i+longestNumber); i < limit && isNumberChar(text[i]); {
		i++
	}
	return i
}

// asNumber widens a finding to the JSON number that it lies in, if it does, and asks for quotes.
func (s *Scanner) asNumber(f Finding) Finding {
	text := s.Text
	for i := f.Start; i < f.End; i++ {
		if !isNumberChar(text[i]) {
			return f
		}
	}
	start, end := f.Start, numberEnd(text, f.End)
	for start > max(0, f.Start-longestNumber) && isNumberChar(text[start-1]) {
		start--
	}
	before := chars.JSONSpaceStart(text, start)
	next := chars.JSONSpaceEnd(text, end)
	if !startsValue[chars.ByteAt(text, before-1)] || next < len(text) && !chars.OneOf(text[next], ",]}") || !isJSONNumber(text[start:end]) {
		return f
	}
	s.quotes.Advance(text, start)
	depth := s.quotes.Depth
	// After a quoted name it is a value, even where the JSON is only a part of the text.
	name, isQuoted := quotes.EndingAt(text, chars.JSONSpaceStart(text, before-1)-1)
	if text[before-1] == ':' && isQuoted && name.Layer == depth && name.End != s.quotes.Starts[depth] || s.quotes.InJSON(text, depth) {
		f.Start, f.End, f.NumberDepth = start, end, uint8(depth+1)
	}
	return f
}

func isJSONNumber(number string) bool {
	i := chars.Hyphen.End(number[:1], 0)
	end := chars.Digits.End(number, i)
	if end > i && chars.ByteAt(number, end) == '.' {
		i = end + 1
		end = chars.Digits.End(number, i)
	}
	if end > i && chars.ByteAt(number, end)|0x20 == 'e' {
		i = (chars.Plus | chars.Hyphen).End(number, end+1)
		end = chars.Digits.End(number, i)
	}
	return end > i && end == len(number)
}
