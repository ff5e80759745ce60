//go:build !purego

#include "go_asm.h"
#include "textflag.h"

#define PLANE(plane) (Search_planes+plane*const_planeBytes+const_planeLead)
#define LIST(list) (Search_lists+list*(const_ChunkSize+8)*2)

// SLOT writes the position of the lowest bit of AX, or rubbish that the count leaves out.
#define SLOT(n) \
	TZCNTQ AX, DX; \
	ADDL   BX, DX; \
	MOVW   DX, (2*n)(R12); \
	BLSRQ  AX, AX

// FLATTEN lists the bits of a plane, and leaves their count in R11. It first notes in R10 which words have any.
#define FLATTEN(plane, list, note, word, slots, done) \
	LEAQ      PLANE(plane)(DI), SI; \
	MOVQ      -8(SI)(R8*8), AX; \
	ANDQ      R9, AX; \
	MOVQ      AX, -8(SI)(R8*8); \
	XORL      R11, R11; \
	XORL      BX, BX; \
	XORL      R10, R10; \
note: \
	VPCMPEQQ  (SI)(BX*8), Y0, Y1; \
	VMOVMSKPD Y1, AX; \
	SHLXQ     BX, AX, AX; \
	ORQ       AX, R10; \
	ADDL      $4, BX; \
	CMPQ      BX, R8; \
	JLT       note; \
	NOTQ      R10; \
	BZHIQ     R8, R10, R10; \
	JZ        done; \
word: \
	TZCNTQ    R10, BX; \
	MOVQ      (SI)(BX*8), AX; \
	SHLL      $6, BX; \
	LEAQ      LIST(list)(DI)(R11*2), R12; \
	POPCNTQ   AX, DX; \
	ADDQ      DX, R11; \
slots: \
	SLOT(0); \
	SLOT(1); \
	SLOT(2); \
	SLOT(3); \
	SLOT(4); \
	LEAQ      10(R12), R12; \
	JNZ       slots; \
	BLSRQ     R10, R10; \
	JNZ       word; \
done: \
	MOVQ      R11, (Search_counts+8*list)(DI)

// func listAVX2(s *Search, names *sieve, text *byte, start, length int)
TEXT ·listAVX2(SB), NOSPLIT, $0-40
	MOVQ  s+0(FP), DI
	MOVQ  length+32(FP), CX
	VPXOR Y0, Y0, Y0

	// R8 counts the words, and R9 has the bits of the last that lie in the text.
	LEAQ  63(CX), R8
	SHRQ  $6, R8
	NEGQ  CX
	MOVQ  $-1, R9
	SHRXQ CX, R9, R9

	FLATTEN(const_runPlane, const_runList, noteRuns, runWord, runSlots, runsDone)
	FLATTEN(const_numberPlane, const_numberList, noteNumbers, numberWord, numberSlots, numbersDone)
	FLATTEN(const_literalPlane, const_literalList, noteProbes, probeWord, probeSlots, probesDone)
	FLATTEN(const_namePlane, const_nameList, noteNames, nameWord, nameSlots, namesDone)
	VZEROUPPER
	TESTQ R11, R11
	JZ    end

	// The separators that follow a name move to the front: R12 reads, up to R11, and R13 counts them.
	MOVQ names+8(FP), R8
	MOVQ text+16(FP), SI
	MOVQ start+24(FP), R9
	LEAQ LIST(const_nameList)(DI), R12
	LEAQ (R12)(R11*2), R11
	XORL R13, R13

separator:
	MOVWLZX (R12), BX
	MOVW    BX, LIST(const_nameList)(DI)(R13*2)
	MOVL    BX, AX
	SHRL    $3, AX
	MOVQ    (PLANE(const_gapPlane)-7)(DI)(AX*1), AX
	NOTQ    AX
	MOVL    BX, CX
	NOTL    CX
	ANDL    $7, CX
	ADDQ    AX, AX
	SHLXQ   CX, AX, AX
	LZCNTQ  AX, AX
	JCS     keep
	ADDQ    R9, BX
	SUBQ    AX, BX
	SUBQ    $const_sieveReach, BX
	JLT     keep
	MOVQ    (SI)(BX*1), AX
	RORXQ   $40, AX, DX
	ANDL    $0x1f1f1f, DX
	IMULL   sieve_mixer(R8), DX
	SHRL    $(32-const_sieveBits), DX
	MOVL    sieve_entries(R8)(DX*4), DX
	RORXQ   $32, AX, CX
	ANDL    $15, CX
	SHRXL   CX, DX, CX
	SHRL    $16, AX
	ORL     $16, AX
	SHRXL   AX, DX, DX
	ANDL    CX, DX
	ANDL    $1, DX
	ADDQ    DX, R13

next:
	ADDQ $2, R12
	CMPQ R12, R11
	JCS  separator
	MOVQ R13, (Search_counts+8*const_nameList)(DI)

end:
	RET

keep:
	INCQ R13
	JMP  next
