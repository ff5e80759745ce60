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
	return f.fits[0][part[0]] & f.fits[1][part[1]] & f.fits[2][part[2]] & f.fits[3][part[3]] & f.fits[4][part[4]]
}

// Group returns the probes behind one of those bits.
func (f *Filter) Group(bit int) []Probe { return f.groups[bit] }

// addLiterals takes the function that finds each new literal a window and a bucket.
func (f *Filter) addLiterals(literals []Literal, arrange func([]choice) [bucketCount]bucket) {
	probes := slices.Grow(slices.Clip(f.probes), len(literals))
	var choices []choice
	for _, literal := range literals {
		probes = append(probes, Probe{Index: len(probes), literal: literal, offset: slices.IndexFunc(literal, isSign)})
		if p := &probes[len(probes)-1]; p.offset < 0 {
			c := choice{chosen: &p.offset, bucket: -1}
			for offset := range max(1, len(literal)-probeLength+2) {
				c.windows = append(c.windows, bucketOf(literal[offset:]))
			}
			choices = append(choices, c)
		}
	}
	f.probes, f.buckets = probes, arrange(choices)
	f.fillTables()
	f.fillGroups()
}

func (f *Filter) fillTables() {
	f.tables = tables{}
	for i, table := range fixedTables {
		copy(f.tables[i][:], table[:])
	}
	for bit, b := range f.buckets {
		for i, position := range b {
			if f.tables.markMisfits(probeLowTable+i, bit, position.low); i < wholeBytes {
				f.tables.markMisfits(probeHighTable+i, bit, position.high)
			}
		}
	}
	for i := range f.tables {
		copy(f.tables[i][16:], f.tables[i][:16])
	}
	f.portable = portableTables{}
	f.portable.fill(&f.tables)
}

func isSign(set byteSet) bool {
	for _, c := range []byte(signs) {
		set[c>>6] &^= 1 << (c & 63)
	}
	return set == byteSet{}
}

// markMisfits sets a bucket's bit for each nibble that does not fit it.
func (t *tables) markMisfits(table, bucket int, fitting uint16) {
	for nibble := range 16 {
		t[table][nibble] |= byte(^fitting>>nibble&1) << bucket
	}
}
