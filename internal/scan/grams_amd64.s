//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// A load gives the grams at every fourth position, so it takes 4/stride of them,
// the phases, to cover 32 positions. The hashes go to the stack, and the marks
// are loaded one by one: the gather instruction is slow on many processors.

// HASH stores the hashes of a phase for both halves of a block.
#define HASH(PHASE, STRIDE) \
	HASH8(PHASE*STRIDE+STRIDE-1, 64*PHASE) \
	HASH8(PHASE*STRIDE+STRIDE-1+32, 64*PHASE+32)

#define HASH8(FROM, TO) \
	VPAND   (FROM)(SI), Y8, Y0   \
	VPAND   (FROM+4)(SI), Y9, Y1 \
	VPMULLD Y10, Y0, Y0          \
	VPMULLD Y11, Y1, Y1          \
	VPADDD  Y1, Y0, Y0           \
	VPSRLVD Y12, Y0, Y0          \
	VMOVDQU Y0, (TO)(R11)

// MARK shifts the mark of a lane and a phase into HITS.
#define MARK(LANE, PHASE, SCALE, HITS) \
	MOVL    (4*LANE+64*PHASE)(R11), CX \
	MOVBLZX (R8)(CX*1), CX             \
	LEAL    (CX)(HITS*SCALE), HITS

#define LANE1(LANE, HITS) \
	MARK(LANE, 3, 2, HITS) \
	MARK(LANE, 2, 2, HITS) \
	MARK(LANE, 1, 2, HITS) \
	MARK(LANE, 0, 2, HITS)

#define LANE2(LANE, HITS) \
	MARK(LANE, 1, 4, HITS) \
	MARK(LANE, 0, 4, HITS)

#define LANE4(LANE, HITS) \
	ADDL HITS, HITS \
	MARK(LANE, 0, 8, HITS)

// LANES leaves the halves of the mask in AX and BX.
#define LANES(LANE) \
	LANE(7, AX); LANE(15, BX) \
	LANE(6, AX); LANE(14, BX) \
	LANE(5, AX); LANE(13, BX) \
	LANE(4, AX); LANE(12, BX) \
	LANE(3, AX); LANE(11, BX) \
	LANE(2, AX); LANE(10, BX) \
	LANE(1, AX); LANE(9, BX)  \
	LANE(0, AX); LANE(8, BX)

DATA multipliers<>+0(SB)/4, $const_hashLow
DATA multipliers<>+4(SB)/4, $const_hashHigh
GLOBL multipliers<>(SB), RODATA|NOPTR, $8

// func gramsVector(v *Grams, s *byte, size, n int, blocks *Hits) (done int)
TEXT ·gramsVector(SB), NOSPLIT, $288-48
	MOVQ         v+0(FP), AX
	MOVQ         s+8(FP), SI
	MOVQ         n+24(FP), DX              // the positions left
	MOVQ         blocks+32(FP), DI
	MOVQ         Grams_marks(AX), R8
	MOVQ         Grams_stride(AX), R9
	VPBROADCASTD Grams_mask(AX), Y8
	VPBROADCASTD (Grams_mask+4)(AX), Y9
	VPBROADCASTD multipliers<>+0(SB), Y10
	VPBROADCASTD multipliers<>+4(SB), Y11
	VPBROADCASTD Grams_shift(AX), Y12
	LEAQ         31(SP), R11
	ANDQ         $~31, R11

	// A block reads 71 bytes. R10 is the last that fits in the text's last page.
	MOVQ size+16(FP), R10
	LEAQ -1(SI)(R10*1), R10
	ORQ  $4095, R10
	SUBQ $70, R10

block:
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
	SHLQ $32, BX
	ORQ  BX, AX
	ADDQ $64, SI
	SUBQ $64, DX
	JLE  last
	ORQ  AX, Hits_Mask(DI)
	ADDQ $Hits__size, DI
	JMP  block

last:
	MOVQ DX, CX
	NEGQ CX
	SHLQ CX, AX
	SHRQ CX, AX
	ORQ  AX, Hits_Mask(DI)

done:
	SUBQ s+8(FP), SI
	MOVQ SI, done+40(FP)
	VZEROUPPER
	RET
