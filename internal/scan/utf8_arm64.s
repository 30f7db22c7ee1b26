//go:build !purego

#include "textflag.h"
#include "neon_arm64.h"
#include "utf8_tables.h"

#define LOAD(NAME, V) \
	MOVD $NAME<>(SB), R9 \
	VLD1 (R9), [V.B16]

#define LOAD_TABLES \
	LOAD(leadHigh, V16)  \
	LOAD(leadLow, V17)   \
	LOAD(nextHigh, V18)  \
	LOAD(excessBytes, V19)  \
	VMOVI $0x0F, V20.B16 \
	VMOVI $1, V21.B16    \
	VMOVI $2, V22.B16

// EXCESS_BYTES takes the 16 bytes at AT(R0) in V. It leaves in V, for each position
// where a valid sequence starts, its length less one, and elsewhere zero.
#define EXCESS_BYTES(AT, V) \
	FMOVQ  (AT+1)(R0), F5            \
	FMOVQ  (AT+2)(R0), F6            \
	FMOVQ  (AT+3)(R0), F7            \
	VUSHR  $4, V.B16, V4.B16         \
	VAND   V20.B16, V.B16, V.B16     \
	VUSHR  $4, V5.B16, V5.B16        \
	VTBL   V.B16, [V17.B16], V.B16   \
	VTBL   V5.B16, [V18.B16], V5.B16 \
	VAND   V5.B16, V.B16, V.B16      \
	VTBL   V4.B16, [V16.B16], V5.B16 \
	VCMTST V5.B16, V.B16, V.B16      \ // the first two bytes are of some kind
	VTBL   V4.B16, [V19.B16], V4.B16 \ // continuation bytes needed
	VUSHR  $6, V6.B16, V6.B16        \
	VUSHR  $6, V7.B16, V7.B16        \
	VCMEQ  V22.B16, V6.B16, V6.B16   \ // the third byte is a continuation byte
	VCMEQ  V22.B16, V7.B16, V7.B16   \
	VAND   V6.B16, V7.B16, V7.B16    \ // the fourth is one too
	VSUB   V6.B16, V21.B16, V6.B16   \
	VSUB   V7.B16, V6.B16, V6.B16    \ // the continuation bytes that there are
	VUMIN  V4.B16, V6.B16, V6.B16    \
	VCMEQ  V4.B16, V6.B16, V6.B16    \ // they are enough
	VAND   V4.B16, V.B16, V.B16      \
	VAND   V6.B16, V.B16, V.B16

// SUM adds the lanes of V0 and V1 to TOTAL.
#define SUM(TOTAL) \
	VADD    V0.B16, V1.B16, V4.B16 \
	VUADDLV V4.B16, V4             \
	VADD    V4, TOTAL

// LOAD_WIDE puts 32 bytes in V0 and V1, and passes over them if they are ASCII.
#define LOAD_WIDE \
	VLD1 (R0), [V0.B16, V1.B16]  \
	VORR V0.B16, V1.B16, V4.B16  \
	ANY(R2)                      \
	TST  $0x8080808080808080, R2 \
	BEQ  next

// func excessBytesVector(s *byte, n int, units bool) int
TEXT ·excessBytesVector(SB), NOSPLIT, $0-32
	MOVD  s+0(FP), R0
	MOVD  n+8(FP), R1
	MOVBU units+16(FP), R3
	LOAD_TABLES
	VMOVI $0, V8.B16
	VMOVI $3, V9.B16 // the most continuation bytes that a sequence counts for
	CBZ   R3, loop
	LOAD(nextHighUnits, V18)
	VMOVI $2, V9.B16

loop:
	LOAD_WIDE
	EXCESS_BYTES(0, V0)
	EXCESS_BYTES(16, V1)
	VUMIN V9.B16, V0.B16, V0.B16
	VUMIN V9.B16, V1.B16, V1.B16
	SUM(V8)

next:
	ADD   $32, R0
	SUBS  $32, R1
	BNE   loop
	FMOVD F8, ret+24(FP)
	RET

// func unclaimedVector(s *byte, n int) int
TEXT ·unclaimedVector(SB), NOSPLIT, $0-24
	MOVD  s+0(FP), R0
	MOVD  n+8(FP), R1
	LOAD_TABLES
	VMOVI $0, V8.B16
	VMOVI $0, V9.B16

loop:
	LOAD_WIDE
	VUSHR   $7, V0.B16, V4.B16
	VUSRA   $7, V1.B16, V4.B16
	VUADDLV V4.B16, V4
	VADD    V4, V9
	EXCESS_BYTES(0, V0)
	EXCESS_BYTES(16, V1)
	VUMIN   V21.B16, V0.B16, V2.B16
	VUMIN   V21.B16, V1.B16, V3.B16
	VADD    V2.B16, V0.B16, V0.B16
	VADD    V3.B16, V1.B16, V1.B16
	SUM(V8)

next:
	ADD   $32, R0
	SUBS  $32, R1
	BNE   loop
	VSUB  V8, V9
	FMOVD F9, ret+16(FP)
	RET

// In a reversal, the bytes come from two loads, three bytes before and after.
// This table turns a distance into an index for the first.
TABLE(fromBefore, 0x0a09080706050403, 0x1211100f0e0d0c0b)

// DISTANCE adds to V1 the distances of the bytes that stand K after a lead.
#define DISTANCE(K, BY_EXCESS_BYTES) \
	VEXT $(16-K), V0.B16, V8.B16, V2.B16   \
	VTBL V2.B16, [BY_EXCESS_BYTES.B16], V2.B16 \
	VADD V2.B16, V1.B16, V1.B16

// func reverseVector(dstEnd, s *byte, n int)
TEXT ·reverseVector(SB), NOSPLIT, $0-24
	MOVD  dstEnd+0(FP), R2
	MOVD  s+8(FP), R0
	MOVD  n+16(FP), R1
	LOAD_TABLES
	LOAD(second, V23)
	LOAD(third, V24)
	LOAD(fourth, V25)
	LOAD(fromBefore, V26)
	VMOVI $6, V27.B16
	VMOVI $0, V8.B16 // EXCESS_BYTES of the vector before

loop:
	VLD1    (R0), [V0.B16]
	EXCESS_BYTES(0, V0)
	VADD    V26.B16, V0.B16, V1.B16
	DISTANCE(1, V23)
	DISTANCE(2, V24)
	DISTANCE(3, V25)
	VMOV    V0.B16, V8.B16
	FMOVQ   -3(R0), F2
	FMOVQ   3(R0), F3
	VTBL    V1.B16, [V2.B16], V0.B16
	VSUB    V27.B16, V1.B16, V1.B16
	VTBX    V1.B16, [V3.B16], V0.B16
	VREV64  V0.B16, V0.B16
	VEXT    $8, V0.B16, V0.B16, V0.B16
	FMOVQ.W F0, -16(R2)
	ADD     $16, R0
	SUBS    $16, R1
	BNE     loop
	RET
