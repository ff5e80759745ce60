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

const (
	// A block takes two registers, n and n+neonHalf, and each of the probes' tables has one, from neonTables on. V28 has the top
	// bit, V29 each byte's bit of a plane, V30 the mask of a nibble, and V31 that mask with the top bit.
	neonTables = 28 - (tableCount - probeLowTable)
	neonHalf   = neonTables / 2
)

func neonClassify(l *listing) {
	l.line("// func classifyVector(t *tables, text *byte, blocks int, tail *byte, tailBlocks int, p *planes)")
	l.line("TEXT ·classifyVector(SB), NOSPLIT, $0-48")
	l.do("MOVD t+0(FP), R0\n\tMOVD text+8(FP), R1\n\tMOVD blocks+16(FP), R2\n\tMOVD tailBlocks+32(FP), R3\n\tMOVD p+40(FP), R4")
	l.do("MOVD $0x8040201008040201, R5\n\tVDUP R5, V29.D2\n\tVMOVI $0x80, V28.B16\n\tVMOVI $0x0f, V30.B16\n\tVMOVI $0x8f, V31.B16")
	for table := probeLowTable; table < tableCount; table++ {
		l.do("FMOVQ %d(R0), F%d", table*tableBytes, neonTables+table-probeLowTable)
	}
	l.do("CBZ R2, tail")
	l.line("\nblock:")
	p := byteRules()
	p.allocate(neonHalf, func(v *value) (int, bool) {
		return neonTables + v.argument - probeLowTable, v.operation == loadTable && v.argument >= probeLowTable
	})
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
		if r, a = r+half*neonHalf, a+half*neonHalf; len(v.inputs) > 1 && v.inputs[1].operation != loadTable {
			b += half * neonHalf
		}
		switch v.operation {
		case loadTable:
			if half == 0 && r < neonHalf {
				l.do("FMOVQ %d(R0), F%d", v.argument*tableBytes, r)
			}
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
		case reaches:
			// With the top bit, a floor is the mask of its own bit and the higher ones.
			neonBytes(l, "VORR", 28, b, r)
			neonBytes(l, "VCMTST", a, r, r)
		case hasBit:
			l.do("VSHL $%d, V%d.B16, V%d.B16", 7-v.argument, a, r)
		case mark, markOthers:
			neonBytes(l, "VCMTST", 28, a, r)
			if neonBytes(l, "VAND", 29, r, r); v.operation == markOthers {
				neonBytes(l, "VEOR", 29, r, r)
			}
		default:
			neonLogic(l, v.operation, a, b, r)
		}
	}
	if r := v.register; v.operation == mark || v.operation == markOthers {
		// Three pairwise sums gather the bits of 32 bytes.
		neonBytes(l, "VADDP", r+neonHalf, r, r)
		neonBytes(l, "VADDP", r, r, r)
		neonBytes(l, "VADDP", r, r, r)
		l.do("FMOVS F%d, %d(R4)", r, plane(v.argument).offset())
	}
}

// neonShapes takes two words at a time, with the two shuffles in V29 and V30.
func neonShapes(l *listing) {
	l.line("// func findShapesVector(p *planes, length int)")
	l.line("TEXT ·findShapesVector(SB), NOSPLIT, $0-16")
	l.do("MOVD p+0(FP), R4\n\tMOVD length+8(FP), R2\n\tMOVD $wordOrders<>(SB), R0\n\tVLD1 (R0), [V29.B16, V30.B16]")
	l.line("\nwords:")
	p := shapeRules()
	p.allocate(29, unplaced)
	for _, v := range p.steps {
		r, a, b := v.operands()
		switch at := plane(v.argument).offset(); v.operation {
		case loadPlane:
			l.do("ADD $%d, R4, R5\n\tVLD1 (R5), [V%d.B16]", at-lookBack/8, r)
			neonLookUp(l, 29, r, r)
		case storePlane:
			neonLookUp(l, 30, a, r)
			l.do("ADD $%d, R4, R5\n\tVST1 [V%d.B16], (R5)", at, r)
		case ones:
			l.do("VMOVI $0xff, V%d.B16", r)
		case later:
			l.do("VSHL $%d, V%d.D2, V%d.D2", v.argument, a, r)
		case add:
			l.do("VADD V%d.D2, V%d.D2, V%d.D2", a, b, r)
		default:
			neonLogic(l, v.operation, a, b, r)
		}
	}
	l.do("ADD $%d, R4\n\tSUBS $%d, R2\n\tBGT words\n\tRET", 2*wordStep/8, 2*wordStep)
}

func neonLogic(l *listing, op operation, a, b, result int) {
	neonBytes(l, map[operation]string{equals: "VCMEQ", and: "VAND", andNot: "VAND", or: "VORR"}[op], a, b, result)
	if op == andNot {
		neonBytes(l, "VEOR", a, result, result)
	}
}

func neonBytes(l *listing, name string, a, b, result int) {
	l.do("%s %s, %s, %s", name, bytesOf(a), bytesOf(b), bytesOf(result))
}

func neonLookUp(l *listing, index, table, result int) {
	l.do("VTBL %s, [%s], %s", bytesOf(index), bytesOf(table), bytesOf(result))
}

func bytesOf(register int) string { return fmt.Sprintf("V%d.B16", register) }
