//go:build !purego

#include "textflag.h"
#include "neon_arm64.h"

// func findThreeBytes(s string, n int, needle string, a, b, c int) int
TEXT ·findThreeBytes(SB), NOSPLIT, $0-72
	MOVD  n+16(FP), R2
	CMP   $16, R2
	BLT   portable
	MOVBU ·vector(SB), R4
	CBZ   R4, portable
	MOVD  s_base+0(FP), R0
	MOVD  needle_base+24(FP), R3
	MOVD  a+40(FP), R8
	MOVD  b+48(FP), R9
	MOVD  c+56(FP), R10
	MOVBU (R3)(R8), R4
	VDUP  R4, V16.B16
	MOVBU (R3)(R9), R4
	VDUP  R4, V17.B16
	MOVBU (R3)(R10), R4
	VDUP  R4, V18.B16
	ADD   R0, R8
	ADD   R0, R9
	ADD   R0, R10
	SUB   $16, R2 // the last place for 16 positions
	MOVD  $0, R1

loop:
	ADD   R1, R8, R4
	ADD   R1, R9, R5
	ADD   R1, R10, R6
	VLD1  (R4), [V0.B16]
	VLD1  (R5), [V1.B16]
	VLD1  (R6), [V2.B16]
	VCMEQ V16.B16, V0.B16, V0.B16
	VCMEQ V17.B16, V1.B16, V1.B16
	VCMEQ V18.B16, V2.B16, V2.B16
	VAND  V1.B16, V0.B16, V0.B16
	VAND  V2.B16, V0.B16, V0.B16
	SHRN4_H8(0, 0) // four bits for each lane
	FMOVD F0, R4
	CBNZ  R4, found
	CMP   R2, R1
	BEQ   none
	ADD   $16, R1
	CMP   R2, R1
	CSEL  GT, R2, R1, R1 // the last vector overlaps the one before
	B     loop

found:
	RBIT R4, R4
	CLZ  R4, R4
	ADD  R4>>2, R1
	MOVD R1, ret+64(FP)
	RET

none:
	MOVD $-1, R1
	MOVD R1, ret+64(FP)
	RET

portable:
	B ·findThreeBytesPortable(SB)
