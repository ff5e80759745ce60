package main

import "fmt"

func avx512Source() string {
	var l listing
	l.line("//go:build !purego\n\n#include \"textflag.h\"\n")
	l.byteTable("wideOffsets", 2*wideBlockSize, func(i int) int { return i })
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

// The tables fill the registers from wideFirstTable on, two each: that of the classes, and one for each bank and position.
const (
	wideTableCount = 1 + wideBanks*wideProbeLength
	wideFirstTable = 32 - 2*wideTableCount
)

// avx512Classify looks whole ASCII bytes up, so it needs no byte rules: the kernel fills its tables from the classes.
func avx512Classify(l *listing) {
	const wholeBlock = wideBlockSize + wideProbeLength - 1
	l.line("// func classifyWide(t *wideTables, text string, length int, p *planes)")
	l.line("TEXT ·classifyWide(SB), NOSPLIT, $0-40")
	l.do("MOVQ t+0(FP), AX\n\tMOVQ text_base+8(FP), SI\n\tMOVQ text_len+16(FP), DX\n\tMOVQ length+24(FP), CX\n\tMOVQ p+32(FP), DI")
	for i := range 2 * wideTableCount {
		l.do("VMOVDQU64 %d(AX), Z%d", i*wideBlockSize, wideFirstTable+i)
	}
	l.do("MOVL $%#x, BX\n\tVPBROADCASTB BX, Z%d", 0x80>>letterPlane|0x80>>jointPlane, wideFirstTable-1)
	step := fmt.Sprintf("ADDQ $%d, SI\n\tADDQ $8, DI\n\tSUBQ $%[1]d, DX\n\tSUBQ $%[1]d, CX", wideBlockSize)

	l.line("\nblock:")
	l.do("CMPQ DX, $%d\n\tJLT tail\n\tPREFETCHT0 %d(SI)", wholeBlock, chunkSize)
	avx512Block(l, func(offset int) { l.do("VMOVDQU64 %d(SI), Z0", offset) })
	l.do("%s\n\tJG block\n\tVZEROUPPER\n\tRET", step)

	// A masked load reads zeros past the end of the text, and cannot fault there.
	l.line("\ntail:")
	avx512Block(l, func(offset int) {
		l.do("VPBROADCASTB DX, Z0\n\tVPCMPUB $6, wideOffsets<>+%d(SB), Z0, K1\n\tVMOVDQU8.Z %[1]d(SI), K1, Z0", offset)
	})
	l.do("%s\n\tJG tail\n\tVZEROUPPER\n\tRET\n", step)
}

// avx512Block takes a function that loads the text at an offset into Z0. Z2 and Z3 keep the buckets that still fit.
func avx512Block(l *listing, load func(offset int)) {
	lookUp := func(table, result int) {
		if result != 0 {
			l.do("VMOVDQA64 Z0, Z%d", result)
		}
		l.do("VPERMI2B Z%d, Z%d, Z%d", wideFirstTable+2*table+1, wideFirstTable+2*table, result)
	}
	load(0)
	// Bytes outside ASCII count as letters, and as what can join a number's digits. Each class's bit comes to the top in turn, and that of signs is left.
	lookUp(0, 4)
	l.do("VPMOVB2M Z0, K1\n\tVMOVDQU8 Z%d, K1, Z4", wideFirstTable-1)
	for class := range plane(classCount) {
		l.do("VPMOVB2M Z4, K1\n\tKMOVQ K1, %d(DI)\n\tVPADDB Z4, Z4, Z4", class.offset())
	}
	lookUp(1, 2)
	lookUp(1+wideProbeLength, 3)
	for i := 1; i < wideProbeLength; i++ {
		load(i)
		lookUp(1+i, 1)
		lookUp(1+wideProbeLength+i, 0)
		l.do("VPANDQ Z1, Z2, Z2\n\tVPANDQ Z0, Z3, Z3")
	}
	// The last bucket is that of the frames.
	l.do("VPMOVB2M Z3, K1\n\tKMOVQ K1, %d(DI)\n\tVPADDB Z3, Z3, Z3", framePlane.offset())
	const anyOfThree = 0xfe
	l.do("VPTERNLOGQ $%#x, Z2, Z3, Z4\n\tVPTESTMB Z4, Z4, K1\n\tKMOVQ K1, %d(DI)", anyOfThree, literalPlane.offset())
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
