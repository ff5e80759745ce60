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

// starts takes a text that is long enough.
func (l Literal) starts(text string) bool {
	for i := range l {
		if !l[i].has(text[i]) {
			return false
		}
	}
	return true
}

// Probe is a literal, and the place of the part that the vector code tests.
type Probe struct {
	// Index is the literal's position among the filter's.
	Index   int
	literal Literal
	offset  int
	// fixed has the bits of the first eight bytes that the literal leaves no choice in, and values what they are.
	fixed, values uint64
	// isSpelled is set if that says it all.
	isSpelled bool
}

func newProbe(index int, literal Literal, offset int) Probe {
	const wordBytes = 8
	p := Probe{Index: index, literal: literal, offset: offset, isSpelled: len(literal) <= wordBytes}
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

// Start returns where the literal stands around a candidate, or -1 if it does not.
func (p *Probe) Start(text string, candidate int) int {
	start := candidate - p.offset
	if start >= 0 && start+8 <= len(text) {
		if binary.LittleEndian.Uint64([]byte(text[start:start+8]))&p.fixed != p.values {
			return -1
		}
		if p.isSpelled {
			return start
		}
	}
	if start < 0 || start+len(p.literal) > len(text) || !p.literal.starts(text[start:]) {
		return -1
	}
	return start
}

// GroupsAt returns a bit for each group of probes that may match at a candidate.
func (f *Filter) GroupsAt(text string, candidate int) uint64 {
	part := text[candidate:]
	if len(part) < groupLength {
		return f.fits[0][part[0]]
	}
	return f.fits[0][part[0]] & f.fits[1][part[1]] & f.fits[2][part[2]] & f.fits[3][part[3]] & f.fits[4][part[4]] & f.fits[5][part[5]]
}

// Group returns the probes behind one of those bits.
func (f *Filter) Group(bit int) []Probe { return f.groups[bit] }

func (f *Filter) addLiterals(literals []Literal, ordinary Sample) {
	rates := newEstimator(f.geometry, ordinary)
	f.probes, f.buckets = slices.Clip(f.probes), slices.Clone(f.buckets)
	for _, literal := range literals {
		offset := f.geometry.signIn(literal)
		if offset < 0 {
			offset = f.buckets.take(f.geometry.windowsOf(literal), rates)
		}
		f.probes = append(f.probes, newProbe(len(f.probes), literal, offset))
	}
	if f.geometry == wide {
		f.wide = newWideTables(slices.Concat(f.buckets, f.frames))
	} else {
		f.tables.fill(f.buckets)
	}
	f.portable.fill(f.geometry, f.buckets, f.frames)
	f.fillGroups()
}
