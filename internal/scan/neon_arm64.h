// What the NEON kernels share.

// Go's assembler lacks these, so they take registers by number. The order is
// Go's, with the result last.
#define UMAXP_B16(M, N, D) WORD $(0x6E20A400 | (M)<<16 | (N)<<5 | (D))
#define MUL_S4(M, N, D) WORD $(0x4EA09C00 | (M)<<16 | (N)<<5 | (D))
#define MLA_S4(M, N, D) WORD $(0x4EA09400 | (M)<<16 | (N)<<5 | (D))
#define SHRN4_H8(N, D) WORD $(0x0F0C8400 | (N)<<5 | (D))
#define USHL_S4(M, N, D) WORD $(0x6EA04400 | (M)<<16 | (N)<<5 | (D))

// NEON cannot gather a bit from each lane. So a block is first only tested, and
// its mask is built if something passed.

// ANY leaves in R the largest of each two lanes of V4, which is 0 if they all are.
#define ANY(R) \
	UMAXP_B16(4, 4, 4) \
	FMOVD F4, R

// UNION leaves in V4 the bits of V0 to V3.
#define UNION \
	VORR V0.B16, V1.B16, V4.B16 \
	VORR V2.B16, V3.B16, V5.B16 \
	VORR V4.B16, V5.B16, V4.B16

// LOAD_WEIGHTS gives the lanes of V31 the values 1, 2, 4 up to 128, twice.
#define LOAD_WEIGHTS(R) \
	MOVD $0x8040201008040201, R \
	VDUP R, V31.D2

// MASK leaves in R a bit for each lane of A, B, C and E, which are all ones or zero.
#define MASK(A, B, C, E, R) \
	VAND  V31.B16, A.B16, A.B16 \
	VAND  V31.B16, B.B16, B.B16 \
	VAND  V31.B16, C.B16, C.B16 \
	VAND  V31.B16, E.B16, E.B16 \
	VADDP B.B16, A.B16, A.B16   \
	VADDP E.B16, C.B16, C.B16   \
	VADDP C.B16, A.B16, A.B16   \
	VADDP A.B16, A.B16, A.B16   \
	VMOV  A.D[0], R
