//go:build !purego

#include "textflag.h"

#define HALF(AT, OUT) \
	VPCMPEQB  AT(SI)(R8*1), Y8, Y0   \
	VPCMPEQB  AT(SI)(R9*1), Y9, Y1   \
	VPCMPEQB  AT(SI)(R10*1), Y10, Y2 \
	VPAND     Y1, Y0, Y0             \
	VPAND     Y2, Y0, Y0             \
	VPMOVMSKB Y0, OUT

// BLOCK leaves in AX the mask of the 64 positions at SI, and tests it.
#define BLOCK \
	HALF(0, AX)  \
	HALF(32, BX) \
	SHLQ $32, BX \
	ORQ  BX, AX

// func findThreeBytes(s string, n int, needle string, a, b, c int) int
TEXT ·findThreeBytes(SB), NOSPLIT, $0-72
	CMPB         ·vector(SB), $0
	JEQ          portable
	MOVQ         s_base+0(FP), SI
	MOVQ         n+16(FP), DI // the positions left
	MOVQ         needle_base+24(FP), AX
	MOVQ         a+40(FP), R8
	MOVQ         b+48(FP), R9
	MOVQ         c+56(FP), R10
	VPBROADCASTB (AX)(R8*1), Y8
	VPBROADCASTB (AX)(R9*1), Y9
	VPBROADCASTB (AX)(R10*1), Y10
	MOVQ         SI, DX
	CMPQ         DI, $64
	JLE          last

	PCALIGN $32
loop:
	BLOCK
	JNZ  found
	ADDQ $64, SI
	SUBQ $64, DI
	CMPQ DI, $64
	JGT  loop

	// A whole block is read all the same. Where that would reach into the next
	// page, it ends where the positions end, and so starts well within this one.
last:
	LEAL  64(SI)(R10*1), AX
	TESTL $(4096-64), AX
	JZ    backward
	HALF(0, AX)
	CMPQ  DI, $32
	JLE   found
	HALF(32, BX)
	SHLQ  $32, BX
	ORQ   BX, AX

found:
	MOVQ    $-1, CX
	BSFQ    AX, AX
	CMOVQEQ DI, AX
	SUBQ    DX, SI
	ADDQ    AX, SI
	CMPQ    AX, DI
	CMOVQGE CX, SI
	MOVQ    SI, ret+64(FP)
	VZEROUPPER
	RET

backward:
	MOVQ $64, CX
	SUBQ DI, CX
	SUBQ CX, SI
	BLOCK
	ADDQ CX, SI
	SHRQ CX, AX
	JMP  found

portable:
	JMP ·findThreeBytesPortable(SB)
