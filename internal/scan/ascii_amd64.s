//go:build !purego

#include "go_asm.h"
#include "textflag.h"

#define SPLAT(R, X, Y) \
	VMOVD        R, X \
	VPBROADCASTB X, Y

// LETTERS keeps the bits of Y10 in the lanes of IN that hold a letter. Adding
// Y8 moves the alphabet to the 26 lowest signed values, which lie below Y9.
#define LETTERS(IN, OUT) \
	VPADDB   Y8, IN, OUT  \
	VPCMPGTB OUT, Y9, OUT \
	VPAND    Y10, OUT, OUT

// func mismatchVector(a, b *byte, n int, caseBit byte) int
TEXT ·mismatchVector(SB), NOSPLIT, $0-40
	MOVQ    a+0(FP), SI
	MOVQ    b+8(FP), DI
	MOVQ    n+16(FP), DX
	SUBQ    $32, DX              // where the last vector starts
	MOVL    $(0x80-0x61), AX
	SPLAT(AX, X8, Y8)
	MOVL    $(0x80+26), AX
	SPLAT(AX, X9, Y9)
	MOVBLZX caseBit+24(FP), AX
	SPLAT(AX, X10, Y10)
	XORL    BX, BX

	PCALIGN $32
loop:
	VMOVDQU   (SI)(BX*1), Y0
	VPOR      Y10, Y0, Y1
	LETTERS(Y1, Y1)
	VPOR      Y1, Y0, Y0
	VPOR      (DI)(BX*1), Y1, Y1
	VPCMPEQB  Y0, Y1, Y0
	VPMOVMSKB Y0, AX
	INCL      AX
	JNZ       differ
	ADDQ      $32, BX
	CMPQ      BX, DX
	JLE       loop
	LEAQ      32(DX), AX
	CMPQ      BX, AX
	JEQ       done
	MOVQ      DX, BX             // the last vector overlaps the one before
	JMP       loop

differ:
	BSFL AX, AX
	ADDQ AX, BX

done:
	MOVQ BX, ret+32(FP)
	VZEROUPPER
	RET

#define BYTES(NAME, WORD) \
	DATA NAME<>+0(SB)/8, $WORD  \
	DATA NAME<>+8(SB)/8, $WORD  \
	DATA NAME<>+16(SB)/8, $WORD \
	DATA NAME<>+24(SB)/8, $WORD \
	GLOBL NAME<>(SB), RODATA|NOPTR, $32

BYTES(one, 0x0101010101010101)
BYTES(three, 0x0303030303030303)
BYTES(nibble, 0x0f0f0f0f0f0f0f0f)
BYTES(rowBits, 0x8040201008040201)
BYTES(firstLead, 0xc0c0c0c0c0c0c0c0)

// Adding toCaseless moves the caseless lead bytes to the lowest signed values, up to caseless.
BYTES(toCaseless, ((0x180-const_FirstCaseless)*0x0101010101010101))
BYTES(caseless, ((0x80+const_LastCaseless-const_FirstCaseless)*0x0101010101010101))

// FLIP converts the 32 bytes in IN, as ASCII and by the alphabet, and leaves a
// mask of the other cased lead bytes in LEADS. Y7 has what the vector before
// adds to the second bytes, in the lanes of their leads.
#define FLIP(OFFSET, IN, LEADS) \
	VMOVDQU    (OFFSET+1)(SI)(BX*1), Y2 \ // the next bytes
	VPAND      one<>(SB), IN, Y3        \
	VPXOR      Y3, IN, Y4               \
	VPCMPEQB   Y14, Y4, Y4              \ // a lead of the alphabet
	VPSLLW     $2, Y3, Y3               \
	VPSRLW     $4, Y2, Y5               \
	VPAND      three<>(SB), Y5, Y5      \
	VPOR       Y5, Y3, Y3               \ // the row
	VMOVDQU    firstLead<>(SB), Y5      \
	VPCMPGTB   Y2, Y5, Y5               \ // the next byte is a second one
	VPAND      Y5, Y4, Y4               \
	VPAND      nibble<>(SB), Y2, Y2     \
	VPSHUFB    Y2, Y13, Y2              \
	VMOVDQU    rowBits<>(SB), Y5        \
	VPSHUFB    Y3, Y5, Y5               \
	VPAND      Y5, Y2, Y2               \
	VPCMPEQB   Y5, Y2, Y2               \
	VPAND      Y2, Y4, Y4               \ // a regular character starts here
	VPSHUFB    Y3, Y11, Y2              \
	VPSHUFB    Y3, Y12, Y3              \
	VPAND      Y4, Y2, Y2               \
	VPAND      Y4, Y3, Y3               \
	VPERM2I128 $0x21, Y3, Y7, Y5        \
	VPALIGNR   $15, Y5, Y3, Y5          \
	VMOVDQA    Y3, Y7                   \
	VPADDB     Y5, Y2, Y2               \
	LETTERS(IN, Y3)                     \
	VPXOR      IN, Y3, Y3               \
	VPADDB     Y2, Y3, Y3               \
	VMOVDQU    Y3, OFFSET(DI)(BX*1)     \
	VPADDB     IN, IN, Y2               \
	VPAND      IN, Y2, Y2               \
	VPADDB     toCaseless<>(SB), IN, Y3 \
	VPCMPGTB   caseless<>(SB), Y3, Y3   \
	VPAND      Y3, Y2, Y2               \
	VPANDN     Y2, Y4, Y2               \
	VPMOVMSKB  Y2, LEADS

// func flipCaseVector(dst, s *byte, n int, a byte, alphabet *Alphabet) (at int, leads uint64)
TEXT ·flipCaseVector(SB), NOSPLIT, $0-56
	MOVQ           dst+0(FP), DI
	MOVQ           s+8(FP), SI
	MOVQ           n+16(FP), DX
	MOVBLZX        a+24(FP), CX
	MOVL           $0x80, AX
	SUBL           CX, AX
	SPLAT(AX, X8, Y8)
	MOVL           $(0x80+26), AX
	SPLAT(AX, X9, Y9)
	MOVL           $0x20, AX
	SPLAT(AX, X10, Y10)
	MOVQ           alphabet+32(FP), AX
	VBROADCASTI128 Alphabet_toLead(AX), Y11
	VBROADCASTI128 Alphabet_toSecond(AX), Y12
	VBROADCASTI128 Alphabet_regular(AX), Y13
	VPBROADCASTB   Alphabet_lead(AX), Y14
	VPXOR          Y7, Y7, Y7
	XORL           BX, BX

	PCALIGN $32
loop:
	PREFETCHT0 768(SI)(BX*1)
	PREFETCHT0 768(DI)(BX*1)
	VMOVDQU    (SI)(BX*1), Y0
	VMOVDQU    32(SI)(BX*1), Y1
	VPOR       Y0, Y1, Y2
	VPMOVMSKB  Y2, AX
	TESTL      AX, AX
	JNZ        wide
	LETTERS(Y0, Y2)
	LETTERS(Y1, Y3)
	VPXOR      Y0, Y2, Y2
	VPXOR      Y1, Y3, Y3
	VMOVDQU    Y2, (DI)(BX*1)
	VMOVDQU    Y3, 32(DI)(BX*1)

next:
	ADDQ $64, BX
	CMPQ BX, DX
	JLT  loop

done:
	MOVQ BX, at+40(FP)
	MOVQ AX, leads+48(FP)
	VZEROUPPER
	RET

wide:
	FLIP(0, Y0, AX)
	FLIP(32, Y1, CX)
	SHLQ $32, CX
	ORQ  CX, AX
	JZ   next
	JMP  done
