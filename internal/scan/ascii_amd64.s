//go:build !purego

#include "go_asm.h"
#include "textflag.h"

#define SPLAT(R, X, Y) \
	VMOVD        R, X \
	VPBROADCASTB X, Y

// LETTERS keeps the bits of Y10 in the lanes of IN that hold a letter. Adding
// Y8 moves the alphabet to the 26 lowest signed values, which lie below Y9.
#define LETTERS(IN, OUT) \
	VPADDB   Y8, IN, OUT  \
	VPCMPGTB OUT, Y9, OUT \
	VPAND    Y10, OUT, OUT

// func differencesVector(a, b *byte, n int, caseBit byte) (at int, differ uint64)
TEXT ·differencesVector(SB), NOSPLIT, $0-48
	MOVQ    a+0(FP), SI
	MOVQ    b+8(FP), DI
	MOVQ    n+16(FP), DX
	SUBQ    $32, DX              // where the last vector starts
	MOVL    $(0x80-0x61), AX
	SPLAT(AX, X8, Y8)
	MOVL    $(0x80+26), AX
	SPLAT(AX, X9, Y9)
	MOVBLZX caseBit+24(FP), AX
	SPLAT(AX, X10, Y10)
	XORL    BX, BX

	PCALIGN $32
loop:
	VMOVDQU   (SI)(BX*1), Y0
	VPOR      Y10, Y0, Y1
	LETTERS(Y1, Y1)
	VPOR      Y1, Y0, Y0
	VPOR      (DI)(BX*1), Y1, Y1
	VPCMPEQB  Y0, Y1, Y0
	VPMOVMSKB Y0, AX
	XORL      $-1, AX
	JNZ       done
	ADDQ      $32, BX
	CMPQ      BX, DX
	JLE       loop
	LEAQ      32(DX), CX
	CMPQ      BX, CX
	JEQ       done
	MOVQ      DX, BX             // the last vector overlaps the one before
	JMP       loop

done:
	MOVQ BX, at+32(FP)
	MOVQ AX, differ+40(FP)
	VZEROUPPER
	RET

// FLIP converts 32 bytes, and leaves a mask of their cased lead bytes in
// LEADS. Adding Y11 moves the caseless ones to the lowest values, up to Y12.
#define FLIP(OFFSET, LEADS) \
	VMOVDQU   OFFSET(SI)(BX*1), Y0 \
	LETTERS(Y0, Y1)                \
	VPXOR     Y0, Y1, Y1           \
	VMOVDQU   Y1, OFFSET(DI)(BX*1) \
	VPADDB    Y0, Y0, Y1           \
	VPAND     Y0, Y1, Y1           \
	VPADDB    Y11, Y0, Y0          \
	VPCMPGTB  Y12, Y0, Y0          \
	VPAND     Y0, Y1, Y1           \
	VPMOVMSKB Y1, LEADS

// func flipCaseVector(dst, s *byte, n int, a byte) (at int, leads uint64)
TEXT ·flipCaseVector(SB), NOSPLIT, $0-48
	MOVQ    dst+0(FP), DI
	MOVQ    s+8(FP), SI
	MOVQ    n+16(FP), DX
	MOVBLZX a+24(FP), CX
	MOVL    $0x80, AX
	SUBL    CX, AX
	SPLAT(AX, X8, Y8)
	MOVL    $(0x80+26), AX
	SPLAT(AX, X9, Y9)
	MOVL    $0x20, AX
	SPLAT(AX, X10, Y10)
	MOVL    $(0x180-const_FirstCaseless), AX
	SPLAT(AX, X11, Y11)
	MOVL    $(0x80+const_LastCaseless-const_FirstCaseless), AX
	SPLAT(AX, X12, Y12)
	XORL    BX, BX

	PCALIGN $32
loop:
	FLIP(0, AX)
	FLIP(32, CX)
	SHLQ $32, CX
	ORQ  CX, AX
	JNZ  done
	ADDQ $64, BX
	CMPQ BX, DX
	JLT  loop

done:
	MOVQ BX, at+32(FP)
	MOVQ AX, leads+40(FP)
	VZEROUPPER
	RET
