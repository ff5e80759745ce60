package scan

import "math/bits"

// freshBits returns the positions of a word that no earlier word covered, and that lie within the text.
func freshBits(wordStart, textLength int) uint64 {
	fresh := ^uint64(0)
	if wordStart > 0 {
		fresh <<= lookBack
	}
	if left := textLength - wordStart; left < 64 {
		fresh &= 1<<left - 1
	}
	return fresh
}

func (s *Scanner) visitCandidates() {
	for base := 0; base == 0 || base+lookBack < len(s.text); base += chunkStep {
		chunk := s.text[base:min(base+chunkSize, len(s.text))]
		if base+len(chunk) <= s.done.media {
			continue
		}
		classify(textClasses, chunk, &s.bitmaps)
		words := wordCount(len(chunk))
		// The text's first word has no positions that another word covers.
		for found := findHits(&s.bitmaps, words, &s.hits)&(1<<words-1) | 1; found != 0; found &= found - 1 {
			word := bits.TrailingZeros64(found)
			s.visitWord(word, base+word*wordStep)
		}
	}
}

func (s *Scanner) visitWord(word, start int) {
	fresh := freshBits(start, len(s.text))
	tokens, numbers := s.hits.tokens[word]&fresh, s.hits.numbers[word]&fresh
	for tokens &^= tokens << 1; tokens != 0; tokens &= tokens - 1 {
		if at := start + bits.TrailingZeros64(tokens); at >= s.done.token {
			s.visitToken(at)
		}
	}
	for numbers &^= numbers << 1; numbers != 0; numbers &= numbers - 1 {
		if at := start + bits.TrailingZeros64(numbers); at >= s.done.number && !s.inMedia(at) {
			s.visitNumber(at)
		}
	}
	for marks := s.hits.marks[word] & fresh; marks != 0; marks &= marks - 1 {
		if at := start + bits.TrailingZeros64(marks); !s.inMedia(at) {
			s.visitMark(at)
		}
	}
}

// inMedia checks the start too, since a word's tokens are visited before the marks that stand ahead of them.
func (s *Scanner) inMedia(at int) bool {
	return at < s.done.media && at >= s.opaque[len(s.opaque)-1].start
}

func (s *Scanner) visitMark(at int) {
	text := s.text
	switch text[at] {
	case ':', '=', '>':
		s.visitField(at)
		if byteAt(text, at-1) != '/' {
			return
		}
	case ' ':
		s.visitStatement(at)
	case '@':
		s.visitEmail(at)
	case '%':
		s.visitEscape(at)
	case '~':
		s.visitInfix(at)
	case '/':
		if byteAt(text, at-1) == '\\' {
			s.visitEscape(at - 1)
			s.visitURL(at + 1)
		}
	case '0', '2':
		if byteAt(text, at-3) == '\\' {
			s.visitEscape(at - 3)
		}
	}
	switch {
	case at < 2:
	case text[at-1] == '/' && text[at-2] == '/':
		s.visitURL(at)
	case text[at-1] == '-' && text[at-2] == '-':
		s.visitPEM(at)
		s.visitFlag(at)
	case byteAt(text, at-3) == 'B':
		s.visitScheme(at - 3)
	}
}
