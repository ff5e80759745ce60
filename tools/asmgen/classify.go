package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// prefetchAhead brings the next chunk in while this one's candidates are read. A prefetch cannot fault.
const prefetchAhead = 2048

// classifyAVX2 tests 32 bytes at a time against eight sets of ASCII characters. A
// byte's low nibble picks a row of each set, and its high nibble a bit in that row.
func classifyAVX2() {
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
	build.PREFETCHT0(operand.Mem{Base: text, Disp: prefetchAhead})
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

// classifyAVX512 looks 64 bytes at a time up in a table of each ASCII character's
// classes. The last load is masked, so it reads nothing past the text.
func classifyAVX512() {
	build.TEXT("classifyAVX512", build.NOSPLIT, "func(classes *[128]byte, text string, out *byte)")
	build.Doc("classifyAVX512 needs AVX-512 BW and VBMI, and BMI2.")
	build.Pragma("noescape")
	table := operand.Mem{Base: build.Load(build.Param("classes"), build.GP64())}
	text := build.Load(build.Param("text").Base(), build.GP64())
	left := build.Load(build.Param("text").Len(), build.GP64())
	out := build.Load(build.Param("out"), build.GP64())

	low, high := build.ZMM(), build.ZMM()
	build.VMOVDQU64(table, low)
	build.VMOVDQU64(table.Offset(64), high)
	var bits [classCount]reg.VecVirtual
	for class := range bits {
		bit := build.GP32()
		bits[class] = build.ZMM()
		build.MOVL(operand.U32(1<<class), bit)
		build.VPBROADCASTB(bit, bits[class])
	}
	store := func(chars reg.VecVirtual) {
		ascii := build.K()
		build.VPTESTNMB(bits[7], chars, ascii)
		build.VPERMI2B_Z(high, low, ascii, chars)
		for class, bit := range bits {
			members := build.K()
			build.VPTESTMB(bit, chars, members)
			build.KMOVQ(members, operand.Mem{Base: out, Disp: class * bitmapBytes})
		}
	}

	build.Label("block")
	build.CMPQ(left, operand.U8(64))
	build.JLE(operand.LabelRef("last"))
	chars := build.ZMM()
	build.PREFETCHT0(operand.Mem{Base: text, Disp: prefetchAhead})
	build.VMOVDQU64(operand.Mem{Base: text}, chars)
	store(chars)
	build.ADDQ(operand.U8(64), text)
	build.ADDQ(operand.U8(8), out)
	build.SUBQ(operand.U8(64), left)
	build.JMP(operand.LabelRef("block"))

	build.Label("last")
	within, mask, rest := build.GP64(), build.K(), build.ZMM()
	build.MOVQ(operand.I32(-1), within)
	build.BZHIQ(left, within, within)
	build.KMOVQ(within, mask)
	build.VMOVDQU8_Z(operand.Mem{Base: text}, mask, rest)
	store(rest)
	build.VZEROUPPER()
	build.RET()
}
