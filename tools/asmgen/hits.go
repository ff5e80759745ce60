package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The classes, as in internal/scan.
const (
	classToken = iota
	classDigit
	classBreaksNumber
	classBeforeLast
	classLast
	classBeforeS
	classS
	classRest
)

// findHitsAVX2 follows findHitsGo step by step, on four words at a time.
func findHitsAVX2() {
	// Each half of a vector holds two words, which start wordBytes apart.
	overlap := build.GLOBL("overlap", build.RODATA|build.NOPTR)
	build.DATA(0, operand.U64(0x0706050403020100))
	build.DATA(8, operand.U64(0x0d0c0b0a09080706))
	build.TEXT("findHitsAVX2", build.NOSPLIT, "func(bitmaps *byte, words int, hits *uint64) uint64")
	build.Doc("findHitsAVX2 rounds words up to a multiple of four.")
	build.Pragma("noescape")
	bitmaps := build.Load(build.Param("bitmaps"), build.GP64())
	words := build.Load(build.Param("words"), build.GP64())
	hits := build.Load(build.Param("hits"), build.GP64())
	found, word := build.GP64(), build.GP64()
	build.XORQ(found, found)
	build.XORQ(word, word)
	order, ones := reg.Y14, reg.Y15
	build.VBROADCASTI128(overlap, order)
	build.VPCMPEQQ(order, order, ones)
	build.VPSRLQ(operand.U8(63), ones, ones)

	var code block
	load := func(class int) *vector {
		return code.step(func(r reg.VecPhysical) {
			at := operand.Mem{Base: bitmaps, Disp: class * bitmapBytes}
			build.VMOVDQU(at, r.AsX())
			build.VINSERTI128(operand.U8(1), at.Offset(2*wordBytes), r, r)
			build.VPSHUFB(order, r, r)
		})
	}
	store := func(kind int, v *vector) {
		code.step(func(reg.VecPhysical) {
			build.VMOVDQU(v.register, operand.Mem{Base: hits, Index: word, Scale: 8, Disp: kind * hitWords * 8})
		}, v)
	}
	withBit0 := func(v *vector) *vector {
		return code.step(func(r reg.VecPhysical) { build.VPOR(ones, v.register, r) }, v)
	}

	tok, digit := load(classToken), load(classDigit)
	run := tok
	for _, bits := range []uint8{1, 2, 4, 8, 1} {
		run = run.and(run.shl(bits))
	}
	store(0, run)

	breaks := load(classBreaksNumber)
	breaks = breaks.or(breaks.shl(1))
	breaks = breaks.or(breaks.shl(2))
	pair := digit.or(digit.shl(1))
	number := digit.and(pair.shl(1)).and(pair.shl(3).or(digit.shl(5))).and(pair.shl(6)).andNot(breaks.or(breaks.shl(3)))
	store(1, number)
	anyHit := run.or(number)

	beforeLast, last, beforeS, s := load(classBeforeLast), load(classLast), load(classBeforeS), load(classS)
	letter, gap := beforeLast.and(tok), beforeS.andNot(tok)
	nameEnd := letter.shl(1).and(last).or(beforeS.and(tok).shl(1).and(s)).and(tok)
	suffix := nameEnd.shl(1).or(nameEnd.shl(2).or(nameEnd.shl(3)).and(tok.shl(1)))
	afterName := withBit0(nameEnd.or(suffix.and(digit))).shl(1)
	afterName = afterName.or(afterName.and(gap).add(gap))
	marks := afterName.and(beforeLast).or(last).andNot(tok)

	rest := load(classRest)
	marks = marks.or(nameEnd.and(rest).shl(4).and(gap.shl(3)).and(letter.shl(2)).and(s.shl(1)).and(gap))
	rest, backslash := rest.andNot(last), s.andNot(tok)
	zeroOrTwo, dashOrSlash := rest.and(digit), rest.andNot(digit.or(beforeS))
	marks = marks.or(backslash.shl(3).and(zeroOrTwo.or(letter).shl(1)).and(zeroOrTwo))
	marks = marks.or(backslash.shl(1).and(dashOrSlash))
	marks = marks.or(dashOrSlash.shl(2).and(dashOrSlash.shl(1)).andNot(dashOrSlash))
	marks = marks.or(rest.and(beforeS).shl(3).and(letter.shl(2)).and(letter.shl(1)).and(letter))
	store(2, marks)

	anyHit = anyHit.or(marks)
	flags := build.GP64()
	code.step(func(r reg.VecPhysical) {
		build.VPSRLQ(operand.U8(lookBack-1), anyHit.register, r)
		build.VPCMPGTQ(ones, r, r)
		build.VMOVMSKPD(r, flags.As32())
	}, anyHit)

	build.Label("words")
	code.emit(reg.Y0, reg.Y1, reg.Y2, reg.Y3, reg.Y4, reg.Y5, reg.Y6, reg.Y7, reg.Y8, reg.Y9, reg.Y10, reg.Y11, reg.Y12, reg.Y13)
	build.SHLXQ(word, flags, flags)
	build.ORQ(flags, found)
	build.ADDQ(operand.U8(4*wordBytes), bitmaps)
	build.ADDQ(operand.U8(4), word)
	build.CMPQ(word, words)
	build.JLT(operand.LabelRef("words"))

	build.Store(found, build.ReturnIndex(0))
	build.VZEROUPPER()
	build.RET()
}
