package kernel

import (
	"math/bits"
	"strings"
)

// The vector code tests eight buckets at once. Literals share them, and a bucket
// fires on any mix of its literals' nibbles, so like ones must go together.
const bucketCount = 8

// bucket holds, for each position, a bit for each low and each high nibble that can stand there.
type bucket [probeLength]struct{ low, high uint16 }

// bucketOf takes the first positions of a literal. Past its end any byte fits.
func bucketOf(literal Literal) (b bucket) {
	for i := range b {
		for c := range 256 {
			if i >= len(literal) || literal[i].has(byte(c)) {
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

// rate estimates how often a bucket fires.
func (b bucket) rate() float64 {
	rate := 1.0
	for _, position := range b {
		share := 0.0
		for high := position.high; high != 0; high &= high - 1 {
			for low := position.low; low != 0; low &= low - 1 {
				share += byteShares[bits.TrailingZeros16(high)<<4|bits.TrailingZeros16(low)]
			}
		}
		rate *= min(share, 1)
	}
	return rate
}

// byteShares is roughly each byte's share of the kind of traffic that has most of it.
var byteShares = func() (shares [256]float64) {
	const commonFirst = "etaoinsrhldcumfpgwybvkxjqz"
	for c := range shares {
		switch rank := strings.IndexByte(commonFirst, byte(c)|0x20); {
		case c == ' ':
			shares[c] = 0.18
		case rank >= 0 && c >= 'a':
			shares[c] = 0.09 - 0.0034*float64(rank)
		case c >= '0' && c <= '9', strings.IndexByte(`"\-/:.,`, byte(c)) >= 0:
			shares[c] = 0.04
		case c == 0xd0, c == 0xd1, c == 0xe3:
			shares[c] = 0.1
		case c >= ' ' && c < 0xc0, c >= 0xe0 && c <= 0xef:
			shares[c] = 0.006
		default:
			shares[c] = 0.001
		}
	}
	return shares
}()

func rarestOffset(literal Literal) (best int) {
	for offset := 1; offset+probeLength <= len(literal); offset++ {
		if bucketOf(literal[offset:]).rate() < bucketOf(literal[best:]).rate() {
			best = offset
		}
	}
	return best
}

// shareBuckets keeps joining the two buckets whose union adds least, until few enough are left.
func shareBuckets(windows []bucket) []bucket {
	// mostCompared bounds the time that users' thousands of literals take.
	const mostCompared = 64
	var buckets []bucket
	var rates []float64
	for taken := 0; taken < len(windows) || len(buckets) > bucketCount; {
		if taken < len(windows) && len(buckets) < mostCompared {
			buckets, rates = append(buckets, windows[taken]), append(rates, windows[taken].rate())
			taken++
			continue
		}
		into, from, least := 0, 1, 2.0
		for j := range buckets {
			for i := range j {
				if added := buckets[i].with(buckets[j]).rate() - rates[i] - rates[j]; added < least {
					into, from, least = i, j, added
				}
			}
		}
		last := len(buckets) - 1
		buckets[into] = buckets[into].with(buckets[from])
		rates[into] = buckets[into].rate()
		buckets[from], rates[from] = buckets[last], rates[last]
		buckets, rates = buckets[:last], rates[:last]
	}
	return buckets
}
