package scan

import "encoding/binary"

// Text is classified a chunk at a time, into one bitmap for each of eight classes
// of characters. The bitmaps are then read in overlapping 64-bit words, so that
// each position is seen together with the lookBack positions before it.
const (
	classCount = 8
	lookBack   = 16
	wordStep   = 64 - lookBack
	chunkWords = 42
	chunkStep  = chunkWords * wordStep
	chunkSize  = chunkStep + lookBack
	// bitmapBytes leaves room to read a whole vector at the end of a chunk.
	bitmapBytes = 288
)

type bitmaps [classCount][bitmapBytes]byte

// word returns the bits of a class for the 64 positions from offset*8.
func (b *bitmaps) word(class int, offset uint8) uint64 {
	return binary.LittleEndian.Uint64(b[class][offset:])
}

// classTable holds eight sets of ASCII characters, in the form that each kernel needs.
type classTable struct {
	// rows has, for each class and low nibble, a bit for each high nibble.
	rows [classCount][16]byte
	// classes has, for each character, a bit for each class.
	classes [128]byte
	// spread has, for each character, bit 8*class set.
	spread [256]uint64
}

func (t *classTable) add(class int, chars string) {
	for _, c := range []byte(chars) {
		t.rows[class][c&15] |= 1 << (c >> 4)
		t.classes[c] |= 1 << class
		t.spread[c] |= 1 << (8 * class)
	}
}

// classifyGo is the portable kernel. Bits past the end of the chunk are undefined.
func classifyGo(t *classTable, chunk string, out *bitmaps) {
	spread := &t.spread
	var at uint8
	for ; len(chunk) >= 8; chunk = chunk[8:] {
		// Adding up eight characters' entries, each shifted by its position, gives one byte of every bitmap.
		low := spread[chunk[0]] + 2*spread[chunk[1]] + 4*(spread[chunk[2]]+2*spread[chunk[3]])
		high := spread[chunk[4]] + 2*spread[chunk[5]] + 4*(spread[chunk[6]]+2*spread[chunk[7]])
		out.put(at, low|high<<4)
		at++
	}
	var rest uint64
	for i := range len(chunk) {
		rest |= spread[chunk[i]] << i
	}
	out.put(at, rest)
}

func (b *bitmaps) put(at uint8, classes uint64) {
	b[0][at], b[1][at], b[2][at], b[3][at] = byte(classes), byte(classes>>8), byte(classes>>16), byte(classes>>24)
	b[4][at], b[5][at], b[6][at], b[7][at] = byte(classes>>32), byte(classes>>40), byte(classes>>48), byte(classes>>56)
}

// wordCount returns how many words cover a chunk of the given length.
func wordCount(length int) int {
	return max(1, (length-lookBack+wordStep-1)/wordStep)
}
