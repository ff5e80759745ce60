package kernel

import (
	"math"
	"math/bits"
	"strings"
)

// estimator guesses how often a bucket fires: from a sample of ordinary text, and for all that the sample lacks, from single bytes.
type estimator struct {
	// The sample's first frameWords words of 64 places hold its frames.
	length, frameWords int
	// nibbles has, for each position of a probe and each bit of a bucket there, a bit for each place in the sample.
	nibbles [probeLength][32][]uint64
	fits    [probeLength]map[uint32]*fit
	rates   map[Bucket]float64
}

// fit is what is known of one position of a bucket: the share of bytes that fit it, and the places in the sample that do.
type fit struct {
	share  float64
	places []uint64
}

func newEstimator(ordinary Sample) *estimator {
	sample := ordinary.Frames + ordinary.Text
	e := &estimator{length: len(sample), frameWords: (len(ordinary.Frames) + 63) / 64, rates: map[Bucket]float64{}}
	for position := range probeLength {
		e.fits[position] = map[uint32]*fit{}
		places := &e.nibbles[position]
		for bit := range places {
			places[bit] = make([]uint64, e.length/64+1)
		}
		for i := 0; i+position < len(sample); i++ {
			places[sample[i+position]&15][i>>6] |= 1 << (i & 63)
			places[16+sample[i+position]>>4][i>>6] |= 1 << (i & 63)
		}
	}
	return e
}

// union returns the places that have any of the chosen nibbles at a position.
func (e *estimator) union(position int, chosen uint32) []uint64 {
	all := make([]uint64, e.length/64+1)
	for ; chosen != 0; chosen &= chosen - 1 {
		for i, places := range e.nibbles[position][bits.TrailingZeros32(chosen)][:len(all)] {
			all[i] |= places
		}
	}
	return all
}

func (e *estimator) fitOf(position int, nibbles uint32) *fit {
	const mostKept = 2048
	if f := e.fits[position][nibbles]; f != nil {
		return f
	}
	lows := nibbles & math.MaxUint16
	f := &fit{places: e.union(position, lows)}
	for i, places := range e.union(position, nibbles&^lows) {
		f.places[i] &= places
	}
	for c, share := range &byteShares {
		f.share += share * float64(nibbles>>(c&15)&(nibbles>>(16+c>>4))&1)
	}
	if len(e.fits[position]) == mostKept {
		clear(e.fits[position])
	}
	f.share, e.fits[position][nibbles] = min(f.share, 1), f
	return f
}

func (e *estimator) of(b Bucket) float64 {
	if rate, isKnown := e.rates[b]; isKnown {
		return rate
	}
	var fits [probeLength]*fit
	share, hits := 1.0, 0
	for i := range fits {
		fits[i] = e.fitOf(i, b[i])
		share *= fits[i].share
	}
	for i, places := range fits[0].places {
		hits += bits.OnesCount64(places & fits[1].places[i] & fits[2].places[i] & fits[3].places[i] & fits[4].places[i])
		if i+1 == e.frameWords {
			hits *= frameWeight
		}
	}
	// No one kind of traffic has the greatest share of every byte.
	const shareWeight = 0.1
	e.rates[b] = shareWeight*share + float64(hits)/float64(e.length+1)
	return e.rates[b]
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
