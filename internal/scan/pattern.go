package scan

import (
	"regexp"
	"regexp/syntax"
	"slices"
)

type pattern struct {
	regex *regexp.Regexp
	kind  Kind
	// literals holds lower-case texts of which every match has one. It is empty if there are none.
	literals []string
	// spellings holds the characters of those texts, in each letter case that matches.
	spellings string
	// byLine is set when a match neither crosses a line nor depends on where the text starts or ends.
	byLine bool
}

func compilePattern(expression string, kind Kind) (pattern, error) {
	regex, err := regexp.Compile(expression)
	if err != nil {
		return pattern{}, err
	}
	tree, err := syntax.Parse(expression, syntax.Perl)
	if err != nil {
		return pattern{}, err
	}
	return pattern{regex: regex, kind: kind, literals: requiredLiterals(tree), spellings: spellingsOf(tree), byLine: staysOnLine(tree)}, nil
}

func staysOnLine(tree *syntax.Regexp) bool {
	switch tree.Op {
	case syntax.OpAnyChar, syntax.OpBeginText, syntax.OpEndText, syntax.OpBeginLine, syntax.OpEndLine:
		return false
	case syntax.OpLiteral:
		return !slices.ContainsFunc(tree.Rune, func(r rune) bool { return r == '\n' || r == '\r' || r == '\\' })
	case syntax.OpCharClass:
		for bounds := range slices.Chunk(tree.Rune, 2) {
			if bounds[0] <= '\n' && '\n' <= bounds[1] || bounds[0] == '\\' || bounds[1] == '\\' {
				return false
			}
		}
	default:
	}
	return !slices.ContainsFunc(tree.Sub, func(sub *syntax.Regexp) bool { return !staysOnLine(sub) })
}

func (s *Scanner) findPatterns() {
	patterns := s.detectors.patterns
	s.matched = append(s.matched[:0], make([]int, len(patterns))...)
	for i := range patterns {
		if len(patterns[i].literals) == 0 {
			s.match(&patterns[i], extent{0, len(s.text)}, s.isJSON())
		}
	}
	s.visitLiterals()
}

// visitLiteral runs a pattern on the line where one of its literals stands.
func (s *Scanner) visitLiteral(index, at int) {
	p, done := &s.detectors.patterns[index], &s.matched[index]
	part := extent{0, len(s.text)}
	if p.byLine {
		part = extent{lineStart(s.text, at+1, *done), lineEnd(s.text, at)}
		// The literal's first letter may be the n of \n, or only look like it.
		if part.start > at {
			part.start = lineStart(s.text, at-1, *done)
		}
	}
	*done = part.end
	s.match(p, part, s.isJSON())
}

func (s *Scanner) isJSON() bool { return s.quotes.inJSON(s.text, 0) }

// match runs a pattern on each layer of a part's escapes. Where the part is known
// to be JSON, its raw form is skipped: the \n in it is no backslash and no n.
func (s *Scanner) match(p *pattern, part extent, isJSON bool) {
	text := s.text[part.start:part.end]
	decoded := plainEnd(text, 0) < len(text) && s.scanDecoded(part, func(inner *Scanner, decoded string) {
		inner.text, inner.found, inner.opaque = decoded, inner.found[:0], inner.opaque[:0]
		inner.match(p, extent{0, len(decoded)}, false)
		inner.resolve()
	})
	if decoded && isJSON && !hasPercentEscape(text) {
		return
	}
	matches := p.regex.FindAllStringIndex(text, mostMatches)
	if len(matches) == mostMatches {
		matches[mostMatches-1][1] = len(text)
	}
	for _, at := range matches {
		start, end := part.start+at[0], part.start+at[1]
		// A match inside \u5361 is made of the escape's digits.
		if !decoded || pastEscape(s.text, start) < start+2 || end == part.end && len(matches) == mostMatches {
			s.report(p.kind, start, end)
		}
	}
}

func hasPercentEscape(text string) bool {
	for i := plainEnd(text, 0); i < len(text); i = plainEnd(text, i+1) {
		if text[i] == '%' && hidesCharacter(text, i) {
			return true
		}
	}
	return false
}
