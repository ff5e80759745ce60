// Command asmgen writes the AVX2 kernels of internal/scan. Each has a Go twin there, which documents it.
package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// These mirror the layout of classTable and bitmaps in internal/scan.
const (
	classCount  = 8
	bitmapBytes = 264
	rowBytes    = 16
)

func main() {
	build.ConstraintExpr("amd64,!purego")
	classify()
	build.Generate()
}

// classify tests 32 bytes at a time against eight sets of ASCII characters. A
// byte's low nibble picks a row of each set, and its high nibble a bit in that row.
func classify() {
	bitOfNibble := build.GLOBL("bitOfNibble", build.RODATA|build.NOPTR)
	build.DATA(0, operand.U64(0x8040201008040201))
	// A byte outside ASCII picks an empty row, which these bits never match.
	build.DATA(8, operand.U64(0xffffffffffffffff))
	lowNibble := build.GLOBL("lowNibble", build.RODATA|build.NOPTR)
	build.DATA(0, operand.U64(0x0f0f0f0f0f0f0f0f))

	build.TEXT("classifyAVX2", build.NOSPLIT, "func(rows *[8][16]byte, text *byte, blocks int, out *byte)")
	build.Doc("classifyAVX2 classifies blocks*32 bytes of text. It needs at least one block.")
	build.Pragma("noescape")
	rows := operand.Mem{Base: build.Load(build.Param("rows"), build.GP64())}
	text := build.Load(build.Param("text"), build.GP64())
	blocks := build.Load(build.Param("blocks"), build.GP64())
	out := build.Load(build.Param("out"), build.GP64())

	bits, nibble := build.YMM(), build.YMM()
	build.VBROADCASTI128(bitOfNibble, bits)
	build.VPBROADCASTQ(lowNibble, nibble)
	var sets [classCount]reg.VecVirtual
	for class := range sets {
		sets[class] = build.YMM()
		build.VBROADCASTI128(rows.Offset(class*rowBytes), sets[class])
	}

	build.Label("block")
	chars, bit := build.YMM(), build.YMM()
	build.VMOVDQU(operand.Mem{Base: text}, chars)
	build.VPSRLW(operand.U8(4), chars, bit)
	build.VPAND(nibble, bit, bit)
	build.VPSHUFB(bit, bits, bit)
	for class, set := range sets {
		row, mask := build.YMM(), build.GP32()
		build.VPSHUFB(chars, set, row)
		build.VPAND(bit, row, row)
		build.VPCMPEQB(bit, row, row)
		build.VPMOVMSKB(row, mask)
		build.MOVL(mask, operand.Mem{Base: out, Disp: class * bitmapBytes})
	}
	build.ADDQ(operand.U8(32), text)
	build.ADDQ(operand.U8(4), out)
	build.DECQ(blocks)
	build.JNZ(operand.LabelRef("block"))
	build.VZEROUPPER()
	build.RET()
}
