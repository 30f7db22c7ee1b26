//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// One load gives the q-grams at every fourth position, so it takes 4/stride loads, called
// phases, to cover 32 positions. The hashes go to the stack, and the marks are loaded one by
// one, since the gather instruction is slow on many processors.

// HASH stores the hashes of a phase for 32 positions.
#define HASH(PHASE, STRIDE) \
	VPAND   (PHASE*STRIDE+STRIDE-1)(SI), Y8, Y0 \
	VPAND   (PHASE*STRIDE+STRIDE+3)(SI), Y9, Y1 \
	VPMULLD Y10, Y0, Y0                         \
	VPMULLD Y11, Y1, Y1                         \
	VPADDD  Y1, Y0, Y0                          \
	VPSRLVD Y12, Y0, Y0                         \
	VMOVDQU Y0, (32*PHASE)(R11)

// MARK shifts the mark of a lane and a phase into MASK.
#define MARK(LANE, PHASE, SCALE, MASK) \
	MOVL    (4*LANE+32*PHASE)(R11), CX \
	MOVBLZX (R8)(CX*1), CX             \
	LEAL    (CX)(MASK*SCALE), MASK

#define LANE1(LANE, MASK) \
	MARK(LANE, 3, 2, MASK) \
	MARK(LANE, 2, 2, MASK) \
	MARK(LANE, 1, 2, MASK) \
	MARK(LANE, 0, 2, MASK)

#define LANE2(LANE, MASK) \
	MARK(LANE, 1, 4, MASK) \
	MARK(LANE, 0, 4, MASK)

#define LANE4(LANE, MASK) \
	ADDL MASK, MASK \
	MARK(LANE, 0, 8, MASK)

// LANES leaves the halves of a mask in AX and BX.
#define LANES(LANE) \
	LANE(3, AX); LANE(7, BX) \
	LANE(2, AX); LANE(6, BX) \
	LANE(1, AX); LANE(5, BX) \
	LANE(0, AX); LANE(4, BX)

DATA multipliers<>+0(SB)/4, $const_hashLow
DATA multipliers<>+4(SB)/4, $const_hashHigh
GLOBL multipliers<>(SB), RODATA|NOPTR, $8

// func qgramsVector(v *QGrams, s *byte, size, n int, blocks *Candidates) (done int)
TEXT ·qgramsVector(SB), NOSPLIT, $160-48
	MOVQ         v+0(FP), AX
	MOVQ         s+8(FP), SI
	MOVQ         n+24(FP), DX              // the positions left
	MOVQ         blocks+32(FP), DI
	MOVQ         QGrams_marks(AX), R8
	MOVQ         QGrams_stride(AX), R9
	VPBROADCASTD QGrams_mask(AX), Y8
	VPBROADCASTD (QGrams_mask+4)(AX), Y9
	VPBROADCASTD multipliers<>+0(SB), Y10
	VPBROADCASTD multipliers<>+4(SB), Y11
	VPBROADCASTD QGrams_shift(AX), Y12
	LEAQ         31(SP), R11
	ANDQ         $~31, R11

	// It goes half a block at a time, which reads 39 bytes. R10 is the last half
	// that fits in the text's last page.
	MOVQ size+16(FP), R10
	LEAQ -1(SI)(R10*1), R10
	ORQ  $4095, R10
	SUBQ $38, R10
	XORL R12, R12 // where the half lies in its mask

half:
	CMPQ SI, R10
	JHI  done
	XORL AX, AX
	XORL BX, BX
	CMPQ R9, $2
	JEQ  stride2
	JHI  stride4
	HASH(0, 1)
	HASH(1, 1)
	HASH(2, 1)
	HASH(3, 1)
	LANES(LANE1)
	JMP  marked

stride2:
	HASH(0, 2)
	HASH(1, 2)
	LANES(LANE2)
	JMP marked

stride4:
	HASH(0, 4)
	LANES(LANE4)

marked:
	SHLL $16, BX
	ORL  BX, AX
	ADDQ $32, SI
	SUBQ $32, DX
	JLE  last
	MOVL R12, CX
	SHLQ CX, AX
	ORQ  AX, Candidates_Mask(DI)
	SHRL $1, CX            // the size of a Candidates after the second half, and else 0
	ADDQ CX, DI
	XORL $32, R12
	JMP  half

last:
	MOVL DX, CX
	NEGL CX
	SHLL CX, AX
	SHRL CX, AX
	MOVL R12, CX
	SHLQ CX, AX
	ORQ  AX, Candidates_Mask(DI)

done:
	SUBQ s+8(FP), SI
	MOVQ SI, done+40(FP)
	VZEROUPPER
	RET
