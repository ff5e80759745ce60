package main

import "fmt"

func avx512Source() string {
	var l listing
	l.line("//go:build !purego\n\n#include \"textflag.h\"\n")
	// Two byte shuffles: from a plane to eight overlapping words, and back without the overlap.
	const stepBytes, backBytes = wordStep / 8, lookBack / 8
	l.byteTable("wideWords", wideBlockSize, func(i int) int { return i/8*stepBytes + i%8 })
	l.byteTable("widePlane", wideBlockSize, func(i int) int { return i/stepBytes*8 + i%stepBytes + backBytes })
	avx512Classify(&l)
	avx512Shapes(&l)
	return l.String()
}

func (l *listing) byteTable(name string, length int, entry func(int) int) {
	for at := 0; at < length; at += 8 {
		var word uint64
		for i := range 8 {
			word |= uint64(entry(at+i)) << (8 * i)
		}
		l.line("DATA %s<>+%d(SB)/8, $%#016x", name, at, word)
	}
	l.line("GLOBL %s<>(SB), RODATA|NOPTR, $%d\n", name, length)
}

// The tables are that of the classes, and one for each bank and position. They fill the registers from
// wideFirstTable on: two each, but one in the first bank, whose look-up takes six bits and keeps its input.
const wideFirstTable = 8

// The last registers hold a 1 and a 0x7f in each byte.
const wideOnes, wideLastIndex = 30, 31

// wideReadAhead is how far past a block its second load reaches.
const wideReadAhead = 16

func coarseTable(position int) int { return wideFirstTable + position }

// fineTable takes a position, or -1 for the classes.
func fineTable(position int) int { return coarseTable(wideProbeLength) + 2*(position+1) }

// avx512Classify looks whole ASCII bytes up, so it needs no byte rules: the kernel fills its tables from the classes.
func avx512Classify(l *listing) {
	const pair = 2 * wideBlockSize
	// The linker aligns no table to a cache line, so those that repeat are broadcast.
	l.byteTable("wideTopBits", 8, func(int) int { return 0x80 })
	l.byteTable("wideOffsets", pair+wideBlockSize, func(i int) int { return i })
	l.byteTable("wideDiagonal", 8, func(i int) int { return 1 << i })
	l.byteTable("wideBackwards", 16, func(i int) int { return i ^ 7 })
	l.byteTable("wideByPlane", pair, func(i int) int { return i%16*8 + i/16 })

	l.line("// func classifyWide(t *wideTables, text string, length int, p *planes)")
	l.line("TEXT ·classifyWide(SB), NOSPLIT, $0-40")
	l.do("MOVQ t+0(FP), AX\n\tMOVQ text_base+8(FP), SI\n\tMOVQ text_len+16(FP), DX\n\tMOVQ length+24(FP), CX\n\tMOVQ p+32(FP), DI")
	const tableBytes = 2 * wideBlockSize
	loadFine := func(table, register int) {
		l.do("VMOVDQU64 %d(AX), Z%d\n\tVMOVDQU64 %d(AX), Z%d", table*tableBytes, register, table*tableBytes+wideBlockSize, register+1)
	}
	loadFine(0, fineTable(-1))
	for position := range wideProbeLength {
		l.do("VMOVDQU64 %d(AX), Z%d", (1+position)*tableBytes, coarseTable(position))
		loadFine(1+wideProbeLength+position, fineTable(position))
	}
	l.do("MOVL $1, AX\n\tVPBROADCASTB AX, Z%d\n\tMOVL $0x7f, AX\n\tVPBROADCASTB AX, Z%d", wideOnes, wideLastIndex)
	step := fmt.Sprintf("ADDQ $%d, SI\n\tADDQ $%d, DI\n\tSUBQ $%[1]d, DX\n\tSUBQ $%[1]d, CX", pair, pair/8)

	l.line("\npair:")
	l.do("CMPQ DX, $%d\n\tJLT tail", pair+wideReadAhead)
	for block := range 2 {
		l.do("PREFETCHT0 %d(SI)", chunkSize+block*wideBlockSize)
		avx512Block(l, block, func(offset, register int) { l.do("VMOVDQU64 %d(SI), Z%d", offset, register) })
	}
	avx512StorePair(l)
	l.do("%s\n\tJG pair\n\tVZEROUPPER\n\tRET", step)

	// A masked load reads zeros past the end of the text, and cannot fault there.
	l.line("\ntail:")
	maskedLoad := func(offset, register int) {
		l.do("VPBROADCASTB DX, Z%[2]d\n\tVPCMPUB $6, wideOffsets<>+%[1]d(SB), Z%[2]d, K1\n\tVMOVDQU8.Z %[1]d(SI), K1, Z%[2]d", offset, register)
	}
	avx512Block(l, 0, maskedLoad)
	l.do("CMPQ CX, $%d\n\tJLE store", wideBlockSize)
	avx512Block(l, 1, maskedLoad)
	l.line("\nstore:")
	avx512StorePair(l)
	l.do("%s\n\tJG tail\n\tVZEROUPPER\n\tRET\n", step)
}

// The truth tables of VPTERNLOG's operands, in Go's order. The last also takes the result.
const first, second, third = 0xaa, 0xcc, 0xf0

// avx512Block leaves a byte for each position in Z6, or for a pair's second block in Z7. Its
// bits are those of widePlanes. Z2 and Z3 keep the buckets that still fit, and the last is that of the frames.
func avx512Block(l *listing, block int, loadAt func(offset, register int)) {
	result := 6 + block
	// A load that crosses a cache line is slow, so the later positions are shifted out of two loads.
	const own, ahead = 28, 29
	loadAt(block*wideBlockSize, own)
	loadAt(block*wideBlockSize+wideReadAhead, ahead)
	load := func(offset, register int) { l.do("VPALIGNR $%d, Z%d, Z%d, Z%d", offset, own, ahead, register) }
	lookUp := func(table, register int) { l.do("VPERMI2B Z%d, Z%d, Z%d", table+1, table, register) }
	inBanks := func(position, register int) {
		l.do("VPERMB Z%d, Z%d, Z%d", coarseTable(position), register+1, register)
		lookUp(fineTable(position), register+1)
	}
	// The classes' table is shifted by one, which leaves its last entry for all bytes outside ASCII.
	l.do("VMOVDQA64 Z%d, Z3", own)
	l.do("VPSUBUSB Z%d, Z3, Z%d\n\tVPMINUB Z%d, Z%[2]d, Z%[2]d", wideOnes, result, wideLastIndex)
	lookUp(fineTable(-1), result)
	inBanks(0, 2)
	for i := 1; i < frameLength; i += 2 {
		load(i, 1)
		load(i+1, 5)
		inBanks(i, 0)
		inBanks(i+1, 4)
		l.do("VPTERNLOGQ $%#x, Z0, Z4, Z2\n\tVPTERNLOGQ $%#[1]x, Z1, Z5, Z3", first&second&third)
	}
	l.do("VPTERNLOGQ.BCST $%#x, wideTopBits<>(SB), Z3, Z%d", first&second|third, result)
	load(frameLength, 1)
	inBanks(frameLength, 0)
	l.do("VPANDQ Z0, Z2, Z2\n\tVPTERNLOGQ $%#x, Z1, Z3, Z2", first&second|third)
	l.do("VPMINUB Z%d, Z2, Z2\n\tVPORQ Z2, Z%d, Z%[2]d", wideOnes, result)
}

var widePlanes = [8]plane{literalPlane, letterPlane, tokenPlane, digitPlane, jointPlane, spacingPlane, separatorPlane, framePlane}

// avx512StorePair transposes the bits of two blocks into sixteen bytes of each plane, which is faster than a mask register for each.
func avx512StorePair(l *listing) {
	l.do("VPBROADCASTQ wideDiagonal<>(SB), Z0\n\tVBROADCASTI32X4 wideBackwards<>(SB), Z1")
	for _, register := range []int{6, 7} {
		l.do("VPSHUFB Z1, Z%d, Z%[1]d\n\tVGF2P8AFFINEQB $0, Z%[1]d, Z0, Z%[1]d", register)
	}
	for i, p := range widePlanes {
		if i%4 == 0 {
			l.do("VMOVDQU64 wideByPlane<>+%d(SB), Z0\n\tVPERMI2B Z7, Z6, Z0\n\tVMOVDQU X0, %d(DI)", i/4*wideBlockSize, p.offset())
		} else {
			l.do("VEXTRACTI32X4 $%d, Z0, %d(DI)", i%4, p.offset())
		}
	}
}

// avx512Shapes takes eight words at a time, with the two shuffles in Z30 and Z31.
func avx512Shapes(l *listing) {
	l.line("// func findShapesWide(p *planes, length int)")
	l.line("TEXT ·findShapesWide(SB), NOSPLIT, $0-16")
	l.do("MOVQ p+0(FP), DI\n\tMOVQ length+8(FP), CX\n\tVMOVDQU64 wideWords<>(SB), Z30\n\tVMOVDQU64 widePlane<>(SB), Z31")
	l.line("\nwords:")
	p := shapeRules()
	p.allocate(15, unplaced)
	for _, v := range p.steps {
		r, a, b := v.operands()
		switch at := plane(v.argument).offset(); v.operation {
		case loadPlane:
			l.do("VPERMB %d(DI), Z30, Z%d", at-lookBack/8, r)
		case storePlane:
			l.do("VPERMB Z%d, Z31, Z%d\n\tVMOVDQU64 Z%[2]d, %d(DI)", a, r, at)
		case ones:
			l.do("VPTERNLOGQ $0xff, Z30, Z30, Z%d", r)
		case later:
			l.do("VPSLLQ $%d, Z%d, Z%d", v.argument, a, r)
		default:
			l.do("%s Z%d, Z%d, Z%d", map[operation]string{add: "VPADDQ", and: "VPANDQ", or: "VPORQ", andNot: "VPANDNQ"}[v.operation], a, b, r)
		}
	}
	l.do("ADDQ $%d, DI\n\tSUBQ $%d, CX\n\tJG words\n\tVZEROUPPER\n\tRET", wordStep, 8*wordStep)
}
