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
	// lows and highs have, for each position of a probe and each nibble, a bit for each place in the sample.
	lows, highs [probeLength][16][]uint64
	known       [probeLength]map[uint32]*fit
	scratch     []uint64
}

// fit is what is known of one position of a bucket: the share of bytes that fit it, and the places in the sample that do.
type fit struct {
	share  float64
	places []uint64
}

func newEstimator(ordinary Sample) *estimator {
	sample := ordinary.Frames + ordinary.Text
	e := &estimator{length: len(sample), frameWords: (len(ordinary.Frames) + 63) / 64}
	e.scratch = e.noPlaces()
	for position := range probeLength {
		e.known[position] = map[uint32]*fit{}
		for nibble := range 16 {
			e.lows[position][nibble], e.highs[position][nibble] = e.noPlaces(), e.noPlaces()
		}
		for i := 0; i+position < len(sample); i++ {
			e.lows[position][sample[i+position]&15][i>>6] |= 1 << (i & 63)
			e.highs[position][sample[i+position]>>4][i>>6] |= 1 << (i & 63)
		}
	}
	return e
}

func (e *estimator) noPlaces() []uint64 { return make([]uint64, e.length/64+1) }

// union adds the places of the chosen nibbles to all.
func union(all []uint64, of *[16][]uint64, chosen uint16) []uint64 {
	for ; chosen != 0; chosen &= chosen - 1 {
		for i, places := range of[bits.TrailingZeros16(chosen)] {
			all[i] |= places
		}
	}
	return all
}

func (e *estimator) fitOf(position int, n nibbles) *fit {
	key := uint32(n.high)<<16 | uint32(n.low)
	f := e.known[position][key]
	if f != nil {
		return f
	}
	const outsideASCII = 0xff00
	var always uint16
	if position >= wholeBytes {
		n.high, always = ^uint16(outsideASCII), outsideASCII
	}
	f = &fit{places: union(e.noPlaces(), &e.lows[position], n.low), share: shareOutsideASCII * float64(always>>15)}
	clear(e.scratch)
	for i, places := range union(e.scratch, &e.highs[position], n.high) {
		f.places[i] &= places
	}
	union(f.places, &e.highs[position], always)
	for high := n.high; high != 0; high &= high - 1 {
		for low := n.low; low != 0; low &= low - 1 {
			f.share += byteShares[bits.TrailingZeros16(high)<<4|bits.TrailingZeros16(low)]
		}
	}
	f.share, e.known[position][key] = min(f.share, 1), f
	return f
}

func (e *estimator) of(b bucket) float64 {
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
	const shareWeight = 0.2
	return shareWeight*share + float64(hits)/float64(e.length+1)
}

const shareOutsideASCII = 0.15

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
