//go:build !purego

package scan

import (
	"unsafe"

	"golang.org/x/sys/cpu"
)

const vectorBytes = 32

var useAVX2 = cpu.X86.HasAVX2

// Kernel names the implementation that finds candidates on this machine.
func Kernel() string {
	if useAVX2 {
		return "avx2"
	}
	return "go"
}

func classify(t *classTable, chunk string, out *bitmaps) {
	if !useAVX2 {
		classifyGo(t, chunk, out)
		return
	}
	blocks := len(chunk) / vectorBytes
	if blocks > 0 {
		classifyAVX2(&t.rows, unsafe.StringData(chunk), blocks, &out[0][0])
	}
	// The rest is copied, since a vector load must not cross the end of the text.
	if rest := chunk[blocks*vectorBytes:]; rest != "" {
		var padded [vectorBytes]byte
		copy(padded[:], rest)
		classifyAVX2(&t.rows, &padded[0], 1, &out[0][blocks*vectorBytes/8])
	}
}
