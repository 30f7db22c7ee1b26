//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// This is the AVX2 form of the Teddy kernel. SI is the current block, DI the end of the
// positions, and R8 to R11, R14 and R15 the probes' offsets, as far as there are probes. R12 is
// the next entry of out, and R13 the end of out. DX is the number of probes.
//
// It has three parts: for probes that compare a byte, for one or two probes by nibbles, and for
// more of those, which take two passes.

// These test 32 positions against one probe, leaving the lanes of OUT zero
// where they fail.
#define EXACT(AT, WANT, IGNORE, OUT) \
	VPCMPEQB AT, WANT, OUT

#define MASKED(AT, WANT, IGNORE, OUT) \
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

// LOW_NIBBLES gives more false positives than BUCKETS does, in less than half the instructions.
#define LOW_NIBBLES(AT, LOW, HIGH, OUT) \
	VPAND   AT, Y5, OUT \
	VPSHUFB OUT, LOW, OUT

// LOW_ASCII does the same for a column that passes only ASCII. The shuffle ignores the other
// bits of an index, and gives zero for a byte outside ASCII.
#define LOW_ASCII(AT, LOW, HIGH, OUT) \
	VPSHUFB AT, LOW, OUT

// ONE to THREE test the 64 positions at AT against so many probes, into LO and HI.
#define NARROW(TEST, AT, OFFSET, A, B, LO, HI) \
	TEST(AT(SI)(OFFSET*1), A, B, Y2)      \
	TEST((AT+32)(SI)(OFFSET*1), A, B, Y3) \
	VPAND Y2, LO, LO                      \
	VPAND Y3, HI, HI

#define ONE(TEST, AT, LO, HI) \
	TEST(AT(SI)(R8*1), Y8, Y9, LO) \
	TEST((AT+32)(SI)(R8*1), Y8, Y9, HI)

#define TWO(TEST, AT, LO, HI) \
	ONE(TEST, AT, LO, HI) \
	NARROW(TEST, AT, R9, Y10, Y11, LO, HI)

#define THREE(TEST, AT, LO, HI) \
	TWO(TEST, AT, LO, HI) \
	NARROW(TEST, AT, R10, Y12, Y13, LO, HI)

// These loops skip blocks without candidates while SI is at most BX; SKIP takes two blocks at a
// time. They prefetch, since they read faster than the hardware prefetcher runs ahead.
#define SKIP(LOOP, PROBES, TEST) \
	PCALIGN $32              \
LOOP:                        \
	PREFETCHT0 768(SI)(R8*1) \
	PREFETCHT0 832(SI)(R8*1) \
	PROBES(TEST, 0, Y0, Y1)  \
	PROBES(TEST, 64, Y4, Y5) \
	VPOR       Y0, Y1, Y0    \
	VPOR       Y4, Y5, Y4    \
	VPOR       Y0, Y4, Y0    \
	VPMOVMSKB  Y0, AX        \
	TESTL      AX, AX        \
	JNZ        simple        \
	SUBQ       $-128, SI     \
	CMPQ       SI, BX        \
	JLS        LOOP          \
	JMP        simple

#define SKIP_NIBBLES(LOOP, PROBES) \
	PCALIGN $32                \
LOOP:                          \
	PREFETCHT0 768(SI)         \
	PROBES(BUCKETS, 0, Y0, Y1) \
	VPOR       Y0, Y1, Y2      \
	VPTEST     Y2, Y2          \
	JNZ        tested          \
	ADDQ       $64, SI         \
	CMPQ       SI, BX          \
	JLS        LOOP            \
	JMP        nibbles

// FIRST_PASS lists in out the blocks that pass by their low nibbles, while SI is at most BX. An
// entry has the block's address, and the lanes that count, which are in CX. No branch could
// predict which blocks pass, so each is written, and one that fails is overwritten by the next.
#define FIRST_PASS(LOOP, TEST, TESTED) \
	PCALIGN $32                           \
LOOP:                                     \
	PREFETCHT0 768(SI)                    \
	ONE(TEST, 0, Y0, Y1)                  \
	NARROW(TEST, 0, R9, Y9, Y9, Y0, Y1)   \
	NARROW(TEST, 0, R10, Y10, Y9, Y0, Y1) \
	CMPL       DX, $3                     \
	JEQ        TESTED                     \
	NARROW(TEST, 0, R11, Y11, Y9, Y0, Y1) \
	CMPL       DX, $4                     \
	JEQ        TESTED                     \
	NARROW(TEST, 0, R14, Y12, Y9, Y0, Y1) \
	CMPL       DX, $5                     \
	JEQ        TESTED                     \
	NARROW(TEST, 0, R15, Y13, Y9, Y0, Y1) \
TESTED:                                   \
	MOVQ       SI, Candidates_At(R12)     \
	MOVQ       CX, Candidates_Mask(R12)   \
	LEAQ       Candidates__size(R12), AX  \
	VPOR       Y0, Y1, Y0                 \
	VPTEST     Y0, Y0                     \
	CMOVQNE    AX, R12                    \
	ADDQ       $64, SI                    \
	CMPQ       R12, R13                   \
	JEQ        secondPass                 \
	CMPQ       SI, BX                     \
	JLS        LOOP                       \
	JMP        placeFirst

// PLACE readies a block at SI, or leaves if there is none. Of the mask, LANES has
// the lanes that count, and CX how many to drop from the front.
//
// With fewer than 64 positions left, a whole block is read all the same, and
// never from a page that holds none of the text: it ends where the positions
// end, unless they lie at the very start of a page.
#define PLACE(BLOCK, OVERHANG, LANES, NONE) \
	LEAQ  64(SI), AX     \
	SUBQ  DI, AX         \
	JLS   BLOCK          \
	CMPQ  SI, DI         \
	JCC   NONE           \
	MOVQ  AX, CX         \
	TESTL $(4096-64), SI \
	JZ    OVERHANG       \
	SUBQ  CX, SI         \
	SHLQ  CX, LANES      \
	JMP   BLOCK          \
OVERHANG:                \
	SHRQ  CX, LANES      \
	XORL  CX, CX         \
BLOCK:

#define MOVEMASK \
	VPMOVMSKB Y0, AX  \
	VPMOVMSKB Y1, BX  \
	SHLQ      $32, BX \
	ORQ       BX, AX

// RECORD writes the mask in AX to the next entry of out, and moves on to the next block.
#define RECORD \
	SHRQ CX, AX             \
	LEAQ (SI)(CX*1), BX     \
	SUBQ s+8(FP), BX        \
	MOVQ BX, Candidates_At(R12)   \
	MOVQ AX, Candidates_Mask(R12) \
	ADDQ $64, SI

#define LOAD_BYTES(K, WANT, IGNORE) \
	VPBROADCASTB (Teddy_probes+probeSet_want+K)(AX), WANT \
	VPBROADCASTB (Teddy_probes+probeSet_ignore+K)(AX), IGNORE

#define LOAD_NIBBLES(OFFSET, LOW, HIGH) \
	IMUL3Q         $column__size, OFFSET, BX \
	VBROADCASTI128 column_low(AX)(BX*1), LOW \
	VBROADCASTI128 column_high(AX)(BX*1), HIGH

#define LOAD_LOW(K, OFFSET, LOW) \
	MOVBLZX        (Teddy_probes+probeSet_offsets+K)(AX), OFFSET \
	IMUL3Q         $column__size, OFFSET, BX                   \
	VBROADCASTI128 column_low(CX)(BX*1), LOW

DATA nibble<>+0(SB)/4, $0x0f0f0f0f
GLOBL nibble<>(SB), RODATA|NOPTR, $4

// func teddyVector(v *Teddy, s *byte, from, stop int, out *Candidates, capacity int) (found, next int)
TEXT ·teddyVector(SB), NOSPLIT, $0-64
	MOVQ    v+0(FP), AX
	MOVQ    s+8(FP), SI
	MOVQ    stop+24(FP), DI
	ADDQ    SI, DI
	ADDQ    from+16(FP), SI
	MOVQ    out+32(FP), R12
	MOVQ    capacity+40(FP), R13
	SHLQ    $4, R13
	ADDQ    R12, R13
	MOVBLZX (Teddy_probes+probeSet_count)(AX), DX
	MOVBLZX (Teddy_probes+probeSet_offsets+0)(AX), R8
	MOVBLZX (Teddy_probes+probeSet_offsets+1)(AX), R9
	MOVBLZX (Teddy_probes+probeSet_offsets+2)(AX), R10
	MOVBLZX (Teddy_probes+probeSet_method)(AX), R11
	XORL    CX, CX
	MOVQ    $-1, R14
	CMPL    R11, $const_byNibbles
	JEQ     loadNibbles
	LOAD_BYTES(0, Y8, Y9)
	LOAD_BYTES(1, Y10, Y11)
	LOAD_BYTES(2, Y12, Y13)

	// Simple probes seldom pass, so this branches on whether any did.
simple:
	PLACE(simpleBlock, simpleOverhang, R14, done)
	THREE(MASKED, 0, Y0, Y1)
	MOVEMASK
	ANDQ R14, AX
	JZ   empty
	RECORD
	ADDQ $Candidates__size, R12
	CMPQ R12, R13
	JNE  simple
	JMP  done

empty:
	ADDQ $64, SI
	CMPQ SI, DI
	JCC  done
	LEAQ -192(DI), BX
	CMPQ SI, BX
	JHI  simple

	// Step back among the empty positions, until the first probe reads whole cache lines.
	LEAL (SI)(R8*1), AX
	ANDL $63, AX
	SUBQ AX, SI
	CMPL R11, $const_masked
	JEQ  skipMasked
	CMPL DX, $2
	JLE  exact2
	JMP  exact3
	SKIP(exact2, TWO, EXACT)
	SKIP(exact3, THREE, EXACT)

skipMasked:
	CMPL DX, $2
	JLE  masked2
	JMP  masked3
	SKIP(masked2, TWO, MASKED)
	SKIP(masked3, THREE, MASKED)

loadNibbles:
	VPBROADCASTD nibble<>(SB), Y5
	VPXOR        Y6, Y6, Y6
	CMPL         DX, $2
	JHI          twoPasses
	MOVQ         Teddy_columns(AX), AX
	XORL         R15, R15
	LOAD_NIBBLES(R8, Y8, Y9)
	LOAD_NIBBLES(R9, Y10, Y11)

	// No branch could predict which of these blocks are empty. So each is
	// written, and an empty one is overwritten by the next. R15 counts those in a row.
nibbles:
	PLACE(nibblesBlock, nibblesOverhang, R14, done)
	PREFETCHT0 768(SI)
	ONE(BUCKETS, 0, Y0, Y1)
	CMPL       DX, $1
	JEQ        tested
	NARROW(BUCKETS, 0, R9, Y10, Y11, Y0, Y1)

tested:
	VPCMPEQB Y6, Y0, Y0
	VPCMPEQB Y6, Y1, Y1
	MOVEMASK
	NOTQ     AX
	ANDQ     R14, AX
	RECORD
	LEAQ     Candidates__size(R12), BX
	INCL     R15
	TESTQ    AX, AX
	CMOVQNE  BX, R12
	CMOVLNE  CX, R15             // which is 0, but in the last block
	CMPQ     R12, R13
	JEQ      done
	CMPL     R15, $6
	JLT      nibbles

	LEAQ -64(DI), BX
	CMPQ SI, BX
	JHI  nibbles
	CMPL DX, $2
	JLT  nibbles1
	JMP  nibbles2
	SKIP_NIBBLES(nibbles1, ONE)
	SKIP_NIBBLES(nibbles2, TWO)

	// On a single block, a few probes by both nibbles cost less than a mispredicted branch
	// between the passes. So that block is listed untested.
twoPasses:
	LEAQ 64(SI), BX
	CMPQ BX, DI
	JCS  firstPass
	CMPL DX, $4
	JHI  firstPass
	PLACE(onlyBlock, onlyOverhang, R14, done)
	MOVQ SI, Candidates_At(R12)
	MOVQ R14, Candidates_Mask(R12)
	ADDQ $Candidates__size, R12
	ADDQ $64, SI
	JMP  secondPass

	// Here AX is v, and out is empty.
firstPass:
	MOVQ Teddy_columns(AX), CX
	LOAD_LOW(0, R8, Y8)
	LOAD_LOW(1, R9, Y9)
	LOAD_LOW(2, R10, Y10)
	LOAD_LOW(3, R11, Y11)
	LOAD_LOW(4, R14, Y12)
	LOAD_LOW(5, R15, Y13)

placeFirst:
	MOVQ $-1, BX
	PLACE(firstBlock, firstOverhang, BX, secondPass)
	MOVQ BX, CX
	LEAQ -64(DI), BX
	MOVQ v+0(FP), AX
	CMPB (Teddy_probes+probeSet_ascii)(AX), $0
	JNE  firstASCII
	JMP  firstAny
	FIRST_PASS(firstASCII, LOW_ASCII, testedASCII)
	FIRST_PASS(firstAny, LOW_NIBBLES, testedAny)

	// The second pass tests the listed blocks by both nibbles, and overwrites the list with those
	// that have candidates. R14 is the next entry of the list, and R15 its end. R8 is v, and R10
	// is where the first pass has stopped.
secondPass:
	MOVQ R12, R15
	MOVQ out+32(FP), R12
	MOVQ R12, R14
	MOVQ v+0(FP), R8
	MOVQ SI, R10
	CMPQ R14, R15
	JEQ  listDone

listed:
	MOVQ     Candidates_At(R14), SI
	MOVQ     Teddy_columns(R8), AX
	VPCMPEQB Y0, Y0, Y0
	VPCMPEQB Y1, Y1, Y1
	XORL     CX, CX

probe:
	MOVBLZX (Teddy_probes+probeSet_offsets)(R8)(CX*1), R9
	LOAD_NIBBLES(R9, Y8, Y9)
	NARROW(BUCKETS, 0, R9, Y8, Y9, Y0, Y1)
	INCL    CX
	CMPL    CX, DX
	JNE     probe

	VPCMPEQB Y6, Y0, Y0
	VPCMPEQB Y6, Y1, Y1
	MOVEMASK
	NOTQ     AX
	ANDQ     Candidates_Mask(R14), AX
	BSFQ     Candidates_Mask(R14), CX
	RECORD
	LEAQ     Candidates__size(R12), BX
	TESTQ    AX, AX
	CMOVQNE  BX, R12
	ADDQ     $Candidates__size, R14
	CMPQ     R14, R15
	JNE      listed

listDone:
	MOVQ R10, SI
	CMPQ R12, R13
	JEQ  done
	MOVQ $0, Candidates_Mask(R12) // what is left of the list has no candidates
	CMPQ SI, DI
	JCC  done
	MOVQ R8, AX
	CMPQ R12, out+32(FP)
	JEQ  firstPass

done:
	CMPQ    SI, DI
	CMOVQHI DI, SI
	SUBQ    s+8(FP), SI
	MOVQ    SI, next+56(FP)
	SUBQ    out+32(FP), R12
	SHRQ    $4, R12
	MOVQ    R12, found+48(FP)
	VZEROUPPER
	RET
