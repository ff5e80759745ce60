package kernel

import (
	"math"
	"math/rand/v2"
	"slices"
)

// seat is the window of a literal that is tested, and the bucket that it is in, or -1.
type seat struct {
	windows        []window
	window, bucket int
}

type seating []seat

// Arrange shares the buckets among literals so that they seldom fire in a sample, and returns how often they do a byte.
func Arrange(literals []Sought, sample string, rounds int, seed uint64) (best Arrangement, wideRate, narrowRate float64) {
	best.Wide, wideRate = wide.arrange(literals, sample, rounds, seed)
	best.Narrow, narrowRate = narrow.arrange(literals, sample, rounds, seed)
	return best, wideRate, narrowRate
}

// arrange empties two or three buckets a round, and seats their literals anew. It may lose a little, and less as the rounds go on.
func (g *geometry) arrange(literals []Sought, sample string, rounds int, seed uint64) (best buckets, rate float64) {
	const firstAllowance = 0.03
	random, rates := rand.New(rand.NewPCG(seed, 1)), newEstimator(g, Sample{Text: sample})
	var current seating
	for _, literal := range literals {
		if g.signIn(literal.Literal) < 0 {
			current = append(current, seat{windows: windowsOf(literal, rates), bucket: -1})
		}
	}
	cost := math.Inf(1)
	for round := range rounds {
		tried := slices.Clone(current)
		tried.reseat(random.Perm(g.buckets)[:2+random.IntN(2)], random, rates)
		if own := tried.cost(rates); own <= cost*(1+firstAllowance*float64(rounds-round)/float64(rounds)) {
			current, cost = tried, own
		}
	}
	best = current.buckets(g)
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
		others := s.buckets(rates.geometry)
		s[i].window, s[i].bucket = others.cheapest(s[i].windows, rates, 0)
	}
}

func (s seating) buckets(g *geometry) buckets {
	all := make(buckets, g.buckets)
	for _, own := range s {
		if own.bucket >= 0 {
			all[own.bucket] = g.widened(all, own.bucket, &own.windows[own.window].Bucket)
		}
	}
	return all
}

func (s seating) cost(rates *estimator) float64 {
	cost := s.buckets(rates.geometry).rate(rates)
	for _, own := range s {
		cost += own.windows[own.window].passCost
	}
	return cost
}

func (all buckets) rate(rates *estimator) (total float64) {
	for _, b := range all {
		total += rates.of(b)
	}
	return total
}
