// The tables of the UTF-8 kernels. Each has its 16 bytes twice, for AVX2.

#define TABLE(NAME, LOW, HIGH) \
	DATA NAME<>+0(SB)/8, $LOW   \
	DATA NAME<>+8(SB)/8, $HIGH  \
	DATA NAME<>+16(SB)/8, $LOW  \
	DATA NAME<>+24(SB)/8, $HIGH \
	GLOBL NAME<>(SB), RODATA|NOPTR, $32

// The first two bytes of a valid sequence are of one of eight kinds. Three
// tables, by nibble, give the kinds that each nibble allows.
//
//	bit   0      1      2      3             4      5      6      7
//	lead  C2-CF  D0-DF  E0     E1-EC, EE-EF  ED     F0     F1-F3  F4
//	next  80-BF  80-BF  A0-BF  80-BF         80-9F  90-BF  80-BF  80-8F
TABLE(leadHigh, 0x0000000000000000, 0xe01c020100000000)
TABLE(leadLow, 0x0b0b0b8b4b4b4a26, 0x0b0b130b0b0b0b0b)
TABLE(nextHigh, 0x0000000000000000, 0x000000006f6f7bdb)

// In a count of units, ED takes any next byte from 80 to BF.
TABLE(nextHighUnits, 0x0000000000000000, 0x000000007f7f7bdb)

// The number of bytes that follow a lead, by its high nibble.
TABLE(excessBytes, 0x0000000000000000, 0x0302010100000000)

// Reversal mirrors each character in place, then the whole vector. Byte k of a
// character with t continuation bytes is replaced by the byte t-2k places on. These
// tables give that distance by t, for k from 1 to 3.
TABLE(second, 0x000000000100ff00, 0)
TABLE(third, 0x00000000fffe0000, 0)
TABLE(fourth, 0x00000000fd000000, 0)
