package kernel

import (
	"math"
	"slices"
	"strings"
)

// The vector code tests a few buckets at once. Literals share them, and a bucket
// fires on any mix of its literals' bytes, so like ones must go together.

// geometry is how much a kernel's first test can tell apart.
type geometry struct {
	buckets int
	// Of length bytes it looks up the bits in lowMask, and of the first wholeBytes also the high nibble.
	length, wholeBytes int
	lowMask            byte
	// The first coarseBuckets leave out the highest of those bits, which makes their look-up cheaper.
	coarseBuckets int
	// signs are candidates wherever they stand, and need no bucket.
	signs string
}

var (
	narrow = &geometry{buckets: 8, length: probeLength, wholeBytes: wholeBytes, lowMask: 15, signs: signs}
	wide   = &geometry{buckets: 8*wideBanks - 1, length: groupLength, lowMask: 127, coarseBuckets: 8, signs: strings.ReplaceAll(signs, "(", "")}
)

// Place has a bit for each value of the low bits that can stand at a position, and from highNibbles on, one for each high nibble.
type Place [3]uint64

const highNibbles = 128

func (p *Place) has(bit byte) bool { return p[bit>>6]>>(bit&63)&1 != 0 }
func (p *Place) set(bit byte)      { p[bit>>6] |= 1 << (bit & 63) }

func (g *geometry) fits(p *Place, c byte) bool { return p.has(c&g.lowMask) && p.has(highNibbles+c>>4) }

// Bucket holds what can stand at each position.
type Bucket [groupLength]Place

// Arrangement is what Arrange makes: the buckets of AVX-512, and those of the other kernels.
type Arrangement struct{ Wide, Narrow []Bucket }

type buckets []Bucket

// windowsOf returns a bucket for each part of a literal that can be tested, by its offset. Past the literal's end any byte fits.
// A word is tested at its start, which endsInProse needs.
func (g *geometry) windowsOf(sought Sought) []Bucket {
	literal := sought.Literal
	windows := make([]Bucket, max(1, len(literal)-g.length+2))
	if sought.IsWord {
		windows = windows[:1]
	}
	for offset := range windows {
		for i := range g.length {
			place := &windows[offset][i]
			for c := range 256 {
				if offset+i >= len(literal) || literal[offset+i].has(byte(c)) {
					place.set(byte(c) & g.lowMask)
					place.set(highNibbles + byte(c)>>4)
				}
			}
			if i >= g.wholeBytes {
				place[highNibbles/64] = math.MaxUint16
			}
		}
	}
	return windows
}

// signIn returns the first position at which only signs can stand, or -1. One that ends a longer literal will not do: the second test reads only what follows it.
func (g *geometry) signIn(literal Literal) int {
	return slices.IndexFunc(literal[:max(1, len(literal)-1)], func(set byteSet) bool {
		for _, c := range []byte(g.signs) {
			set[c>>6] &^= 1 << (c & 63)
		}
		return set == byteSet{}
	})
}

func (b Bucket) with(other *Bucket) Bucket {
	for i := range b {
		for word := range b[i] {
			b[i][word] |= other[i][word]
		}
	}
	return b
}

// widened returns a bucket with one more window.
func (g *geometry) widened(all buckets, index int, window *Bucket) Bucket {
	b := all[index].with(window)
	for i := 0; i < len(b) && index < g.coarseBuckets; i++ {
		b[i][0] |= b[i][1]
		b[i][1] = b[i][0]
	}
	return b
}

// take returns the offset of a literal's rarest window that a bucket already holds. If there is none, it widens the one that loses least.
func (all buckets) take(windows []Bucket, rates *estimator) (offset int) {
	const overAnyRate = 10
	offset, chosen := all.cheapest(windows, rates, overAnyRate)
	all[chosen] = rates.widened(all, chosen, &windows[offset])
	return offset
}

// passWeight is what a candidate costs on top if it fits a literal's own window, and so may pass the second test too.
const passWeight = 2

// cheapest returns the window and the bucket with which a literal costs least, given what widening a bucket costs by itself.
func (all buckets) cheapest(windows []Bucket, rates *estimator, widening float64) (offset, chosen int) {
	least := math.Inf(1)
	for w, window := range windows {
		own := passWeight * rates.of(window)
		for i, b := range all {
			cost := own
			if wider := rates.widened(all, i, &window); wider != b && cost+widening < least {
				cost += widening + rates.of(wider) - rates.of(b)
			} else if wider != b {
				continue
			}
			if cost < least {
				offset, chosen, least = w, i, cost
			}
		}
	}
	return offset, chosen
}
