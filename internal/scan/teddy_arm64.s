//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "neon_arm64.h"

// This is the NEON form of the Teddy kernel. R0 is the text, R1 the current block, and R2 the
// end of the positions. R3 is the next entry of out, and R4 the end of out. R5 is the number of
// probes, and R8 to R11, R19 and R20 are their offsets.

// These test 16 positions against one probe, leaving the lanes of V zero where they fail.
#define EXACT(WANT, IGNORE, V) \
	VCMEQ WANT.B16, V.B16, V.B16

#define MASKED(WANT, IGNORE, V) \
	VORR  IGNORE.B16, V.B16, V.B16 \
	VCMEQ WANT.B16, V.B16, V.B16

#define BUCKETS(LOW, HIGH, V) \
	VUSHR $4, V.B16, V8.B16          \
	VAND  V30.B16, V.B16, V.B16      \
	VTBL  V8.B16, [HIGH.B16], V8.B16 \
	VTBL  V.B16, [LOW.B16], V.B16    \
	VAND  V8.B16, V.B16, V.B16

#define PROBE(TEST, OFFSET, X, Y, A, B, C, D) \
	ADD  OFFSET, R1, R6                     \
	VLD1 (R6), [A.B16, B.B16, C.B16, D.B16] \
	TEST(X, Y, A)                           \
	TEST(X, Y, B)                           \
	TEST(X, Y, C)                           \
	TEST(X, Y, D)

// NARROW applies probe K, if there is one.
#define NARROW(TEST, K, OFFSET, X, Y, TESTED) \
	CMP  $K, R5                               \
	BEQ  TESTED                               \
	PROBE(TEST, OFFSET, X, Y, V4, V5, V6, V7) \
	VAND V4.B16, V0.B16, V0.B16               \
	VAND V5.B16, V1.B16, V1.B16               \
	VAND V6.B16, V2.B16, V2.B16               \
	VAND V7.B16, V3.B16, V3.B16

// BLOCKS tests the block at R1, and goes on while whole blocks are empty. R7 is
// the last place for a whole one.
#define BLOCKS(LOOP, TEST, TESTED) \
LOOP:                                         \
	PROBE(TEST, R8, V16, V17, V0, V1, V2, V3) \
	NARROW(TEST, 1, R9, V18, V19, TESTED)     \
	NARROW(TEST, 2, R10, V20, V21, TESTED)    \
	NARROW(TEST, 3, R11, V22, V23, TESTED)    \
	NARROW(TEST, 4, R19, V24, V25, TESTED)    \
	NARROW(TEST, 5, R20, V26, V27, TESTED)    \
TESTED:                                       \
	UNION                                     \
	ANY(R6)                                   \
	CBNZ R6, passed                           \
	ADD  $64, R1                              \
	CMP  R7, R1                               \
	BLS  LOOP                                 \
	B    place

#define LOAD_BYTES(K, WANT, IGNORE) \
	MOVBU (Teddy_probes+probeSet_want+K)(R15), R6   \
	VDUP  R6, WANT.B16                            \
	MOVBU (Teddy_probes+probeSet_ignore+K)(R15), R6 \
	VDUP  R6, IGNORE.B16

// A column has low and high side by side, at its start.
#define LOAD_NIBBLES(OFFSET, LOW, HIGH) \
	MADD OFFSET, R15, R7, R6 \
	VLD1 (R6), [LOW.B16, HIGH.B16]

// func teddyVector(v *Teddy, s *byte, from, stop int, out *Candidates, capacity int) (found, next int)
TEXT ·teddyVector(SB), NOSPLIT, $0-64
	MOVD  v+0(FP), R15
	MOVD  s+8(FP), R0
	MOVD  from+16(FP), R1
	MOVD  stop+24(FP), R2
	MOVD  out+32(FP), R3
	MOVD  capacity+40(FP), R4
	ADD   R0, R1
	ADD   R0, R2
	ADD   R4<<4, R3, R4
	MOVBU (Teddy_probes+probeSet_count)(R15), R5
	MOVBU (Teddy_probes+probeSet_offsets+0)(R15), R8
	MOVBU (Teddy_probes+probeSet_offsets+1)(R15), R9
	MOVBU (Teddy_probes+probeSet_offsets+2)(R15), R10
	MOVBU (Teddy_probes+probeSet_offsets+3)(R15), R11
	MOVBU (Teddy_probes+probeSet_method)(R15), R12
	MOVD  $-1, R13 // the lanes of a block that count
	MOVD  $0, R14  // how many to drop from its front
	LOAD_WEIGHTS(R6)
	CMP   $const_byNibbles, R12
	BEQ   loadNibbles
	LOAD_BYTES(0, V16, V17)
	LOAD_BYTES(1, V18, V19)
	LOAD_BYTES(2, V20, V21)
	B     place

loadNibbles:
	MOVBU (Teddy_probes+probeSet_offsets+4)(R15), R19
	MOVBU (Teddy_probes+probeSet_offsets+5)(R15), R20
	MOVD  Teddy_columns(R15), R15
	MOVD  $column__size, R7
	VMOVI $0x0F, V30.B16
	LOAD_NIBBLES(R8, V16, V17)
	LOAD_NIBBLES(R9, V18, V19)
	LOAD_NIBBLES(R10, V20, V21)
	LOAD_NIBBLES(R11, V22, V23)
	LOAD_NIBBLES(R19, V24, V25)
	LOAD_NIBBLES(R20, V26, V27)

	// With fewer than 64 positions left, a whole block is read all the same: the one
	// that ends where the positions end.
place:
	SUB  $64, R2, R7
	SUBS R7, R1, R6
	BLS  choose
	CMP  R2, R1
	BHS  done
	MOVD R7, R1
	MOVD R6, R14
	LSL  R6, R13

choose:
	CMP $const_masked, R12
	BEQ masked
	BHI nibbles
	BLOCKS(exact, EXACT, exactTested)
	BLOCKS(masked, MASKED, maskedTested)
	BLOCKS(nibbles, BUCKETS, nibblesTested)

passed:
	VCMTST V0.B16, V0.B16, V0.B16
	VCMTST V1.B16, V1.B16, V1.B16
	VCMTST V2.B16, V2.B16, V2.B16
	VCMTST V3.B16, V3.B16, V3.B16
	MASK(V0, V1, V2, V3, R6)
	SUB    R0, R1, R7
	ADD    $64, R1
	ANDS   R13, R6
	BEQ    place
	ADD    R14, R7
	LSR    R14, R6
	STP.P  (R7, R6), Candidates__size(R3)
	CMP    R4, R3
	BNE    place

done:
	CMP  R2, R1
	CSEL HI, R2, R1, R1
	SUB  R0, R1
	MOVD R1, next+56(FP)
	MOVD out+32(FP), R6
	SUB  R6, R3
	LSR  $4, R3
	MOVD R3, found+48(FP)
	RET
