package main

import "fmt"

func avx2Source() string {
	var l listing
	l.line("//go:build !purego\n\n#include \"textflag.h\"\n")
	l.wordOrders()
	avx2Classify(&l)
	avx2Shapes(&l)
	return l.String()
}

const (
	// avx2Nibble holds the mask of a nibble. The registers before it are free, and those after it hold the probes' tables up to avx2Held.
	avx2Nibble = 6
	avx2Held   = probeLowTable + 15 - avx2Nibble
	// inMemory is the place of what an instruction reads from memory itself.
	inMemory = 100
)

func avx2Classify(l *listing) {
	// prefetchAhead brings the next chunk in while this one's candidates are read. A prefetch cannot fault.
	const prefetchAhead = chunkSize
	l.line("// func classifyVector(t *tables, text *byte, blocks int, tail *byte, tailBlocks int, p *planes)")
	l.line("TEXT ·classifyVector(SB), NOSPLIT, $0-48")
	l.do("MOVQ t+0(FP), AX\n\tMOVQ text+8(FP), SI\n\tMOVQ blocks+16(FP), CX\n\tMOVQ tailBlocks+32(FP), DX\n\tMOVQ p+40(FP), DI")
	l.do("MOVL $0x0f, BX\n\tVMOVD BX, X0\n\tVPBROADCASTB X0, Y%d", avx2Nibble)
	for table := probeLowTable; table < avx2Held; table++ {
		l.do("VMOVDQU %d(AX), Y%d", table*tableBytes, avx2Nibble+1+table-probeLowTable)
	}
	l.do("TESTQ CX, CX\n\tJZ tail")
	l.line("\nblock:")
	l.do("PREFETCHT0 %d(SI)", prefetchAhead)
	p := byteRules()
	p.allocate(avx2Nibble, func(v *value) (int, bool) {
		if v.operation == loadTable && v.argument >= probeLowTable && v.argument < avx2Held {
			return avx2Nibble + 1 + v.argument - probeLowTable, true
		}
		isMark := v.operation == mark || v.operation == markOthers
		return inMemory, isMark || v.operation == loadTable && v.argument >= letterFloorTable && v.argument <= onesTable || v.operation == loadText && v.argument >= wholeBytes
	})
	for _, v := range p.steps {
		if v.register < avx2Nibble || len(v.inputs) > 0 {
			avx2Step(l, v)
		}
	}
	l.do("ADDQ $%d, SI\n\tADDQ $%d, DI\n\tDECQ CX\n\tJNZ block", blockSize, blockSize/8)
	l.line("\ntail:")
	l.do("MOVQ tail+24(FP), SI\n\tMOVQ DX, CX\n\tXORL DX, DX\n\tTESTQ CX, CX\n\tJNZ block\n\tVZEROUPPER\n\tRET\n")
}

// avx2Shapes takes four words at a time, with the two shuffles in Y13 and Y14.
func avx2Shapes(l *listing) {
	l.line("// func findShapesVector(p *planes, length int)")
	l.line("TEXT ·findShapesVector(SB), NOSPLIT, $0-16")
	l.do("MOVQ p+0(FP), DI\n\tMOVQ length+8(FP), CX")
	l.do("VBROADCASTI128 wordOrders<>+0(SB), Y13\n\tVBROADCASTI128 wordOrders<>+16(SB), Y14")
	l.line("\nwords:")
	p := shapeRules()
	p.allocate(13, unplaced)
	for _, v := range p.steps {
		avx2Step(l, v)
	}
	l.do("ADDQ $%d, DI\n\tSUBQ $%d, CX\n\tJG words\n\tVZEROUPPER\n\tRET", 4*wordStep/8, 4*wordStep)
}

func avx2Operand(v *value) string {
	switch {
	case v.register != inMemory:
		return fmt.Sprintf("Y%d", v.register)
	case v.operation == loadText:
		return fmt.Sprintf("%d(SI)", v.argument)
	default:
		return fmt.Sprintf("%d(AX)", v.argument*tableBytes)
	}
}

func avx2Step(l *listing, v *value) {
	const halfStep = 2 * wordStep / 8
	r, a, _ := v.operands()
	switch at := plane(v.argument).offset(); v.operation {
	case loadText:
		l.do("VMOVDQU %d(SI), Y%d", v.argument, r)
	case loadTable:
		l.do("VMOVDQU %d(AX), Y%d", v.argument*tableBytes, r)
	case lowNibbles:
		l.do("VPAND %s, Y%d, Y%d", avx2Operand(v.inputs[0]), avx2Nibble, r)
	case highNibbles:
		l.do("VPANDN %s, Y%d, Y%d\n\tVPSRLW $4, Y%[3]d, Y%[3]d", avx2Operand(v.inputs[0]), avx2Nibble, r)
	case hasBit:
		l.do("VPSLLW $%d, Y%d, Y%d", 7-v.argument, a, r)
	case mark:
		l.do("VPMOVMSKB Y%d, BX\n\tMOVL BX, %d(DI)", a, at)
	case markOthers:
		l.do("VPMOVMSKB Y%d, BX\n\tNOTL BX\n\tMOVL BX, %d(DI)", a, at)
	case loadPlane:
		at -= lookBack / 8
		l.do("VMOVDQU %d(DI), X%d\n\tVINSERTI128 $1, %d(DI), Y%[2]d, Y%[2]d\n\tVPSHUFB Y13, Y%[2]d, Y%[2]d", at, r, at+halfStep)
	case storePlane:
		l.do("VPSHUFB Y14, Y%d, Y%d\n\tVMOVDQU X%[2]d, %[3]d(DI)\n\tVEXTRACTI128 $1, Y%[2]d, %[4]d(DI)", a, r, at, at+halfStep)
	case ones:
		l.do("VPCMPEQB Y%d, Y%[1]d, Y%[1]d", r)
	case andNot:
		l.do("VPANDN Y%d, %s, Y%d", a, avx2Operand(v.inputs[1]), r)
	case later:
		l.do("VPSLLQ $%d, Y%d, Y%d", v.argument, a, r)
	case reaches, equals, or:
		// Only the first operand can be in memory.
		l.do("%s %s, Y%d, Y%d", avx2Names[v.operation], avx2Operand(v.inputs[1]), a, r)
	default:
		l.do("%s %s, %s, Y%d", avx2Names[v.operation], avx2Operand(v.inputs[0]), avx2Operand(v.inputs[1]), r)
	}
}

var avx2Names = map[operation]string{
	lookUp: "VPSHUFB", lookUpASCII: "VPSHUFB", equals: "VPCMPEQB", reaches: "VPADDUSB", add: "VPADDQ", and: "VPAND", or: "VPOR",
}
