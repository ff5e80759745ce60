package kernel

import (
	"math"
	"math/rand/v2"
	"slices"
)

// seat is the window of a literal that is tested, and the bucket that it is in, or -1.
type seat struct {
	windows        []Bucket
	window, bucket int
}

type seating []seat

// Arrange shares the buckets among literals so that they seldom fire in a sample, and returns how often they do a byte.
// Each round empties two or three buckets and seats their literals anew. It may lose a little, and less as the rounds go on.
func Arrange(literals []Literal, sample string, rounds int, seed uint64) (best Buckets, rate float64) {
	const firstAllowance = 0.03
	random, rates := rand.New(rand.NewPCG(seed, 1)), newEstimator(Sample{Text: sample})
	var current seating
	for _, literal := range literals {
		if signIn(literal) < 0 {
			current = append(current, seat{windows: windowsOf(literal), bucket: -1})
		}
	}
	cost := math.Inf(1)
	for round := range rounds {
		tried := slices.Clone(current)
		tried.reseat(random.Perm(bucketCount)[:2+random.IntN(2)], random, rates)
		if own := tried.cost(rates); own <= cost*(1+firstAllowance*float64(rounds-round)/float64(rounds)) {
			current, cost = tried, own
		}
	}
	best = current.buckets()
	return best, best.rate(rates)
}

func (s seating) reseat(emptied []int, random *rand.Rand, rates *estimator) {
	var moved []int
	for _, i := range random.Perm(len(s)) {
		if s[i].bucket < 0 || slices.Contains(emptied, s[i].bucket) {
			s[i].bucket, moved = -1, append(moved, i)
		}
	}
	for _, i := range slices.Concat(moved, moved) {
		s[i].bucket = -1
		others := s.buckets()
		s[i].window, s[i].bucket = others.cheapest(s[i].windows, rates, 0)
	}
}

func (s seating) buckets() (buckets Buckets) {
	for _, own := range s {
		if own.bucket >= 0 {
			buckets[own.bucket] = buckets[own.bucket].with(own.windows[own.window])
		}
	}
	return buckets
}

func (s seating) cost(rates *estimator) float64 {
	buckets := s.buckets()
	cost := buckets.rate(rates)
	for _, own := range s {
		cost += passWeight * rates.of(own.windows[own.window])
	}
	return cost
}

func (buckets *Buckets) rate(rates *estimator) (total float64) {
	for _, b := range buckets {
		total += rates.of(b)
	}
	return total
}
