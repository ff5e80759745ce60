package dialect

import (
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

// patterns is a trie over the literal start of each pattern, so that the cost of a
// look-up depends on the text and not on how many patterns there are.
type patterns[T any] struct {
	labels   []byte
	children []*patterns[T]
	endings  []ending[T]
}

// ending is the rest of a pattern, from its first *.
type ending[T any] struct {
	glob  string
	value T
}

func (p *patterns[T]) add(pattern string, value T) {
	for ; pattern != "" && pattern[0] != '*'; pattern = pattern[1:] {
		next := p.child(pattern[0])
		if next == nil {
			next = new(patterns[T])
			p.labels, p.children = append(p.labels, pattern[0]), append(p.children, next)
		}
		p = next
	}
	p.endings = append(p.endings, ending[T]{pattern, value})
	slices.SortStableFunc(p.endings, func(a, b ending[T]) int { return len(a.glob) - len(b.glob) })
}

func (p *patterns[T]) child(label byte) *patterns[T] {
	if i := slices.Index(p.labels, label); i >= 0 {
		return p.children[i]
	}
	return nil
}

// visit hands over the value of each pattern that matches text, the most specific last.
func (p *patterns[T]) visit(text string, found func(T)) {
	for ; p != nil; p, text = p.child(text[0]), text[1:] {
		for i := range p.endings {
			if glob.Match(p.endings[i].glob, text) {
				found(p.endings[i].value)
			}
		}
		if text == "" {
			return
		}
	}
}

// signs maps names to the dialects that they show. Most names are turned away by their first byte.
type signs struct {
	starts   [256]bool
	patterns patterns[Set]
}

// add takes patterns that start with a literal byte.
func (s *signs) add(owner Set, list []string) {
	for _, pattern := range list {
		s.starts[pattern[0]] = true
		s.patterns.add(pattern, owner)
	}
}

func (s *signs) of(name string) Set {
	if name == "" || !s.starts[name[0]] {
		return Set{}
	}
	var present Set
	s.patterns.visit(name, func(owner Set) { present = present.Union(owner) })
	return present
}
