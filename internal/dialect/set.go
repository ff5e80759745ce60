package dialect

import "math/bits"

// maxDialects is the width of a Set.
const maxDialects = 128

// Set is a set of the dialects of one Index, a bit each. An empty one means that no known emitter is present.
// It is a struct, since the compiler keeps that in registers, and an array in memory.
type Set struct{ low, high uint64 }

func setOf(position int) Set {
	if position < 64 {
		return Set{low: 1 << position}
	}
	return Set{high: 1 << (position - 64)}
}

func (s Set) IsEmpty() bool { return s.low|s.high == 0 }

func (s Set) Union(other Set) Set { return Set{s.low | other.low, s.high | other.high} }

func (s Set) intersection(other Set) Set { return Set{s.low & other.low, s.high & other.high} }

func (s Set) overlaps(other Set) bool { return !s.intersection(other).IsEmpty() }

// positions yields the place of each member in the index's list, in order.
func (s Set) positions(yield func(int) bool) {
	for !s.IsEmpty() {
		var position int
		if s.low != 0 {
			position, s.low = bits.TrailingZeros64(s.low), s.low&(s.low-1)
		} else {
			position, s.high = 64+bits.TrailingZeros64(s.high), s.high&(s.high-1)
		}
		if !yield(position) {
			return
		}
	}
}
