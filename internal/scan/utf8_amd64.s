//go:build !purego

#include "textflag.h"
#include "utf8_tables.h"

TABLE(nibble, 0x0f0f0f0f0f0f0f0f, 0x0f0f0f0f0f0f0f0f)
TABLE(firstLead, 0xc0c0c0c0c0c0c0c0, 0xc0c0c0c0c0c0c0c0)
TABLE(one, 0x0101010101010101, 0x0101010101010101)

#define LOAD_TABLES \
	VMOVDQU leadHigh<>(SB), Y8   \
	VMOVDQU leadLow<>(SB), Y9    \
	VMOVDQU nextHigh<>(SB), Y10  \
	VMOVDQU excessBytes<>(SB), Y11  \
	VMOVDQU firstLead<>(SB), Y12 \
	VPXOR   Y7, Y7, Y7

// EXCESS_BYTES takes the 32 bytes at SI in Y0. It leaves in Y0, for each position
// where a valid sequence starts, its length less one, and elsewhere zero.
#define EXCESS_BYTES \
	VPSRLW   $4, Y0, Y1            \
	VPAND    nibble<>(SB), Y0, Y0  \
	VPAND    nibble<>(SB), Y1, Y1  \
	VMOVDQU  1(SI), Y2             \
	VPSRLW   $4, Y2, Y2            \
	VPAND    nibble<>(SB), Y2, Y2  \
	VPSHUFB  Y0, Y9, Y0            \
	VPSHUFB  Y2, Y10, Y2           \
	VPAND    Y2, Y0, Y0            \
	VPSHUFB  Y1, Y8, Y2            \
	VPAND    Y2, Y0, Y0            \
	VPCMPEQB Y7, Y0, Y0            \ // the first two bytes are of no kind
	VPSHUFB  Y1, Y11, Y1           \ // continuation bytes needed
	VPCMPGTB 2(SI), Y12, Y2        \ // -1 if the third byte is a continuation byte
	VPCMPGTB 3(SI), Y12, Y3        \
	VPAND    Y2, Y3, Y3            \ // -1 if the fourth is one too
	VPADDB   Y2, Y3, Y2            \
	VPADDB   Y1, Y2, Y2            \
	VPCMPGTB one<>(SB), Y2, Y2     \ // too few continuation bytes
	VPOR     Y2, Y0, Y0            \
	VPANDN   Y1, Y0, Y0

// TOTAL adds up the four sums in Y6.
#define TOTAL \
	VEXTRACTI128 $1, Y6, X0 \
	VPADDQ       X0, X6, X6 \
	VPSRLDQ      $8, X6, X0 \
	VPADDQ       X0, X6, X6

// func excessBytesVector(s *byte, n int, units bool) int
TEXT ·excessBytesVector(SB), NOSPLIT, $0-32
	MOVQ     s+0(FP), SI
	MOVQ     n+8(FP), DI
	ADDQ     SI, DI
	LOAD_TABLES
	VPXOR    Y6, Y6, Y6
	VPCMPEQB Y5, Y5, Y5 // the most continuation bytes that a sequence counts for
	CMPB     units+16(FP), $0
	JEQ      loop
	VMOVDQU  nextHighUnits<>(SB), Y10
	VMOVDQU  one<>(SB), Y5
	VPADDB   Y5, Y5, Y5

	PCALIGN $32
loop:
	VMOVDQU   (SI), Y0
	VPMOVMSKB Y0, AX
	TESTL     AX, AX
	JZ        next
	EXCESS_BYTES
	VPMINUB   Y5, Y0, Y0
	VPSADBW   Y7, Y0, Y0
	VPADDQ    Y0, Y6, Y6

next:
	ADDQ $32, SI
	CMPQ SI, DI
	JCS  loop

	TOTAL
	VMOVQ X6, ret+24(FP)
	VZEROUPPER
	RET

// func unclaimedVector(s *byte, n int) int
TEXT ·unclaimedVector(SB), NOSPLIT, $0-24
	MOVQ  s+0(FP), SI
	MOVQ  n+8(FP), DI
	ADDQ  SI, DI
	LOAD_TABLES
	VPXOR Y6, Y6, Y6
	XORL  BX, BX

	PCALIGN $32
loop:
	VMOVDQU   (SI), Y0
	VPMOVMSKB Y0, AX
	POPCNTL   AX, AX
	JZ        next
	ADDQ      AX, BX
	EXCESS_BYTES
	VPMINUB   one<>(SB), Y0, Y1
	VPADDB    Y1, Y0, Y0
	VPSADBW   Y7, Y0, Y0
	VPADDQ    Y0, Y6, Y6

next:
	ADDQ $32, SI
	CMPQ SI, DI
	JCS  loop

	TOTAL
	VMOVQ X6, AX
	SUBQ  AX, BX
	MOVQ  BX, ret+16(FP)
	VZEROUPPER
	RET

// In a reversal, the bytes come from two loads, three bytes before and after. These tables
// turn a distance into an index for each; an index with its high bit set
// yields zero.
TABLE(fromBefore, 0x7a79787776757473, 0x8281807f7e7d7c7b)
TABLE(fromAfter, 0x0403020100fffefd, 0x0c0b0a0908070605)
TABLE(backward, 0x08090a0b0c0d0e0f, 0x0001020304050607)

// DISTANCE adds to Y2 the distances of the bytes that stand K after a lead.
#define DISTANCE(K, BY_EXCESS_BYTES) \
	VPALIGNR $(16-K), Y1, Y0, Y3  \
	VPSHUFB  Y3, BY_EXCESS_BYTES, Y3  \
	VPADDB   Y3, Y2, Y2

// func reverseVector(dstEnd, s *byte, n int)
TEXT ·reverseVector(SB), NOSPLIT, $0-24
	MOVQ    dstEnd+0(FP), DI
	MOVQ    s+8(FP), SI
	MOVQ    n+16(FP), CX
	LOAD_TABLES
	VMOVDQU second<>(SB), Y4
	VMOVDQU third<>(SB), Y5
	VMOVDQU fourth<>(SB), Y13
	VPXOR   Y6, Y6, Y6             // EXCESS_BYTES of the vector before

	PCALIGN $32
loop:
	PREFETCHT0 768(SI)
	PREFETCHT0 -768(DI)
	VMOVDQU    (SI), Y0
	EXCESS_BYTES
	VPERM2I128 $0x21, Y0, Y6, Y1
	VMOVDQA    Y0, Y6
	VMOVDQA    Y0, Y2
	DISTANCE(1, Y4)
	DISTANCE(2, Y5)
	DISTANCE(3, Y13)
	VPADDB     fromBefore<>(SB), Y2, Y0
	VPADDB     fromAfter<>(SB), Y2, Y1
	VMOVDQU    -3(SI), Y2
	VMOVDQU    3(SI), Y3
	VPSHUFB    Y0, Y2, Y0
	VPSHUFB    Y1, Y3, Y1
	VPOR       Y1, Y0, Y0
	VPSHUFB    backward<>(SB), Y0, Y0
	VPERMQ     $0x4e, Y0, Y0
	SUBQ       $32, DI
	VMOVDQU    Y0, (DI)
	ADDQ       $32, SI
	SUBQ       $32, CX
	JNZ        loop

	VZEROUPPER
	RET
