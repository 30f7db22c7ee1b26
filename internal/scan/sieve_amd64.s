//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Both macros test 32 positions against one probe, leaving the lanes of OUT
// zero where they fail.
#define EQUAL(AT, WANT, IGNORE, OUT) \
	VPOR     AT, IGNORE, OUT \
	VPCMPEQB WANT, OUT, OUT

#define BUCKETS(AT, LOW, HIGH, OUT) \
	VMOVDQU AT, OUT        \
	VPSRLW  $4, OUT, Y4    \
	VPAND   Y5, OUT, OUT   \
	VPAND   Y5, Y4, Y4     \
	VPSHUFB OUT, LOW, OUT  \
	VPSHUFB Y4, HIGH, Y4   \
	VPAND   Y4, OUT, OUT

// PROBES applies TEST for every probe to the block at SI, leaving Y0 and Y1
// zero where a position fails. The branches go the same way every time.
#define PROBES(TEST) \
	TEST((SI)(R8*1), Y8, Y9, Y0)     \
	TEST(32(SI)(R8*1), Y8, Y9, Y1)   \
	CMPQ DX, $1                      \
	JEQ  tested                      \
	NARROW(TEST, R9, Y10, Y11)       \
	CMPQ DX, $2                      \
	JEQ  tested                      \
	NARROW(TEST, R10, Y12, Y13)      \
	CMPQ DX, $3                      \
	JEQ  tested                      \
	NARROW(TEST, R11, Y14, Y7)

#define NARROW(TEST, OFFSET, A, B) \
	TEST((SI)(OFFSET*1), A, B, Y2)   \
	TEST(32(SI)(OFFSET*1), A, B, Y3) \
	VPAND Y2, Y0, Y0                 \
	VPAND Y3, Y1, Y1

// LOAD puts the offset and the two operands of every probe in registers.
#define LOAD(PROBE) \
	PROBE(0, R8, Y8, Y9)    \
	CMPQ DX, $1             \
	JEQ  next               \
	PROBE(1, R9, Y10, Y11)  \
	PROBE(2, R10, Y12, Y13) \
	PROBE(3, R11, Y14, Y7)

#define LOAD_BYTES(K, OFFSET, WANT, IGNORE) \
	MOVQ         (Sieve_offsets+8*K)(AX), OFFSET \
	VPBROADCASTB (Sieve_want+K)(AX), WANT        \
	VPBROADCASTB (Sieve_ignore+K)(AX), IGNORE

#define LOAD_NIBBLES(K, OFFSET, LOW, HIGH) \
	MOVQ           (Sieve_offsets+8*K)(AX), OFFSET \
	VBROADCASTI128 (Sieve_nibbles+32*K)(AX), LOW   \
	VBROADCASTI128 (Sieve_nibbles+32*K+16)(AX), HIGH

DATA nibble<>+0(SB)/4, $0x0f0f0f0f
GLOBL nibble<>(SB), RODATA|NOPTR, $4

// func sieveVector(v *Sieve, s *byte, n int) (at int, hits uint64)
TEXT ·sieveVector(SB), NOSPLIT, $0-40
	MOVQ    v+0(FP), AX
	MOVQ    s+8(FP), SI
	MOVQ    n+16(FP), DI
	ADDQ    SI, DI                   // the end of the positions
	MOVQ    Sieve_probes(AX), DX
	MOVBLZX Sieve_simple(AX), R12
	XORL    CX, CX                   // how many lanes to drop from the front of a block
	MOVQ    $-1, R13                 // the lanes that count
	VPXOR   Y6, Y6, Y6
	TESTL   R12, R12
	JZ      loadNibbles

	LOAD(LOAD_BYTES)
	JMP     next

loadNibbles:
	VPBROADCASTD nibble<>(SB), Y5
	LOAD(LOAD_NIBBLES)

next:
	LEAQ 64(SI), AX
	CMPQ AX, DI
	JHI  partial

block:
	TESTL R12, R12
	JZ    buckets
	PROBES(EQUAL)
	JMP   tested

buckets:
	PROBES(BUCKETS)

tested:
	VPCMPEQB  Y6, Y0, Y0
	VPCMPEQB  Y6, Y1, Y1
	VPMOVMSKB Y0, AX
	VPMOVMSKB Y1, BX
	SHLQ      $32, BX
	ORQ       BX, AX
	NOTQ      AX
	ANDQ      R13, AX
	JNZ       found
	ADDQ      $64, SI
	CMPQ      SI, DI
	JCS       next
	MOVQ      DI, SI
	XORL      CX, CX

found:
	SHRQ CX, AX
	ADDQ CX, SI
	SUBQ s+8(FP), SI
	MOVQ SI, at+24(FP)
	MOVQ AX, hits+32(FP)
	VZEROUPPER
	RET

	// Fewer than 64 positions are left. A whole block is read all the same,
	// and never from a page that holds none of the text: it ends where the
	// positions end, unless they lie at the very start of a page.
partial:
	MOVQ  AX, CX
	SUBQ  DI, CX
	TESTL $(4096-64), SI
	JZ    overhang
	SUBQ  CX, SI
	SHLQ  CX, R13
	JMP   block

overhang:
	SHRQ CX, R13
	XORL CX, CX
	JMP  block
