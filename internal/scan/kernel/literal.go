package kernel

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"strings"
)

// Literal is a short text to look for. It holds the bytes that can stand at each position.
type Literal []byteSet

type byteSet [4]uint64

func (s *byteSet) has(c byte) bool { return s[c>>6]>>(c&63)&1 != 0 }

func (s byteSet) with(other byteSet) byteSet {
	return byteSet{s[0] | other[0], s[1] | other[1], s[2] | other[2], s[3] | other[3]}
}

func (s byteSet) meets(other byteSet) bool {
	return s[0]&other[0]|s[1]&other[1]|s[2]&other[2]|s[3]&other[3] != 0
}

// Sequence takes, for each position, the bytes that can stand there.
func Sequence(positions ...string) Literal {
	literal := make(Literal, len(positions))
	for i, choices := range positions {
		for _, c := range []byte(choices) {
			literal[i][c>>6] |= 1 << (c & 63)
		}
	}
	return literal
}

// Exactly matches a text byte for byte.
func Exactly(text string) Literal { return spelled(text, func(c string) string { return c }) }

// AnyCase matches a text with its ASCII letters in either case.
func AnyCase(text string) Literal {
	return spelled(text, func(c string) string {
		if c[0] >= 0x80 {
			return c
		}
		return strings.ToLower(c) + strings.ToUpper(c)
	})
}

func spelled(text string, choices func(c string) string) Literal {
	positions := make([]string, len(text))
	for i := range positions {
		positions[i] = choices(text[i : i+1])
	}
	return Sequence(positions...)
}

// Then returns the literal with more positions, as Sequence takes them.
func (l Literal) Then(positions ...string) Literal {
	return append(l[:len(l):len(l)], Sequence(positions...)...)
}

// Index returns where the literal first stands in a text, or -1.
func (l Literal) Index(text string) int {
	for start := 0; start+len(l) <= len(text); start++ {
		if l.starts(text[start:]) {
			return start
		}
	}
	return -1
}

func (l Literal) starts(text string) bool {
	for i := range l {
		if i == len(text) || !l[i].has(text[i]) {
			return false
		}
	}
	return true
}

// probe is a literal, and the place of the part that the vector code tests.
type probe struct {
	// index is the literal's position among the filter's.
	index   int
	literal Literal
	offset  int
	// fixed has the bits of the first eight bytes that the literal leaves no choice in, and values what they are.
	fixed, values uint64
	// isSpelled is set if that says it all.
	isSpelled bool
	isWord    bool
}

func newProbe(index int, literal Literal, offset int) probe {
	const wordBytes = 8
	p := probe{index: index, literal: literal, offset: offset, isSpelled: len(literal) <= wordBytes}
	for i, set := range literal[:min(len(literal), wordBytes)] {
		inAll, inAny, count := 0xff, 0, 0
		for c := range 256 {
			if set.has(byte(c)) {
				inAll, inAny, count = inAll&c, inAny|c, count+1
			}
		}
		free := uint8(inAll ^ inAny)
		p.fixed, p.values = p.fixed|uint64(^free)<<(8*i), p.values|uint64(inAll)<<(8*i)
		p.isSpelled = p.isSpelled && count == 1<<bits.OnesCount8(free)
	}
	return p
}

// Hit is a place at which one of a filter's literals stands.
type Hit struct{ Start, Literal int }

// AppendHits tries the chunk's candidates for literals. A loop of its own lets the processor work on several at once.
func (s *Search) AppendHits(hits []Hit, f *Filter, text string, chunk int) []Hit {
	for _, offset := range s.Literals() {
		candidate := chunk + int(offset)
		for groups := f.groupsAt(text, candidate); groups != 0; groups &= groups - 1 {
			probes := f.groups[bits.TrailingZeros64(groups)]
			for i := range probes {
				if p, start := &probes[i], candidate-probes[i].offset; p.mayStand(text, start) && (p.isSpelled && start+8 <= len(text) || p.literal.starts(text[start:])) {
					hits = append(hits, Hit{Start: start, Literal: p.index})
				}
			}
		}
	}
	return hits
}

func (p *probe) mayStand(text string, start int) bool {
	if start < 0 || start+8 > len(text) {
		return start >= 0
	}
	return binary.LittleEndian.Uint64([]byte(text[start:start+8]))&p.fixed == p.values
}

// groupsAt returns a bit for each group of probes that may match at a candidate.
func (f *Filter) groupsAt(text string, candidate int) uint64 {
	part := text[candidate:]
	if len(part) < groupLength {
		return f.fits[0][part[0]]
	}
	return f.fits[0][part[0]] & f.fits[1][part[1]] & f.fits[2][part[2]] & f.fits[3][part[3]] & f.fits[4][part[4]] & f.fits[5][part[5]]
}

func (f *Filter) addLiterals(literals []Sought, ordinary Sample) {
	rates := newEstimator(f.geometry, ordinary)
	f.probes, f.buckets = slices.Clip(f.probes), slices.Clone(f.buckets)
	for _, sought := range literals {
		offset := f.geometry.signIn(sought.Literal)
		if offset < 0 {
			offset = f.buckets.take(windowsOf(sought, rates), rates)
		}
		p := newProbe(len(f.probes), sought.Literal, offset)
		p.isWord = sought.IsWord
		f.probes = append(f.probes, p)
	}
	all := slices.Concat(f.buckets, f.frames)
	if f.geometry == wide {
		f.wide = newWideTables(all)
	} else {
		f.tables.fill(all)
	}
	f.portable.fill(f.geometry, all)
	f.fillGroups()
}
