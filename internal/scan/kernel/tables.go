package kernel

import (
	"strings"
	"unicode/utf8"
)

// tables are what AVX2 and NEON look nibbles up in. Each has its sixteen entries twice.
type tables [tableCount][32]byte

// fill sets a bucket's bit for each nibble that does not fit it. The banks take turns, so the frames get their top bits.
func (t *tables) fill(all buckets) {
	*t = tables{}
	for i, table := range fixedTables {
		copy(t[i][:], table[:])
	}
	for index, b := range all {
		bank, bit := t[index%banks*bankTables:], index/banks
		for i := range probeLength {
			for nibble := range byte(16) {
				if !b[i].has(nibble) {
					bank[probeLowTable+i][nibble] |= 1 << bit
				}
				if i < wholeBytes && !b[i].has(highNibbles+nibble) {
					bank[probeHighTable+i][nibble] |= 1 << bit
				}
			}
		}
	}
	for i := range t {
		copy(t[i][16:], t[i][:16])
	}
}

// wideTables are what AVX-512 looks up all but a byte's top bit in.
type wideTables struct {
	// classes has a bit for signs and then one for each class. It is indexed by the byte
	// less one, and its last entry is for all outside ASCII: they count as letters, and as what can join digits.
	classes [utf8.RuneSelf]byte
	// fits has a bit for each bucket that a byte fits at a position. Of the first bank's, which are coarse, only half is read.
	fits [banks][groupLength][utf8.RuneSelf]byte
}

func newWideTables(all buckets) *wideTables {
	t := &wideTables{}
	t.classes[len(t.classes)-1] = 2<<letterPlane | 2<<jointPlane
	for c := range byte(utf8.RuneSelf) {
		for class, members := range append([]string{wide.signs}, classes[:]...) {
			if strings.IndexByte(members, c) >= 0 {
				t.classes[c-1] |= 1 << class
			}
		}
		for i, b := range all {
			for position := range b {
				// The frames' bucket is read earlier, and must then drop out of the literals' test.
				if b[position].has(c) && (i < wide.buckets || position < frameLength) {
					t.fits[i/8][position][c] |= 1 << (i % 8)
				}
			}
		}
	}
	return t
}
