package dialect

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

// patterns is a trie over the literal start of each pattern, so that the cost of a
// look-up depends on the text and not on how many patterns there are.
type patterns[T any] struct {
	// edge leads to the node. A node for each byte would be thousands of objects for every garbage collection to visit.
	edge     string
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
	start, _, _ := strings.Cut(pattern, "*")
	for rest := start; rest != ""; rest = rest[len(p.edge):] {
		next := p.child(rest[0])
		if next == nil {
			next = &patterns[T]{edge: rest}
			p.labels, p.children = append(p.labels, rest[0]), append(p.children, next)
		}
		next.splitFor(rest)
		p = next
	}
	p.endings = append(p.endings, ending[T]{pattern[len(start):], value})
	slices.SortStableFunc(p.endings, func(a, b ending[T]) int { return len(a.glob) - len(b.glob) })
}

// splitFor shortens the node's edge to what it shares with a text.
func (p *patterns[T]) splitFor(text string) {
	shared := 0
	for shared < min(len(text), len(p.edge)) && text[shared] == p.edge[shared] {
		shared++
	}
	if shared < len(p.edge) {
		rest := *p
		rest.edge = p.edge[shared:]
		*p = patterns[T]{edge: p.edge[:shared], labels: []byte{rest.edge[0]}, children: []*patterns[T]{&rest}}
	}
}

func (p *patterns[T]) child(label byte) *patterns[T] {
	if i := slices.Index(p.labels, label); i >= 0 {
		return p.children[i]
	}
	return nil
}

// visit hands over the value of each pattern that matches text, the most specific last.
func (p *patterns[T]) visit(text string, found func(T)) {
	for ; p != nil && strings.HasPrefix(text, p.edge); p = p.child(text[0]) {
		text = text[len(p.edge):]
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

// signs maps names to the dialects that they show. Most names are turned away by their first two bytes.
type signs struct {
	// starts has, for each first byte, a bit for the five low bits of each second.
	starts   [256]uint32
	patterns patterns[Set]
}

// add takes patterns that start with a literal byte.
func (s *signs) add(owner Set, list []string) {
	for _, pattern := range list {
		seconds := ^uint32(0)
		if len(pattern) > 1 && pattern[1] != '*' {
			seconds = 1 << (pattern[1] & 31)
		}
		s.starts[pattern[0]] |= seconds
		s.patterns.add(pattern, owner)
	}
}

func (s *signs) of(name string) Set {
	if name == "" || len(name) > 1 && s.starts[name[0]]>>(name[1]&31)&1 == 0 {
		return Set{}
	}
	return s.match(name)
}

func (s *signs) match(name string) (present Set) {
	s.patterns.visit(name, func(owner Set) { present = present.Union(owner) })
	return present
}
