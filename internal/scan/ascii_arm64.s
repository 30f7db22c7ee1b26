//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "neon_arm64.h"

// LOAD_LETTERS makes V28 and V29 a table with the byte in R for each of 26 letters.
#define LOAD_LETTERS(R) \
	VDUP R, V28.B16                 \
	VEOR V29.B16, V29.B16, V29.B16 \
	VEXT $6, V29.B16, V28.B16, V29.B16

// LETTERS has that byte in the lanes of OUT where IN has a letter, and elsewhere
// zero. V27 has the first letter.
#define LETTERS(IN, OUT) \
	VSUB V27.B16, IN.B16, OUT.B16 \
	VTBL OUT.B16, [V28.B16, V29.B16], OUT.B16

// DIFFER leaves in A the bits in which it differs from B, but for the case of a letter.
#define DIFFER(A, B) \
	VORR V28.B16, A.B16, V5.B16 \
	LETTERS(V5, V5)             \
	VORR V5.B16, A.B16, A.B16   \
	VORR V5.B16, B.B16, B.B16   \
	VEOR B.B16, A.B16, A.B16

// func mismatchVector(a, b *byte, n int, caseBit byte) int
TEXT ·mismatchVector(SB), NOSPLIT, $0-40
	MOVD  a+0(FP), R0
	MOVD  b+8(FP), R1
	MOVD  n+16(FP), R2
	MOVBU caseBit+24(FP), R3
	LOAD_LETTERS(R3)
	VMOVI $0x61, V27.B16
	ADD   R0, R2 // the end of a
	SUB   $32, R2, R3

loop:
	VLD1.P 32(R0), [V0.B16, V1.B16]
	VLD1.P 32(R1), [V2.B16, V3.B16]
	DIFFER(V0, V2)
	DIFFER(V1, V3)
	VORR   V0.B16, V1.B16, V4.B16
	ANY(R4)
	CBNZ   R4, differ
	SUBS   R3, R0, R4
	BLS    loop
	CMP    R2, R0
	BEQ    done
	SUB    R4, R0 // the last vectors overlap the ones before
	SUB    R4, R1
	B      loop

differ:
	LOAD_WEIGHTS(R4)
	VCMTST V0.B16, V0.B16, V0.B16
	VCMTST V1.B16, V1.B16, V1.B16
	MASK(V0, V1, V2, V3, R4) // of which only the first 32 bits count
	RBIT   R4, R4
	CLZ    R4, R4
	SUB    $32, R0
	ADD    R4, R0

done:
	MOVD a+0(FP), R4
	SUB  R4, R0
	MOVD R0, ret+32(FP)
	RET

#define FLIP_ASCII(IN, OUT) \
	LETTERS(IN, OUT) \
	VEOR IN.B16, OUT.B16, OUT.B16

// FLIP_ALPHABET adds to OUT what the alphabet changes in the 16 bytes IN, and
// leaves in IN ones for the other cased lead bytes. V15 has what the vector
// before adds to the second bytes, in the lanes of their leads.
#define FLIP_ALPHABET(OFFSET, IN, OUT) \
	FMOVQ  (OFFSET-63)(R1), F8           \ // the next bytes
	VUSHR  $1, IN.B16, V9.B16            \
	VCMEQ  V19.B16, V9.B16, V9.B16       \ // a lead of the alphabet
	VUSHR  $4, V8.B16, V10.B16           \
	VSUB   V20.B16, V10.B16, V10.B16     \ // from 0 to 3 for a second byte
	VUMIN  V21.B16, V10.B16, V11.B16     \
	VCMEQ  V10.B16, V11.B16, V11.B16     \
	VAND   V11.B16, V9.B16, V9.B16       \
	VSLI   $2, IN.B16, V10.B16           \
	VAND   V22.B16, V10.B16, V10.B16     \ // the row
	VAND   V23.B16, V8.B16, V8.B16       \
	VTBL   V8.B16, [V18.B16], V8.B16     \
	VTBL   V10.B16, [V31.B16], V11.B16   \
	VCMTST V11.B16, V8.B16, V8.B16       \
	VAND   V8.B16, V9.B16, V9.B16        \ // a regular character starts here
	VTBL   V10.B16, [V16.B16], V8.B16    \
	VTBL   V10.B16, [V17.B16], V10.B16   \
	VAND   V9.B16, V8.B16, V8.B16        \
	VAND   V9.B16, V10.B16, V10.B16      \
	VEXT   $15, V10.B16, V15.B16, V11.B16 \
	VMOV   V10.B16, V15.B16              \
	VADD   V8.B16, OUT.B16, OUT.B16      \
	VADD   V11.B16, OUT.B16, OUT.B16     \
	VSUB   V25.B16, IN.B16, V8.B16       \
	VUMIN  V26.B16, V8.B16, V10.B16      \
	VCMEQ  V8.B16, V10.B16, V8.B16       \ // a caseless lead
	VUMAX  V24.B16, IN.B16, V10.B16      \
	VCMEQ  V10.B16, IN.B16, IN.B16       \ // any lead
	VEOR   V8.B16, IN.B16, IN.B16        \
	VEOR   V9.B16, IN.B16, IN.B16

// func flipCaseVector(dst, s *byte, n int, a byte, alphabet *Alphabet) (at int, leads uint64)
TEXT ·flipCaseVector(SB), NOSPLIT, $0-56
	MOVD  dst+0(FP), R0
	MOVD  s+8(FP), R1
	MOVD  n+16(FP), R2
	ADD   R1, R2
	MOVBU a+24(FP), R3
	VDUP  R3, V27.B16
	MOVD  $const_CaseBit, R3
	LOAD_LETTERS(R3)
	LOAD_WEIGHTS(R3)
	MOVD  alphabet+32(FP), R3
	FMOVQ Alphabet_toLead(R3), F16
	FMOVQ Alphabet_toSecond(R3), F17
	FMOVQ Alphabet_regular(R3), F18
	MOVBU Alphabet_lead(R3), R3
	LSR   $1, R3
	VDUP  R3, V19.B16
	VMOVI $0, V15.B16
	VMOVI $8, V20.B16
	VMOVI $3, V21.B16
	VMOVI $7, V22.B16
	VMOVI $0x0F, V23.B16
	VMOVI $0xC0, V24.B16
	VMOVI $const_FirstCaseless, V25.B16
	VMOVI $(const_LastCaseless-const_FirstCaseless), V26.B16

loop:
	VLD1.P 64(R1), [V0.B16, V1.B16, V2.B16, V3.B16]
	UNION
	ANY(R3)
	FLIP_ASCII(V0, V4)
	FLIP_ASCII(V1, V5)
	FLIP_ASCII(V2, V6)
	FLIP_ASCII(V3, V7)
	ANDS   $0x8080808080808080, R3
	BNE    wide
	VST1.P [V4.B16, V5.B16, V6.B16, V7.B16], 64(R0)

next:
	CMP R2, R1
	BLO loop

done:
	MOVD s+8(FP), R4
	SUB  R4, R1
	MOVD R1, at+40(FP)
	MOVD R3, leads+48(FP)
	RET

wide:
	FLIP_ALPHABET(0, V0, V4)
	FLIP_ALPHABET(16, V1, V5)
	FLIP_ALPHABET(32, V2, V6)
	FLIP_ALPHABET(48, V3, V7)
	VST1.P [V4.B16, V5.B16, V6.B16, V7.B16], 64(R0)
	MASK(V0, V1, V2, V3, R3)
	CBZ    R3, next
	SUB    $64, R1
	B      done
