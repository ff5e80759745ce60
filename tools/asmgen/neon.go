package main

import "fmt"

func neonSource() string {
	var l listing
	l.line("//go:build !purego\n\n#include \"textflag.h\"\n")
	l.wordOrders()
	neonClassify(&l)
	neonShapes(&l)
	return l.String()
}

// neonClassify keeps a block in two registers, n and n+neonHalf, and every table in one. V29 has
// each byte's bit of a plane, V30 the mask of a nibble, and V31 that mask with the top bit.
const neonHalf = 7

func neonClassify(l *listing) {
	l.line("// func classifyVector(t *tables, text *byte, blocks int, tail *byte, tailBlocks int, p *planes)")
	l.line("TEXT ·classifyVector(SB), NOSPLIT, $0-48")
	l.do("MOVD t+0(FP), R0\n\tMOVD text+8(FP), R1\n\tMOVD blocks+16(FP), R2\n\tMOVD tailBlocks+32(FP), R3\n\tMOVD p+40(FP), R4")
	l.do("MOVD $0x8040201008040201, R5\n\tVDUP R5, V29.D2\n\tVMOVI $0x0f, V30.B16\n\tVMOVI $0x8f, V31.B16")
	resident := map[int]int{}
	for table := range tableCount {
		resident[table] = 29 - tableCount + table
		l.do("FMOVQ %d(R0), F%d", table*tableBytes, resident[table])
	}
	if resident[0] < 2*neonHalf {
		panic("the tables do not fit in NEON's registers")
	}
	l.do("CBZ R2, tail")
	l.line("\nblock:")
	p := byteRules()
	p.allocate(neonHalf, resident)
	for _, v := range p.steps {
		neonBlockStep(l, v)
	}
	l.do("ADD $%d, R1\n\tADD $%d, R4\n\tSUB $1, R2\n\tCBNZ R2, block", blockSize, blockSize/8)
	l.line("\ntail:")
	l.do("MOVD tail+24(FP), R1\n\tMOVD R3, R2\n\tMOVD ZR, R3\n\tCBNZ R2, block\n\tRET\n")
}

func neonBlockStep(l *listing, v *value) {
	for half := range 2 {
		r, a, b := v.operands()
		r, a = r+half*neonHalf, a+half*neonHalf
		switch v.operation {
		case loadTable:
		case loadText:
			l.do("FMOVQ %d(R1), F%d", v.argument+half*blockSize/2, r)
		case lowNibbles:
			neonBytes(l, "VAND", 30, a, r)
		case highNibbles:
			l.do("VUSHR $4, V%d.B16, V%d.B16", a, r)
		case lookUp:
			neonLookUp(l, a, b, r)
		case lookUpASCII:
			neonBytes(l, "VAND", 31, a, r)
			neonLookUp(l, r, b, r)
		case markSet:
			neonBytes(l, "VAND", 29, a, r)
		case markNonZero:
			neonBytes(l, "VCMTST", a, a, r)
			neonBytes(l, "VAND", 29, r, r)
		default:
			neonBytes(l, neonNames[v.operation], a, b+half*neonHalf, r)
		}
	}
	if r := v.register; v.operation == markSet || v.operation == markNonZero {
		// Three pairwise sums gather the bits of 32 bytes.
		neonBytes(l, "VADDP", r+neonHalf, r, r)
		neonBytes(l, "VADDP", r, r, r)
		neonBytes(l, "VADDP", r, r, r)
		l.do("FMOVS F%d, %d(R4)", r, plane(v.argument).offset())
	}
}

// neonShapes takes two words at a time, with the two shuffles in V29 and V30, and all ones in V31.
func neonShapes(l *listing) {
	l.line("// func findShapesVector(p *planes, length int)")
	l.line("TEXT ·findShapesVector(SB), NOSPLIT, $0-16")
	l.do("MOVD p+0(FP), R4\n\tMOVD length+8(FP), R2\n\tMOVD $wordOrders<>(SB), R0\n\tVLD1 (R0), [V29.B16, V30.B16]\n\tVMOVI $0xff, V31.B16")
	l.line("\nwords:")
	p := shapeRules()
	p.allocate(29, nil)
	for _, v := range p.steps {
		r, a, b := v.operands()
		switch at := plane(v.argument).offset(); v.operation {
		case loadPlane:
			l.do("ADD $%d, R4, R5\n\tVLD1 (R5), [V%d.B16]", at-lookBack/8, r)
			neonLookUp(l, 29, r, r)
		case storePlane:
			neonLookUp(l, 30, a, r)
			l.do("ADD $%d, R4, R5\n\tVST1 [V%d.B16], (R5)", at, r)
		case later:
			l.do("VSHL $%d, V%d.D2, V%d.D2", v.argument, a, r)
		case add:
			l.do("VADD V%d.D2, V%d.D2, V%d.D2", a, b, r)
		case not:
			neonBytes(l, "VEOR", 31, a, r)
		case andNot:
			neonBytes(l, "VAND", a, b, r)
			neonBytes(l, "VEOR", a, r, r)
		default:
			neonBytes(l, neonNames[v.operation], a, b, r)
		}
	}
	l.do("ADD $%d, R4\n\tSUBS $%d, R2\n\tBGT words\n\tRET", 2*wordStep/8, 2*wordStep)
}

var neonNames = map[operation]string{equals: "VCMEQ", and: "VAND", or: "VORR"}

func neonBytes(l *listing, name string, a, b, result int) {
	l.do("%s %s, %s, %s", name, bytesOf(a), bytesOf(b), bytesOf(result))
}

func neonLookUp(l *listing, index, table, result int) {
	l.do("VTBL %s, [%s], %s", bytesOf(index), bytesOf(table), bytesOf(result))
}

func bytesOf(register int) string { return fmt.Sprintf("V%d.B16", register) }
