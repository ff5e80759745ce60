package main

func avx2Source() string {
	var l listing
	l.line("//go:build !purego\n\n#include \"textflag.h\"\n")
	l.wordOrders()
	avx2Classify(&l)
	avx2Shapes(&l)
	return l.String()
}

// avx2Classify keeps the probes' tables in Y8 to Y15, and the mask of a nibble in Y7.
func avx2Classify(l *listing) {
	const firstResident = 8
	// prefetchAhead brings the next chunk in while this one's candidates are read. A prefetch cannot fault.
	const prefetchAhead = chunkSize
	l.line("// func classifyVector(t *tables, text *byte, blocks int, tail *byte, tailBlocks int, p *planes)")
	l.line("TEXT ·classifyVector(SB), NOSPLIT, $0-48")
	l.do("MOVQ t+0(FP), AX\n\tMOVQ text+8(FP), SI\n\tMOVQ blocks+16(FP), CX\n\tMOVQ tailBlocks+32(FP), DX\n\tMOVQ p+40(FP), DI")
	l.do("MOVL $0x0f, BX\n\tVMOVD BX, X7\n\tVPBROADCASTB X7, Y7")
	resident := map[int]int{}
	for table := probeLowTable; table < tableCount; table++ {
		resident[table] = firstResident + table - probeLowTable
		l.do("VBROADCASTI128 %d(AX), Y%d", table*tableBytes, resident[table])
	}
	l.do("TESTQ CX, CX\n\tJZ tail")
	l.line("\nblock:")
	l.do("PREFETCHT0 %d(SI)", prefetchAhead)
	p := byteRules()
	p.allocate(firstResident-1, resident)
	for _, v := range p.steps {
		if v.register < firstResident {
			avx2Step(l, v)
		}
	}
	l.do("ADDQ $%d, SI\n\tADDQ $%d, DI\n\tDECQ CX\n\tJNZ block", blockSize, blockSize/8)
	l.line("\ntail:")
	l.do("MOVQ tail+24(FP), SI\n\tMOVQ DX, CX\n\tXORL DX, DX\n\tTESTQ CX, CX\n\tJNZ block\n\tVZEROUPPER\n\tRET\n")
}

// avx2Shapes takes four words at a time, with the two shuffles in Y13 and Y14, and all ones in Y15.
func avx2Shapes(l *listing) {
	l.line("// func findShapesVector(p *planes, length int)")
	l.line("TEXT ·findShapesVector(SB), NOSPLIT, $0-16")
	l.do("MOVQ p+0(FP), DI\n\tMOVQ length+8(FP), CX")
	l.do("VBROADCASTI128 wordOrders<>+0(SB), Y13\n\tVBROADCASTI128 wordOrders<>+16(SB), Y14\n\tVPCMPEQB Y15, Y15, Y15")
	l.line("\nwords:")
	p := shapeRules()
	p.allocate(13, nil)
	for _, v := range p.steps {
		avx2Step(l, v)
	}
	l.do("ADDQ $%d, DI\n\tSUBQ $%d, CX\n\tJG words\n\tVZEROUPPER\n\tRET", 4*wordStep/8, 4*wordStep)
}

func avx2Step(l *listing, v *value) {
	const halfStep = 2 * wordStep / 8
	r, a, b := v.operands()
	at := plane(v.argument).offset()
	switch v.operation {
	case loadText:
		l.do("VMOVDQU %d(SI), Y%d", v.argument, r)
	case loadTable:
		l.do("VBROADCASTI128 %d(AX), Y%d", v.argument*tableBytes, r)
	case lowNibbles:
		l.do("VPAND Y7, Y%d, Y%d", a, r)
	case highNibbles:
		l.do("VPSRLW $4, Y%d, Y%d\n\tVPAND Y7, Y%[2]d, Y%[2]d", a, r)
	case lookUp, lookUpASCII:
		l.do("VPSHUFB Y%d, Y%d, Y%d", a, b, r)
	case markSet:
		l.do("VPMOVMSKB Y%d, BX\n\tMOVL BX, %d(DI)", a, at)
	case markNonZero:
		l.do("VPXOR Y%d, Y%[1]d, Y%[1]d\n\tVPCMPEQB Y%[2]d, Y%[1]d, Y%[1]d\n\tVPMOVMSKB Y%[1]d, BX\n\tNOTL BX\n\tMOVL BX, %[3]d(DI)", r, a, at)
	case loadPlane:
		at -= lookBack / 8
		l.do("VMOVDQU %d(DI), X%d\n\tVINSERTI128 $1, %d(DI), Y%[2]d, Y%[2]d\n\tVPSHUFB Y13, Y%[2]d, Y%[2]d", at, r, at+halfStep)
	case storePlane:
		l.do("VPSHUFB Y14, Y%d, Y%d\n\tVMOVDQU X%[2]d, %[3]d(DI)\n\tVEXTRACTI128 $1, Y%[2]d, %[4]d(DI)", a, r, at, at+halfStep)
	case later:
		l.do("VPSLLQ $%d, Y%d, Y%d", v.argument, a, r)
	case not:
		l.do("VPXOR Y15, Y%d, Y%d", a, r)
	default:
		name := map[operation]string{equals: "VPCMPEQB", add: "VPADDQ", and: "VPAND", or: "VPOR", andNot: "VPANDN"}[v.operation]
		l.do("%s Y%d, Y%d, Y%d", name, a, b, r)
	}
}
