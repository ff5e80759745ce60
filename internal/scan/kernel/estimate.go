package kernel

import (
	"math"
	"math/bits"
	"strings"
)

// estimator guesses how often a bucket fires: from a sample of ordinary text, and for all that the sample lacks, from single bytes.
type estimator struct {
	*geometry
	sample string
	// The sample's first frameWords words of 64 places hold its frames.
	frameWords int
	// places has, for each position of a probe and each bit of a Place, a bit for each place in the sample.
	places [groupLength][highNibbles + 16][]uint64
	known  [groupLength]map[Place]*fit
	rates  map[Bucket]float64
}

// fit is what is known of one position of a bucket: the share of bytes that fit it, and the places in the sample that do.
type fit struct {
	share  float64
	places []uint64
}

func newEstimator(g *geometry, ordinary Sample) *estimator {
	sample := ordinary.Frames + ordinary.Text
	e := &estimator{geometry: g, sample: sample, frameWords: (len(ordinary.Frames) + 63) / 64, rates: map[Bucket]float64{}}
	for position := range g.length {
		e.known[position] = map[Place]*fit{}
		places := &e.places[position]
		for bit := range places {
			places[bit] = make([]uint64, len(sample)/64+1)
		}
		for i := 0; i+position < len(sample); i++ {
			places[sample[i+position]&g.lowMask][i>>6] |= 1 << (i & 63)
			places[highNibbles+sample[i+position]>>4][i>>6] |= 1 << (i & 63)
		}
	}
	return e
}

// union returns the places that have any of the chosen bits at a position.
func (e *estimator) union(position int, chosen Place) []uint64 {
	all := make([]uint64, len(e.sample)/64+1)
	for word, members := range chosen {
		for ; members != 0; members &= members - 1 {
			for i, places := range e.places[position][64*word+bits.TrailingZeros64(members)][:len(all)] {
				all[i] |= places
			}
		}
	}
	return all
}

func (e *estimator) fitOf(position int, place Place) *fit {
	const mostKept = 4096
	if f := e.known[position][place]; f != nil {
		return f
	}
	f := &fit{places: e.union(position, Place{place[0], place[1], 0})}
	if position < e.wholeBytes {
		for i, places := range e.union(position, Place{0, 0, place[2]}) {
			f.places[i] &= places
		}
	}
	for c, share := range &byteShares {
		if e.fits(&place, byte(c)) {
			f.share += share
		}
	}
	if len(e.known[position]) == mostKept {
		clear(e.known[position])
	}
	f.share, e.known[position][place] = min(f.share, 1), f
	return f
}

func (e *estimator) of(b Bucket) float64 {
	if rate, isKnown := e.rates[b]; isKnown {
		return rate
	}
	var places [groupLength][]uint64
	share, hits := 1.0, 0
	for i := range places {
		if i >= e.length {
			places[i] = places[0]
			continue
		}
		f := e.fitOf(i, b[i])
		places[i], share = f.places, share*f.share
	}
	for i, first := range places[0] {
		hits += bits.OnesCount64(first & places[1][i] & places[2][i] & places[3][i] & places[4][i] & places[5][i])
		if i+1 == e.frameWords {
			hits *= frameWeight
		}
	}
	e.rates[b] = e.rate(share, hits)
	return e.rates[b]
}

// ofExactly is for a literal that is compared byte by byte.
func (e *estimator) ofExactly(literal Literal) float64 {
	share, hits := 1.0, 0
	for i := range literal {
		share *= literal[i].share()
	}
	for rest := e.sample; ; hits++ {
		at := literal.Index(rest)
		if at < 0 {
			return e.rate(share, hits)
		}
		rest = rest[at+1:]
	}
}

func (e *estimator) rate(share float64, hits int) float64 {
	// No one kind of traffic has the greatest share of every byte.
	const shareWeight = 0.1
	return shareWeight*share + float64(hits)/float64(len(e.sample)+1)
}

func (s byteSet) share() (share float64) {
	for word, members := range s {
		for ; members != 0; members &= members - 1 {
			share += byteShares[64*word+bits.TrailingZeros64(members)]
		}
	}
	return min(share, 1)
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
