//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Most edits are short, and of sizes that no branch predicts. So this moves 64 bytes and then
// 32, and the next edit overwrites the excess. It stops at an edit that is longer, or where the
// moves would leave the buffer.
//
// The bytes after a value may not be readable. So the aligned granules that hold it are loaded,
// up to three, and a table lookup moves it to the front.

DATA lanes<>+0(SB)/8, $0x0706050403020100
DATA lanes<>+8(SB)/8, $0x0f0e0d0c0b0a0908
DATA lanes<>+16(SB)/8, $0x1716151413121110
DATA lanes<>+24(SB)/8, $0x1f1e1d1c1b1a1918
GLOBL lanes<>(SB), RODATA|NOPTR, $32

// func spliceVector(dst *byte, capacity int, s *byte, from int, edits *Edit, n int, pairs *[2]string) (done, written int)
TEXT ·spliceVector(SB), NOSPLIT, $0-72
	MOVD dst+0(FP), R0
	MOVD capacity+8(FP), R1
	MOVD s+16(FP), R2
	MOVD from+24(FP), R3
	MOVD edits+32(FP), R4
	MOVD n+40(FP), R5
	MOVD pairs+48(FP), R6
	MOVD $0, R7 // edits done
	MOVD $0, R8 // bytes written
	MOVD $lanes<>(SB), R9
	VLD1 (R9), [V16.B16, V17.B16]
	SUBS $const_minCapacity, R1
	BLT  done

edit:
	ADD  R3, R2, R9               // the gap
	MOVD Edit_Start(R4), R10
	SUB  R3, R10                  // its size
	MOVW Edit_Pair(R4), R11
	ADD  R11<<5, R6, R11
	LDP  16(R11), (R11, R12)      // the text, and its size
	ORR  R12<<1, R10, R13
	CMP  $64, R13
	BHS  done
	CMP  $0, R12
	CSEL EQ, R9, R11, R11         // an empty text may have no address
	CINC EQ, R12, R13
	ADD  R11, R13
	SUB  $1, R13
	BIC  $15, R13                 // the last granule
	BIC  $15, R11, R14            // the first
	ADD  $16, R14, R15
	CMP  R13, R15
	CSEL HI, R13, R15, R15        // the second, or the last again
	VLD1 (R14), [V18.B16]
	VLD1 (R15), [V19.B16]
	VLD1 (R13), [V20.B16]
	AND  $15, R11
	VDUP R11, V5.B16
	VADD V16.B16, V5.B16, V4.B16
	VADD V17.B16, V5.B16, V5.B16
	VTBL V4.B16, [V18.B16, V19.B16, V20.B16], V4.B16
	VTBL V5.B16, [V18.B16, V19.B16, V20.B16], V5.B16
	VLD1 (R9), [V0.B16, V1.B16, V2.B16, V3.B16]
	ADD  R8, R0, R13
	VST1 [V0.B16, V1.B16, V2.B16, V3.B16], (R13)
	ADD  R10, R13
	VST1 [V4.B16, V5.B16], (R13)
	ADD  R10, R8
	ADD  R12, R8
	MOVD Edit_End(R4), R3
	ADD  $Edit__size, R4
	ADD  $1, R7
	CMP  R5, R7
	BEQ  done
	CMP  R1, R8
	BLE  edit

done:
	MOVD R7, done+56(FP)
	MOVD R8, written+64(FP)
	RET
