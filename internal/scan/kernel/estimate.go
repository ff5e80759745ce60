package kernel

import (
	"math"
	"math/bits"
	"strings"
)

// estimator guesses how often a bucket fires: from a sample of ordinary text, and for all that the sample lacks, from single bytes.
type estimator struct {
	sample string
	known  [probeLength]map[nibbles]*fit
}

// fit is what is known of one position of a bucket: the share of bytes that fit it, and a bit for each place in the sample that does.
type fit struct {
	share  float64
	places []uint64
}

func newEstimator(sample string) *estimator {
	e := &estimator{sample: sample}
	for i := range e.known {
		e.known[i] = map[nibbles]*fit{}
	}
	return e
}

func (e *estimator) fitOf(position int, n nibbles) *fit {
	f := e.known[position][n]
	if f != nil {
		return f
	}
	f = &fit{places: make([]uint64, len(e.sample)/64+1)}
	var fits [256]uint64
	for c, share := range byteShares {
		fits[c] = uint64(n.low >> (c & 15) & (n.high >> (c >> 4)) & 1)
		f.share += share * float64(fits[c])
	}
	for i := position; i < len(e.sample); i++ {
		f.places[(i-position)>>6] |= fits[e.sample[i]] << ((i - position) & 63)
	}
	e.known[position][n] = f
	return f
}

func (e *estimator) of(b bucket) float64 {
	first, second, third, fourth := e.fitOf(0, b[0]), e.fitOf(1, b[1]), e.fitOf(2, b[2]), e.fitOf(3, b[3])
	hits := 0
	for i, places := range first.places {
		hits += bits.OnesCount64(places & second.places[i] & third.places[i] & fourth.places[i])
	}
	return min(first.share, 1)*min(second.share, 1)*min(third.share, 1)*min(fourth.share, 1) + float64(hits)/float64(len(e.sample)+1)
}

// byteShares is roughly each byte's share of the kind of traffic that has most of it.
var byteShares = func() (shares [256]float64) {
	const commonFirst = "etaoinsrhldcumfpgwybvkxjqz"
	for c := range shares {
		switch rank := strings.IndexByte(commonFirst, byte(c)|0x20); {
		case c == ' ':
			shares[c] = 0.18
		case rank >= 0 && c >= 'a':
			shares[c] = 0.1 * math.Pow(0.89, float64(rank))
		case c == '"', c == '-', c == '0':
			shares[c] = 0.05
		case c >= '1' && c <= '9', strings.IndexByte(`\/:.,`, byte(c)) >= 0:
			shares[c] = 0.015
		case c == 0xd0, c == 0xd1, c == 0xe3:
			shares[c] = 0.05
		case c >= ' ' && c < 0xc0, c >= 0xe0 && c <= 0xef:
			shares[c] = 0.003
		default:
			shares[c] = 0.001
		}
	}
	return shares
}()
