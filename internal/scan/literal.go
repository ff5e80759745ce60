package scan

import (
	"math/bits"
	"regexp/syntax"
	"slices"
	"strings"
)

const (
	shortestLiteral = 2
	mostLiterals    = 16
	// probeLength characters of each literal are tested, each against one class, so the classes make two buckets.
	probeLength = 4
	buckets     = classCount / probeLength
)

// requiredLiterals returns the best set of texts of which every match holds one, in lower case.
func requiredLiterals(tree *syntax.Regexp) []string {
	switch tree.Op {
	case syntax.OpLiteral:
		// What JSON writers escape could not be found in the raw text.
		pieces := strings.FieldsFunc(string(tree.Rune), func(r rune) bool { return r < ' ' || r > '~' || strings.ContainsRune(`"\&`, r) })
		if best := slices.MaxFunc(append(pieces, ""), func(a, b string) int { return len(a) - len(b) }); len(best) >= shortestLiteral {
			return []string{strings.ToLower(best)}
		}
	case syntax.OpCapture, syntax.OpPlus:
		return requiredLiterals(tree.Sub[0])
	case syntax.OpRepeat:
		if tree.Min > 0 {
			return requiredLiterals(tree.Sub[0])
		}
	case syntax.OpConcat:
		var best []string
		for _, sub := range tree.Sub {
			if literals := requiredLiterals(sub); shortestOf(literals) > shortestOf(best) {
				best = literals
			}
		}
		return best
	case syntax.OpAlternate:
		var all []string
		for _, sub := range tree.Sub {
			literals := requiredLiterals(sub)
			if all = append(all, literals...); literals == nil || len(all) > mostLiterals {
				return nil
			}
		}
		return all
	default:
	}
	return nil
}

func shortestOf(literals []string) int {
	if len(literals) == 0 {
		return 0
	}
	return len(slices.MinFunc(literals, func(a, b string) int { return len(a) - len(b) }))
}

// literalFilter finds all patterns' literals in one pass of the kernel that also finds candidates.
type literalFilter struct {
	classes *classTable
	// wildcards is all ones for a class whose position some short literal does not reach.
	wildcards [classCount]uint64
	// byLastByte holds the probes that end in a character.
	byLastByte [128][]probe
}

// probe is the rarest few characters of a literal.
type probe struct {
	literal string
	end     int
	pattern int
}

func newLiteralFilter(patterns []pattern) literalFilter {
	var f literalFilter
	hasShort := slices.ContainsFunc(patterns, func(p pattern) bool { return p.literals != nil && shortestOf(p.literals) < probeLength })
	count := 0
	for index, p := range patterns {
		for _, literal := range p.literals {
			// Short literals get a bucket to themselves, since their wildcards weaken it.
			bucket := count % buckets
			if hasShort {
				bucket = min(len(literal), probeLength) / probeLength
			}
			f.add(probe{literal, rarestEnd(literal), index}, bucket, p.spellings)
			count++
		}
	}
	return f
}

func (f *literalFilter) add(p probe, bucket int, spellings string) {
	if f.classes == nil {
		f.classes = &classTable{}
	}
	for back := range probeLength {
		class := bucket*probeLength + back
		if back >= p.end {
			f.wildcards[class] = ^uint64(0)
			continue
		}
		for _, c := range []byte(spellings) {
			if toLower(c) == p.literal[p.end-1-back] {
				f.classes.add(class, string(c))
			}
		}
	}
	last := p.literal[p.end-1]
	f.byLastByte[last] = append(f.byLastByte[last], p)
}

// spellingsOf returns the ASCII characters that a pattern's literals can match.
func spellingsOf(tree *syntax.Regexp) string {
	var chars string
	if tree.Op == syntax.OpLiteral {
		if chars = string(tree.Rune); tree.Flags&syntax.FoldCase != 0 {
			chars = strings.ToLower(chars) + strings.ToUpper(chars)
		}
	}
	for _, sub := range tree.Sub {
		chars += spellingsOf(sub)
	}
	return chars
}

// rarestEnd returns the end of the probeLength characters that prose is least likely to hold.
func rarestEnd(literal string) int {
	const commonFirst = " etaoinsrhldcumfpgwybv"
	best, bestEnd := -1, len(literal)
	for end := probeLength; end <= len(literal); end++ {
		rarity := 0
		for _, c := range []byte(literal[end-probeLength : end]) {
			rarity += strings.IndexByte(commonFirst+string(c), c)
		}
		if rarity > best {
			best, bestEnd = rarity, end
		}
	}
	return bestEnd
}

func (s *Scanner) visitLiterals() {
	f, b, text := &s.detectors.literals, &s.bitmaps, s.text
	if f.classes == nil || len(text) < shortestLiteral {
		return
	}
	w := &f.wildcards
	for base := 0; base == 0 || base+lookBack < len(text); base += chunkStep {
		chunk := text[base:min(base+chunkSize, len(text))]
		classify(f.classes, chunk, b)
		for word := range wordCount(len(chunk)) {
			at := uint8(word * wordStep / 8)
			ends := b.word(0, at)&(b.word(1, at)<<1)&(b.word(2, at)<<2|w[2])&(b.word(3, at)<<3|w[3]) |
				b.word(4, at)&(b.word(5, at)<<1)&(b.word(6, at)<<2|w[6])&(b.word(7, at)<<3|w[7])
			if ends == 0 {
				continue
			}
			start := base + word*wordStep
			for ends &= freshBits(start, len(text)); ends != 0; ends &= ends - 1 {
				s.visitProbes(start + bits.TrailingZeros64(ends))
			}
		}
	}
}

func (s *Scanner) visitProbes(last int) {
	for _, p := range s.detectors.literals.byLastByte[toLower(s.text[last])] {
		if start := last + 1 - p.end; start >= s.matched[p.pattern] && hasPrefixFold(s.text[start:], p.literal) {
			s.visitLiteral(p.pattern, start)
		}
	}
}
