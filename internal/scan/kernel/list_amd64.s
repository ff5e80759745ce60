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

// NOTE leaves in AX a bit for each of 32 words that is empty. Packing with saturation keeps what is not 0, but mixes the order.
#define NOTE(at) \
	VMOVDQU   (at+0)(SI), Y1; \
	VMOVDQU   (at+64)(SI), Y2; \
	VMOVDQU   (at+128)(SI), Y3; \
	VMOVDQU   (at+192)(SI), Y4; \
	VPACKSSDW (at+32)(SI), Y1, Y1; \
	VPACKSSDW (at+96)(SI), Y2, Y2; \
	VPACKSSDW (at+160)(SI), Y3, Y3; \
	VPACKSSDW (at+224)(SI), Y4, Y4; \
	VPACKSSDW Y2, Y1, Y1; \
	VPACKSSDW Y4, Y3, Y3; \
	VPACKSSWB Y3, Y1, Y1; \
	VPERMQ    $0xd8, Y1, Y1; \
	VPSHUFB   Y5, Y1, Y1; \
	VPCMPEQB  Y0, Y1, Y1; \
	VPMOVMSKB Y1, AX

DATA packedOrder<>+0(SB)/8, $0x0b0a030209080100
DATA packedOrder<>+8(SB)/8, $0x0f0e07060d0c0504
GLOBL packedOrder<>(SB), RODATA|NOPTR, $16

// FLATTEN lists the bits of a plane, and leaves their count in R11. It first notes in R10 which words have any.
// Each word is loaded a step ahead, into CX, so that it need not wait for the stores of the one before.
#define FLATTEN(plane, list, word, slots, done) \
	LEAQ    PLANE(plane)(DI), SI; \
	NOTE(256); \
	RORXQ   $32, AX, R10; \
	NOTE(0); \
	ORQ     AX, R10; \
	ANDQ    R9, -8(SI)(R8*8); \
	XORL    R11, R11; \
	NOTQ    R10; \
	BZHIQ   R8, R10, R10; \
	JZ      done; \
	TZCNTQ  R10, R13; \
	MOVQ    (SI)(R13*8), CX; \
word: \
	MOVQ    CX, AX; \
	RORXL   $26, R13, BX; \
	BLSRQ   R10, R10; \
	TZCNTQ  R10, R13; \
	MOVQ    (SI)(R13*8), CX; \
	LEAQ    LIST(list)(DI)(R11*2), R12; \
	POPCNTQ AX, DX; \
	ADDQ    DX, R11; \
slots: \
	SLOTS; \
	JNZ     slots; \
	TESTQ   R10, R10; \
	JNZ     word; \
done: \
	MOVQ    R11, (Search_counts+8*list)(DI)

// PROSE sets a bit for each of 32 bytes that can stand in a sentence of plain words. Y6 to Y9 hold proseBytes.
#define PROSE(at, bits) \
	VPCMPEQB  (at-1)(SI)(BX*1), Y6, Y1; \
	VPCMPEQB  (at+1)(SI)(BX*1), Y6, Y2; \
	VPAND     Y6, Y1, Y1; \
	VPOR      at(SI)(BX*1), Y1, Y1; \
	VPCMPEQB  Y7, Y1, Y3; \
	VPAND     Y3, Y2, Y2; \
	VPCMPEQB  Y6, Y1, Y3; \
	VPADDB    Y8, Y1, Y1; \
	VPCMPGTB  Y1, Y9, Y1; \
	VPOR      Y3, Y2, Y2; \
	VPOR      Y2, Y1, Y1; \
	VPMOVMSKB Y1, bits

// Spaces, commas, what makes a the lowest signed byte, and what follows z then.
DATA proseBytes<>+0(SB)/8, $0x2c2c2c2c20202020
DATA proseBytes<>+8(SB)/8, $0x9a9a9a9a1f1f1f1f
GLOBL proseBytes<>(SB), RODATA|NOPTR, $16

// func listAVX2(s *Search, f *Filter, text string, start, length int)
TEXT ·listAVX2(SB), NOSPLIT, $0-48
	MOVQ  s+0(FP), DI
	MOVQ  length+40(FP), CX
	VPXOR Y0, Y0, Y0
	VBROADCASTI128 packedOrder<>(SB), Y5

	// R8 counts the words, and R9 has the bits of the last that lie in the text.
	LEAQ  63(CX), R8
	SHRQ  $6, R8
	NEGQ  CX
	MOVQ  $-1, R9
	SHRXQ CX, R9, R9

#define SLOTS SLOT(0); SLOT(1); SLOT(2); LEAQ 6(R12), R12
	FLATTEN(const_runPlane, const_runList, runWord, runSlots, runsDone)
	FLATTEN(const_numberPlane, const_numberList, numberWord, numberSlots, numbersDone)
	FLATTEN(const_literalPlane, const_literalList, probeWord, probeSlots, probesDone)
#undef SLOTS
#define SLOTS SLOT(0); SLOT(1); SLOT(2); SLOT(3); LEAQ 8(R12), R12
	FLATTEN(const_namePlane, const_nameList, nameWord, nameSlots, namesDone)

	// What is kept of a list moves to its front: R12 reads, up to R11, and R13 counts. Few are kept, so that is
	// a branch: a store whose place hung on the test would hold up every later load.
	MOVQ f+8(FP), R8
	MOVQ text_base+16(FP), SI
	MOVQ start+32(FP), R9
	LEAQ LIST(const_literalList)(DI), R12
	MOVQ (Search_counts+8*const_literalList)(DI), R11
	LEAQ (R12)(R11*2), R11
	XORL R13, R13
	MOVQ text_len+24(FP), R10
	SUBQ R9, R10
	SUBQ $const_groupLength, R10
	ADDQ R9, SI
	MOVQ Filter_wordGroups(R8), R14
	NOTQ R14
	LEAQ ·marks(SB), R15
	VPBROADCASTD proseBytes<>+0(SB), Y6
	VPBROADCASTD proseBytes<>+4(SB), Y7
	VPBROADCASTD proseBytes<>+8(SB), Y8
	VPBROADCASTD proseBytes<>+12(SB), Y9

literal:
	CMPQ    R12, R11
	JCC     literalsDone
	MOVWLZX (R12), BX
	ADDQ    $2, R12
	CMPQ    BX, R10
	JGT     keepLiteral
	MOVBLZX 0(SI)(BX*1), AX
	MOVBLZX 1(SI)(BX*1), CX
	MOVQ    (Filter_fits+0*2048)(R8)(AX*8), DX
	ANDQ    (Filter_fits+1*2048)(R8)(CX*8), DX
	MOVBLZX 2(SI)(BX*1), AX
	MOVBLZX 3(SI)(BX*1), CX
	ANDQ    (Filter_fits+2*2048)(R8)(AX*8), DX
	ANDQ    (Filter_fits+3*2048)(R8)(CX*8), DX
	MOVBLZX 4(SI)(BX*1), AX
	MOVBLZX 5(SI)(BX*1), CX
	ANDQ    (Filter_fits+4*2048)(R8)(AX*8), DX
	ANDQ    (Filter_fits+5*2048)(R8)(CX*8), DX
	JZ      literal
	TESTQ   R14, DX
	JNZ     keepLiteral

	// This is endsInProse. The shifts bring each bit of marks to the lowest place.
	LEAQ    (const_sentenceReach+2-const_groupLength)(BX), AX
	CMPQ    AX, R10
	JGT     keepLiteral
	MOVQ    R9, AX
	ORQ     BX, AX
	JZ      keepLiteral
	PROSE(0, AX)
	PROSE(32, CX)
	PROSE(64, DX)
	SHLQ    $32, CX
	ORQ     CX, AX
	NOTQ    AX
	NOTL    DX
	TZCNTL  DX, DX
	ADDL    $64, DX
	TZCNTQ  AX, AX
	CMOVLCS DX, AX
	ADDQ    BX, AX
	MOVBLZX (SI)(AX*1), CX
	MOVBLZX 1(SI)(AX*1), DX
	MOVBLZX (R15)(DX*1), DX
	SHRL    $1, DX
	ANDB    (R15)(CX*1), DX
	MOVBLZX -1(SI)(BX*1), CX
	MOVBLZX (R15)(CX*1), CX
	SHRL    $2, CX
	ANDL    CX, DX
	MOVW    BX, LIST(const_literalList)(DI)(R13*2)
	XORL    $1, DX
	ADDQ    DX, R13
	JMP     literal

keepLiteral:
	MOVW BX, LIST(const_literalList)(DI)(R13*2)
	INCQ R13
	JMP  literal

literalsDone:
	VZEROUPPER
	MOVQ R13, (Search_counts+8*const_literalList)(DI)

	LEAQ LIST(const_nameList)(DI), R12
	MOVQ (Search_counts+8*const_nameList)(DI), R11
	LEAQ (R12)(R11*2), R11
	XORL R13, R13
	MOVQ text_base+16(FP), SI
	SUBQ $const_sieveReach, R9
	MOVQ (Filter_names+sieve_entries)(R8), R10
	MOVL (Filter_names+sieve_shift)(R8), R14

separator:
	CMPQ    R12, R11
	JCC     separatorsDone
	MOVWLZX (R12), BX
	ADDQ    $2, R12
	MOVL    BX, AX
	SHRL    $3, AX
	MOVQ    (PLANE(const_letterPlane)-7)(DI)(AX*1), AX
	MOVL    BX, CX
	NOTL    CX
	ANDL    $7, CX
	ADDQ    AX, AX
	SHLXQ   CX, AX, AX
	LZCNTQ  AX, AX
	LEAQ    (BX)(R9*1), CX
	JCS     noLetters
	SUBQ    AX, CX
	JLT     nearStart
	MOVQ    (SI)(CX*1), AX

hash:
	RORXQ   $40, AX, DX
	ANDL    $0x1f1f1f, DX
	IMULL   (Filter_names+sieve_mixer)(R8), DX
	SHRXL   R14, DX, DX
	MOVQ    (R10)(DX*8), DX
	SHRQ    $16, AX
	ANDL    $0x0f0f0f, AX
	ORL     $0x201000, AX
	SHRXQ   AX, DX, CX
	SHRL    $8, AX
	SHRXQ   AX, DX, R15
	SHRL    $8, AX
	SHRXQ   AX, DX, DX
	ANDL    R15, CX
	ANDL    CX, DX
	TESTL   $1, DX
	JZ      separator

keepSeparator:
	MOVW BX, LIST(const_nameList)(DI)(R13*2)
	INCQ R13
	JMP  separator

noLetters:
	CMPQ CX, $(56-const_sieveReach)
	JGE  keepSeparator
	JMP  separator

nearStart:
	NEGQ  CX
	SHLQ  $3, CX
	SHLXQ CX, (SI), AX
	JMP   hash

separatorsDone:
	MOVQ R13, (Search_counts+8*const_nameList)(DI)
	RET
