//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "neon_arm64.h"

// MARKS looks up the two hashes in a half of V0, for the positions AT and AT+4.
#define MARKS(HALF, AT) \
	VMOV  V0.D[HALF], R7    \
	LSR   $32, R7, R8       \
	MOVBU (R4)(R7.UXTW), R7 \
	MOVBU (R4)(R8), R8      \
	ORR   R7<<(AT), R6      \
	ORR   R8<<(AT+4), R6

// FOUR adds to R6 the marks of four strides, at every fourth position from AT.
#define FOUR(AT, STRIDE) \
	FMOVQ (AT+STRIDE-1)(R1), F0   \
	FMOVQ (AT+STRIDE+3)(R1), F1   \
	VAND  V16.B16, V0.B16, V0.B16 \
	VAND  V17.B16, V1.B16, V1.B16 \
	MUL_S4(18, 0, 0)              \
	MLA_S4(19, 1, 0)              \
	USHL_S4(20, 0, 0)             \
	MARKS(0, AT)                  \
	MARKS(1, (AT+8))

#define PHASE(AT, STRIDE) \
	FOUR(AT, STRIDE) \
	FOUR((AT+16), STRIDE)

// func qgramsVector(v *QGrams, s *byte, size, n int, blocks *Candidates) (done int)
TEXT ·qgramsVector(SB), NOSPLIT, $0-48
	MOVD  v+0(FP), R0
	MOVD  s+8(FP), R1
	MOVD  n+24(FP), R2 // the positions left
	MOVD  blocks+32(FP), R3
	MOVD  QGrams_marks(R0), R4
	MOVD  QGrams_stride(R0), R5
	MOVD  QGrams_mask(R0), R6
	VDUP  R6, V16.S4
	LSR   $32, R6
	VDUP  R6, V17.S4
	MOVD  $const_hashLow, R6
	VDUP  R6, V18.S4
	MOVD  $const_hashHigh, R6
	VDUP  R6, V19.S4
	MOVWU QGrams_shift(R0), R6
	NEG   R6, R6
	VDUP  R6, V20.S4

	// It goes half a block at a time, which reads 39 bytes. R9 is the last half
	// that ends by the text's last granule.
	MOVD size+16(FP), R9
	ADD  R1, R9
	SUB  $1, R9
	ORR  $15, R9
	SUB  $38, R9
	MOVD $0, R10 // where the half lies in its mask

half:
	CMP  R9, R1
	BHI  done
	MOVD $0, R6
	CMP  $2, R5
	BEQ  stride2
	BHI  stride4
	PHASE(0, 1)
	PHASE(1, 1)
	PHASE(2, 1)
	PHASE(3, 1)
	B    marked

stride2:
	PHASE(0, 2)
	PHASE(2, 2)
	B marked

stride4:
	PHASE(0, 4)

marked:
	ADD  $32, R1
	SUBS $32, R2
	BGE  store
	NEG  R2, R7
	LSLW R7, R6
	LSRW R7, R6

store:
	MOVD Candidates_Mask(R3), R7
	LSL  R10, R6
	ORR  R6, R7
	MOVD R7, Candidates_Mask(R3)
	ADD  R10>>1, R3 // the size of a Candidates after the second half, and else 0
	EOR  $32, R10
	BGT  half

done:
	MOVD s+8(FP), R6
	SUB  R6, R1
	MOVD R1, done+40(FP)
	RET
