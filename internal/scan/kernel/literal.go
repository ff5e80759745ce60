package kernel

import "strings"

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

// ProbesAt returns the literals that a candidate with this byte can belong to.
func (f *Filter) ProbesAt(c byte) []Probe { return f.probes[c] }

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

func (f *Filter) addLiterals(literals []Literal) {
	windows := make([]bucket, len(literals))
	for index, literal := range literals {
		offset := rarestOffset(literal)
		windows[index] = bucketOf(literal[offset:])
		for c := range f.probes {
			if literal[offset].has(byte(c)) {
				f.probes[c] = append(f.probes[c], Probe{index, literal, offset})
			}
		}
	}
	for bit, b := range shareBuckets(windows) {
		for i, position := range b {
			for nibble := range 16 {
				f.tables[probeLowTable+i][nibble] |= byte(position.low>>nibble&1) << bit
				f.tables[probeHighTable+i][nibble] |= byte(position.high>>nibble&1) << bit
			}
		}
	}
}
