package kernel

import (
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

// Probe is a literal, and the place of the part that the vector code tests.
type Probe struct {
	// Index is the literal's position among the filter's.
	Index   int
	literal Literal
	offset  int
}

// Start returns where the literal stands around a candidate, or -1 if it does not.
func (p *Probe) Start(text string, candidate int) int {
	start := candidate - p.offset
	if start < 0 || start+len(p.literal) > len(text) {
		return -1
	}
	for i := range p.literal {
		if !p.literal[i].has(text[start+i]) {
			return -1
		}
	}
	return start
}

// GroupsAt returns a bit for each group of probes that may match at a candidate.
func (f *Filter) GroupsAt(text string, candidate int) uint64 {
	part := text[candidate:]
	if len(part) < probeLength {
		return f.fits[0][part[0]]
	}
	return f.fits[0][part[0]] & f.fits[1][part[1]] & f.fits[2][part[2]] & f.fits[3][part[3]]
}

// Group returns the probes behind one of those bits.
func (f *Filter) Group(bit int) []Probe { return f.groups[bit] }

func (f *Filter) addLiterals(literals []Literal, ordinary string) {
	probes := make([]Probe, len(literals))
	var unsigned []*Probe
	for i, literal := range literals {
		probes[i] = Probe{Index: i, literal: literal, offset: slices.IndexFunc(literal, isSign)}
		if probes[i].offset < 0 {
			unsigned = append(unsigned, &probes[i])
		}
	}
	for bit, b := range shareBuckets(unsigned, newEstimator(ordinary)) {
		for i, position := range b {
			for nibble := range 16 {
				f.tables[probeLowTable+i][nibble] |= byte(position.low>>nibble&1) << bit
				f.tables[probeHighTable+i][nibble] |= byte(position.high>>nibble&1) << bit
			}
		}
	}
	f.group(probes)
}

func isSign(set byteSet) bool {
	for _, c := range []byte(signs) {
		set[c>>6] &^= 1 << (c & 63)
	}
	return set == byteSet{}
}

// group gives probes that test the same bytes one group, and the rest one each while there are enough.
func (f *Filter) group(probes []Probe) {
	var parts []Literal
	for _, p := range probes {
		tested := p.literal[p.offset:min(len(p.literal), p.offset+probeLength)]
		bit := slices.IndexFunc(parts, func(part Literal) bool { return slices.Equal(part, tested) })
		if bit < 0 {
			bit, parts = len(parts), append(parts, tested)
		}
		bit %= len(f.groups)
		f.groups[bit] = append(f.groups[bit], p)
		for i := range f.fits {
			for c := range f.fits[i] {
				if i >= len(tested) || tested[i].has(byte(c)) {
					f.fits[i][c] |= 1 << bit
				}
			}
		}
	}
}
