//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// ENDS copies CX bytes, from SIZE to twice SIZE of them, as two overlapping moves.
#define ENDS(MOVE, SIZE, A, B) \
	MOVE (SI), A            \
	MOVE -SIZE(SI)(CX*1), B \
	MOVE A, (DI)            \
	MOVE B, -SIZE(DI)(CX*1)

// func spliceVector(dst *byte, capacity int, s *byte, from int, edits *Edit, n int, pairs *[2]string) (done, written int)
TEXT ·spliceVector(SB), NOSPLIT, $0-72
	MOVQ dst+0(FP), DI
	MOVQ capacity+8(FP), R8
	ADDQ DI, R8             // the end of the buffer
	MOVQ from+24(FP), R9
	MOVQ edits+32(FP), R10
	XORL R11, R11           // edits done

	// An edit is two copies: the gap before it, then its text. The second waits
	// in R12 and R13, and R13 is negative once it is under way.
edit:
	MOVQ    s+16(FP), SI
	ADDQ    R9, SI
	MOVQ    Edit_Start(R10), CX
	SUBQ    R9, CX
	MOVLQSX Edit_Pair(R10), AX
	SHLQ    $5, AX
	ADDQ    pairs+48(FP), AX
	MOVQ    16(AX), R12
	MOVQ    24(AX), R13
	LEAQ    (DI)(CX*1), AX
	ADDQ    R13, AX
	CMPQ    AX, R8
	JHI     done

	// Most edits are short, and of sizes that no branch predicts. So move 64 bytes and then 32,
	// if they lie within the buffer and within the pages of their sources. The next edit
	// overwrites the excess.
	LEAQ    (R13)(R13*1), AX
	ORQ     CX, AX
	CMPQ    AX, $64
	JCC     copy
	MOVQ    CX, AX
	ORQ     $32, AX          // at least the gap, and at least 32
	LEAQ    32(DI)(AX*1), AX
	CMPQ    AX, R8
	JHI     copy
	TESTQ   R13, R13
	CMOVQEQ SI, R12          // an empty text may have no address
	LEAL    64(SI), AX
	TESTL   $(4096-64), AX
	JZ      copy
	LEAL    32(R12), AX
	TESTL   $(4096-32), AX
	JZ      copy
	VMOVDQU (SI), Y0
	VMOVDQU 32(SI), Y1
	VMOVDQU (R12), Y2
	VMOVDQU Y0, (DI)
	VMOVDQU Y1, 32(DI)
	ADDQ    CX, DI
	VMOVDQU Y2, (DI)
	ADDQ    R13, DI

edited:
	MOVQ Edit_End(R10), R9
	ADDQ $Edit__size, R10
	INCQ R11
	CMPQ R11, n+40(FP)
	JLT  edit

done:
	MOVQ R11, done+56(FP)
	SUBQ dst+0(FP), DI
	MOVQ DI, written+64(FP)
	VZEROUPPER
	RET

copied:
	ADDQ  CX, DI
	MOVQ  R12, SI
	MOVQ  R13, CX
	MOVQ  $-1, R13
	TESTQ CX, CX
	JMI   edited

copy:
	TESTQ   CX, CX
	JZ      copied
	CMPQ    CX, $32
	JGT     over32
	LEAQ    32(DI), AX
	CMPQ    AX, R8
	JHI     exact
	LEAL    32(SI), AX
	TESTL   $(4096-32), AX
	JZ      exact
	VMOVDQU (SI), Y0
	VMOVDQU Y0, (DI)
	JMP     copied

over32:
	CMPQ CX, $64
	JLE  exact
	LEAQ -64(CX), BX

	// After the first 64 bytes, the stores fill whole cache lines.
	VMOVDQU (SI), Y0
	VMOVDQU 32(SI), Y1
	VMOVDQU Y0, (DI)
	VMOVDQU Y1, 32(DI)
	MOVL    DI, AX
	NOTL    AX
	ANDL    $63, AX
	INCL    AX
	CMPQ    AX, BX
	JGE     last

long:
	PREFETCHT0 512(SI)(AX*1)
	PREFETCHT0 512(DI)(AX*1)
	VMOVDQU    (SI)(AX*1), Y0
	VMOVDQU    32(SI)(AX*1), Y1
	VMOVDQU    Y0, (DI)(AX*1)
	VMOVDQU    Y1, 32(DI)(AX*1)
	ADDQ       $64, AX
	CMPQ       AX, BX
	JLT        long

last:
	VMOVDQU (SI)(BX*1), Y0
	VMOVDQU 32(SI)(BX*1), Y1
	VMOVDQU Y0, (DI)(BX*1)
	VMOVDQU Y1, 32(DI)(BX*1)
	JMP     copied

exact:
	CMPQ CX, $8
	JLT  under8
	CMPQ CX, $16
	JLT  under16
	CMPQ CX, $32
	JLT  under32
	ENDS(VMOVDQU, 32, Y0, Y1)
	JMP  copied

under32:
	ENDS(VMOVDQU, 16, X0, X1)
	JMP copied

under16:
	ENDS(MOVQ, 8, AX, BX)
	JMP copied

under8:
	CMPQ CX, $4
	JLT  under4
	ENDS(MOVL, 4, AX, BX)
	JMP  copied

under4:
	MOVQ CX, DX
	SHRQ $1, DX
	MOVB (SI)(DX*1), AX
	MOVB AX, (DI)(DX*1)
	ENDS(MOVB, 1, AX, BX)
	JMP  copied
