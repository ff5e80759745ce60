//go:build !purego

package scan

import (
	"unsafe"

	"golang.org/x/sys/cpu"
)

const avx2Bytes = 32

var (
	useAVX2   = cpu.X86.HasAVX2 && cpu.X86.HasBMI2
	useAVX512 = useAVX2 && cpu.X86.HasAVX512BW && cpu.X86.HasAVX512VBMI
)

// Kernel names the implementation that finds candidates on this machine.
func Kernel() string {
	switch {
	case useAVX512:
		return "avx512"
	case useAVX2:
		return "avx2"
	default:
		return "go"
	}
}

func classify(t *classTable, chunk string, out *bitmaps) {
	switch {
	case useAVX512:
		classifyAVX512(&t.classes, chunk, &out[0][0])
	case useAVX2:
		classifyInBlocks(t, chunk, out)
	default:
		classifyGo(t, chunk, out)
	}
}

func classifyInBlocks(t *classTable, chunk string, out *bitmaps) {
	blocks := len(chunk) / avx2Bytes
	if blocks > 0 {
		classifyAVX2(&t.rows, unsafe.StringData(chunk), blocks, &out[0][0])
	}
	// The rest is copied, since a vector load must not cross the end of the text.
	if rest := chunk[blocks*avx2Bytes:]; rest != "" {
		var padded [avx2Bytes]byte
		copy(padded[:], rest)
		classifyAVX2(&t.rows, &padded[0], 1, &out[0][blocks*avx2Bytes/8])
	}
}

func findHits(b *bitmaps, words int, h *hits) uint64 {
	// For a short text the vector's wide loads would stall on the stores just made.
	if useAVX2 && words > 1 {
		return findHitsAVX2(&b[0][0], words, &h.tokens[0])
	}
	return findHitsGo(b, words, h)
}
