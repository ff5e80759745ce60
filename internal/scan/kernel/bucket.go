package kernel

import (
	"math"
	"slices"
)

// The vector code tests a few buckets at once. Literals share them, and a bucket
// fires on any mix of its literals' bytes, so like ones must go together.

// geometry is how much a kernel's first test can tell apart.
type geometry struct {
	// buckets are those of the literals. The rest of the banks' are the frames'.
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
	narrow = &geometry{buckets: 8*banks - 2, length: probeLength, wholeBytes: wholeBytes, lowMask: 15}
	wide   = &geometry{buckets: 8*banks - 1, length: groupLength, lowMask: 127, coarseBuckets: 8, signs: "@%&~\x1b"}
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

// bucketOf returns a bucket that holds the start of a literal alone. Past the literal's end any byte fits.
func (g *geometry) bucketOf(literal Literal) (b Bucket) {
	for i := range g.length {
		for c := range 256 {
			if i >= len(literal) || literal[i].has(byte(c)) {
				b[i].set(byte(c) & g.lowMask)
				b[i].set(highNibbles + byte(c)>>4)
			}
		}
		if i >= g.wholeBytes {
			b[i][highNibbles/64] = math.MaxUint16
		}
	}
	return b
}

// window is a part of a literal that can be tested.
type window struct {
	Bucket
	// passCost is for the candidates that pass the second test too, in whichever bucket.
	passCost float64
}

// windowsOf returns a literal's windows, by their offsets. A word is tested at its start, which endsInProse needs.
func windowsOf(sought Sought, rates *estimator) []window {
	// passWeight is how many candidates that the second test turns away cost as much as one that passes.
	const passWeight = 8
	windows := make([]window, max(1, len(sought.Literal)-rates.length+2))
	if sought.IsWord {
		windows = windows[:1]
	}
	for offset := range windows {
		part := sought.Literal[offset:min(len(sought.Literal), offset+groupLength)]
		windows[offset] = window{rates.bucketOf(part), passWeight * rates.ofExactly(part)}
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
func (g *geometry) widened(all buckets, index int, added *Bucket) Bucket {
	b := all[index].with(added)
	for i := 0; i < len(b) && index < g.coarseBuckets; i++ {
		b[i][0] |= b[i][1]
		b[i][1] = b[i][0]
	}
	return b
}

// take returns the offset of a literal's rarest window that a bucket already holds. If there is none, it widens the one that loses least.
func (all buckets) take(windows []window, rates *estimator) (offset int) {
	const overAnyRate = 10
	offset, chosen := all.cheapest(windows, rates, overAnyRate)
	all[chosen] = rates.widened(all, chosen, &windows[offset].Bucket)
	return offset
}

// cheapest returns the window and the bucket with which a literal costs least, given what widening a bucket costs by itself.
func (all buckets) cheapest(windows []window, rates *estimator, widening float64) (offset, chosen int) {
	least := math.Inf(1)
	for w, window := range windows {
		for i, b := range all {
			cost := window.passCost
			if wider := rates.widened(all, i, &window.Bucket); wider != b && cost+widening < least {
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
