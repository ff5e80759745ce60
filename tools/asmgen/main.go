// Command asmgen writes the vector kernels of internal/scan. Each has a Go twin there, which documents it.
package main

import "github.com/mmcloughlin/avo/build"

// These mirror the layout of classTable, bitmaps and hits in internal/scan.
const (
	classCount  = 8
	bitmapBytes = 288
	rowBytes    = 16
	lookBack    = 16
	wordBytes   = 6
	hitWords    = 44
)

func main() {
	build.ConstraintExpr("amd64,!purego")
	classifyAVX2()
	classifyAVX512()
	findHitsAVX2()
	build.Generate()
}
