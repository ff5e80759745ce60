package pattern

import (
	"regexp/syntax"
	"slices"
	"strings"
)

const (
	shortestLiteral = 2
	mostLiterals    = 16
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

// spellingsOf returns the ASCII characters that a pattern's literals can match.
func spellingsOf(tree *syntax.Regexp) string {
	var spellings string
	if tree.Op == syntax.OpLiteral {
		if spellings = string(tree.Rune); tree.Flags&syntax.FoldCase != 0 {
			spellings = strings.ToLower(spellings) + strings.ToUpper(spellings)
		}
	}
	for _, sub := range tree.Sub {
		spellings += spellingsOf(sub)
	}
	return spellings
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
