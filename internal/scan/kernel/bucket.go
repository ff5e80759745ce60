package kernel

import "math"

// The vector code tests eight buckets at once. Literals share them, and a bucket
// fires on any mix of its literals' nibbles, so like ones must go together.
const bucketCount = 8

// Bucket holds, for each position, a bit for each low nibble that can stand there, and above those one for each high nibble.
type Bucket [probeLength]uint32

// Buckets are what Arrange makes.
type Buckets [bucketCount]Bucket

// windowsOf returns a bucket for each part of a literal that can be tested, by its offset. Past the literal's end any byte fits.
func windowsOf(literal Literal) []Bucket {
	windows := make([]Bucket, max(1, len(literal)-probeLength+2))
	for offset := range windows {
		for i := range probeLength {
			for c := range 256 {
				if offset+i >= len(literal) || literal[offset+i].has(byte(c)) {
					windows[offset][i] |= 1<<(c&15) | 1<<(16+c>>4)
				}
			}
			if i >= wholeBytes {
				windows[offset][i] |= math.MaxUint16 << 16
			}
		}
	}
	return windows
}

func (b Bucket) with(other Bucket) Bucket {
	for i := range b {
		b[i] |= other[i]
	}
	return b
}

// take returns the offset of a literal's rarest window that a bucket already holds. If there is none, it widens the one that loses least.
func (buckets *Buckets) take(windows []Bucket, rates *estimator) (offset int) {
	const overAnyRate = 10
	offset, chosen := buckets.cheapest(windows, rates, overAnyRate)
	buckets[chosen] = buckets[chosen].with(windows[offset])
	return offset
}

// passWeight is what a candidate costs on top if it fits a literal's own window, and so may pass the second test too.
const passWeight = 0.5

// cheapest returns the window and the bucket with which a literal costs least, given what widening a bucket costs by itself.
func (buckets *Buckets) cheapest(windows []Bucket, rates *estimator, widening float64) (offset, chosen int) {
	least := math.Inf(1)
	for w, window := range windows {
		for i, b := range buckets {
			cost := passWeight * rates.of(window)
			if wider := b.with(window); wider != b && cost+widening < least {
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
