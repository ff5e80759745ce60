package scan

import "strings"

// formatIndex arranges the formats for visitToken.
var formatIndex struct {
	// secondBytes has, for each first byte of a prefix, a bit for each second. It is small enough to stay in the cache.
	secondBytes [256]uint32
	byFirstByte [256][]prefixedFormat
	unprefixed  []*format
}

type prefixedFormat struct {
	prefix string
	*format
}

// shortestUnprefixed is the least length of any format that has no prefix.
const shortestUnprefixed = 32

func init() {
	for i := range formats {
		f := &formats[i]
		if f.prefixes == nil {
			formatIndex.unprefixed = append(formatIndex.unprefixed, f)
		}
		for _, prefix := range f.prefixes {
			formatIndex.secondBytes[prefix[0]] |= 1 << (prefix[1] & 31)
			formatIndex.byFirstByte[prefix[0]] = append(formatIndex.byFirstByte[prefix[0]], prefixedFormat{prefix, f})
		}
	}
}

// visitToken tries the formats at each word of the long run of token characters around at.
func (s *Scanner) visitToken(at int) {
	text, floor := s.text, s.done.token
	start, end := token.start(text, at, floor), token.longEnd(text, at)
	s.done.token = end
	word := pastColour(text, pastEscape(text, start))
	// Most runs are identifiers or paths, without capitals or digits. Only their first word is worth a look.
	if end-start < shortestUnprefixed && (lower|underscore|hyphen|slash).longEnd(text, start) == end {
		s.tryPrefixes(word)
		s.done.token = max(s.done.token, end)
		return
	}
	if s.visitMedia(word, end) {
		return
	}
	if byteAt(text, start-1) == ' ' {
		s.visitLowerCaseScheme(start)
		s.visitStatedKey(start, end)
	}
	// A prefix that holds a dot starts before the run.
	for before, dots := start, 0; dots < 2 && byteAt(text, before-1) == '.' && before > floor; dots++ {
		before = alnum.start(text, before-1, max(floor, before-16))
		if s.tryPrefixes(pastEscape(text, before)) {
			word = max(word, s.done.token)
			break
		}
	}
	if word == start+1 && s.tryPrefixes(start) {
		// The backslash was no escape after all, as in C:\npm_...
		word = s.done.token
	}
	for word < end {
		if s.tryPrefixes(word) || end-word >= shortestUnprefixed && s.tryUnprefixed(word) {
			word = s.done.token
		} else if word == start && s.skipBlob(start, end) {
			return
		}
		word = alnum.longEnd(text, word) + 1
	}
	s.done.token = max(s.done.token, end)
}

// visitInfix finds a secret that the tilde in its infix keeps from being one run.
func (s *Scanner) visitInfix(tildeAt int) {
	if start := tildeAt - len("xxx0Q"); byteAt(s.text, tildeAt-1) == 'Q' && start >= 0 && digits.at(s.text, tildeAt-2) && tildeAt >= s.done.infix {
		done := s.done.token
		if s.tryUnprefixed(start) {
			s.done.infix, s.done.token = s.done.token, max(done, s.done.token)
		}
	}
}

// tryPrefixes and tryUnprefixed leave the end of what they found in s.done.token.
func (s *Scanner) tryPrefixes(start int) bool {
	rest := s.text[start:]
	if len(rest) < 2 || start < s.done.example || formatIndex.secondBytes[rest[0]]>>(rest[1]&31)&1 == 0 {
		return false
	}
	for _, f := range formatIndex.byFirstByte[rest[0]] {
		if strings.HasPrefix(rest, f.prefix) && s.tryFormat(f.format, start, start+len(f.prefix)) {
			return true
		}
	}
	return false
}

func (s *Scanner) tryUnprefixed(start int) bool {
	if start < s.done.example {
		return false
	}
	text, before := s.text, byteAt(s.text, start-1)
	for _, f := range formatIndex.unprefixed {
		// One byte turns most words away.
		if f.after != "" && before != f.after[len(f.after)-1] || f.infix != "" && byteAt(text, start+f.infixAt) != f.infix[0] ||
			f.exact && token.at(text, start+f.least) {
			continue
		}
		if s.tryFormat(f, start, start) {
			return true
		}
	}
	return false
}

func (s *Scanner) tryFormat(f *format, start, body int) bool {
	text := s.text
	if !strings.HasSuffix(text[:start], f.after) || !strings.HasPrefix(text[min(start+f.infixAt, len(text)):], f.infix) {
		return false
	}
	found := extent{start, start}
	if f.extent != nil {
		found = f.extent(s, start)
	} else if s.hasBody(f, body) {
		found.end = secretEnd(text, body, f.alphabet)
	}
	if found.end <= found.start {
		return false
	}
	s.report(f.kind, found.start, found.end)
	s.done.token = found.end
	return true
}

// hasBody reads a bounded length only, so that failing at every word of a run stays linear.
func (s *Scanner) hasBody(f *format, body int) bool {
	text, least := s.text, body+f.least
	if least > len(text) || f.exact && (token.at(text, least) || byteAt(text, body-1) == '.' || token.at(text, body-1) && pastEscape(text, body-1) != body) {
		return false
	}
	end := f.alphabet.longEnd(text[:min(len(text), least+64)], body)
	if end < least {
		return false
	}
	if f.near != nil {
		return s.isNamedNearby(f, body, end)
	}
	if !isExample(text[body:end], f.alphabet) {
		return true
	}
	// A key that started well inside the example would have spoiled it.
	s.done.example = end - shortestUnprefixed
	return false
}

// isExample recognises what people write in place of a key: xxxx, or words joined by hyphens.
func isExample(body string, alphabet charset) bool {
	if strings.Trim(body, "xX-_.") == "" {
		return true
	}
	chars := charsIn(body)
	if alphabet&(hyphen|underscore) == 0 || chars&(hyphen|underscore) == 0 || chars&lower != 0 && chars&upper != 0 {
		return false
	}
	for i := 0; i < len(body); i++ {
		end := alnum.end(body, i)
		// Words, years and tags such as v2 or api03 are told from a key by its long mixed or numeric parts.
		if part := body[i:end]; len(part) > 5 && !letters.holds(part) || len(part) > 19 {
			return false
		}
		i = end
	}
	return true
}

// isNamedNearby decides on a secret that only a word beside it tells from a hash or an id.
func (s *Scanner) isNamedNearby(f *format, start, end int) bool {
	if f.alphabet == hex {
		// Trace and request ids have this shape too, so the vendor's name is not enough.
		if !containsFold(s.text[max(0, start-cueReach/2):start], "key") {
			return false
		}
	} else if chars := charsIn(s.text[start:end]); chars&upper == 0 || chars&lower == 0 ||
		isIdentifier(s.text[start:end]) || chars&digits == 0 && chars&slash != 0 && !s.besideKeyID(start, end) {
		return false
	}
	before := s.text[cueFloor(s.text, start):start]
	for _, word := range f.near {
		if containsFold(before, word) {
			return true
		}
	}
	return f.alphabet == base64 && s.besideKeyID(start, end)
}

func (s *Scanner) besideKeyID(start, end int) bool {
	around := s.text[max(0, start-2*cueReach):min(len(s.text), end+2*cueReach)]
	for _, prefix := range []string{"AKIA", "ASIA"} {
		if at := strings.Index(around, prefix); at >= 0 && (upper|digits).end(around, at)-at >= 20 {
			return true
		}
	}
	return false
}

// secretEnd goes to the end of the run, and leaves the dots that end a sentence.
func secretEnd(text string, body int, alphabet charset) int {
	inner := alphabet &^ dot
	end := inner.longEnd(text, body)
	for alphabet&dot != 0 && byteAt(text, end) == '.' {
		next := dot.end(text, end)
		if next-end > 2 || !inner.at(text, next) {
			break
		}
		end = inner.end(text, next)
	}
	for padding := 0; alphabet == base64 && padding < 2 && byteAt(text, end) == '='; padding++ {
		end++
	}
	return end
}

// pastColour skips the end of a terminal's colour code, such as the 32m of ESC[32m.
func pastColour(text string, start int) int {
	if end := digits.end(text, start); oneOf(byteAt(text, start-1), "[;") && end-start <= 3 && byteAt(text, end) == 'm' {
		return end + 1
	}
	return start
}
