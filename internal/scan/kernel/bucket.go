package kernel

import (
	"math"
	"math/rand/v2"
	"slices"
)

// The vector code tests eight buckets at once. Literals share them, and a bucket
// fires on any mix of its literals' nibbles, so like ones must go together.
const bucketCount = 8

// bucket holds, for each position, a bit for each low and each high nibble that can stand there.
type bucket [probeLength]nibbles

type nibbles struct{ low, high uint16 }

// bucketOf takes the first positions of a literal. Past its end any byte fits.
func bucketOf(literal Literal) (b bucket) {
	for i := range b {
		for c := range 256 {
			// Where only the low nibble is tested, a byte outside ASCII always fits.
			if (i >= len(literal) || literal[i].has(byte(c))) && (i < wholeBytes || c < 0x80) {
				b[i].low |= 1 << (c & 15)
				b[i].high |= 1 << (c >> 4)
			}
		}
	}
	return b
}

func (b bucket) with(other bucket) bucket {
	for i := range b {
		b[i].low |= other[i].low
		b[i].high |= other[i].high
	}
	return b
}

// choice is the part of a literal that is tested, and the bucket that it is in.
type choice struct {
	windows        []bucket
	window, bucket int
	// chosen is set to the window in the end.
	chosen *int
}

// shareBuckets chooses a window and a bucket for each choice. Again and again it empties
// two buckets, places their choices anew in another order, and keeps the result if it is no worse.
func shareBuckets(choices []choice, rates *estimator) (best [bucketCount]bucket) {
	const rounds = 200
	random, least := rand.New(rand.NewPCG(1, 1)), math.Inf(1)
	for range rounds {
		buckets, tried := best, slices.Clone(choices)
		first, second := random.IntN(bucketCount), random.IntN(bucketCount)
		buckets[first], buckets[second] = bucket{}, bucket{}
		var moved []int
		for _, i := range random.Perm(len(tried)) {
			if own := &tried[i].bucket; *own < 0 || *own == first || *own == second {
				*own, moved = -1, append(moved, i)
			}
		}
		for _, i := range slices.Concat(moved, moved) {
			place(&buckets, tried, i, rates)
		}
		total := 0.0
		for _, b := range buckets {
			total += rates.of(b)
		}
		if total <= least {
			best, least = buckets, total
			copy(choices, tried)
		}
	}
	for _, c := range choices {
		*c.chosen = c.window
	}
	return best
}

// joinBuckets adds choices to buckets that are already shared.
func joinBuckets(buckets [bucketCount]bucket, choices []choice, rates *estimator) [bucketCount]bucket {
	for i := range choices {
		place(&buckets, choices, i, rates)
		*choices[i].chosen = choices[i].window
	}
	return buckets
}

// place takes one choice out of its bucket, and puts it where it adds least.
func place(buckets *[bucketCount]bucket, choices []choice, index int, rates *estimator) {
	own := &choices[index]
	if old := own.bucket; old >= 0 {
		own.bucket, buckets[old] = -1, bucket{}
		for _, c := range choices {
			if c.bucket == old {
				buckets[old] = buckets[old].with(c.windows[c.window])
			}
		}
	}
	least := math.Inf(1)
	for i, b := range buckets {
		before := rates.of(b)
		for w, window := range own.windows {
			if added := rates.of(b.with(window)) - before; added < least {
				own.window, own.bucket, least = w, i, added
			}
		}
	}
	buckets[own.bucket] = buckets[own.bucket].with(own.windows[own.window])
}
