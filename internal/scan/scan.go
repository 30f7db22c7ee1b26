// Package scan holds the byte kernels. They know bytes, ASCII and UTF-8, and
// nothing of Tcl.
//
// Each kernel has an AVX2 form and a portable twin that works a word at a
// time. The twin is always compiled: it serves other processors and the purego
// build tag, and it finishes the bytes that do not fill a vector.
package scan

import "math/bits"

// piece is the most input that one call into assembly gets. The scheduler
// cannot preempt assembly, and this much takes a few microseconds.
const piece = 64 << 10

// Vector reports whether the assembly kernels are in use.
func Vector() bool { return vector }

// Block is the number of positions that one mask of hits describes.
const Block = 64

// Each byte of a word is a lane; the first byte of the text is the lowest.
const (
	Ones  = 0x0101010101010101 // the lowest bit of every lane
	Highs = 0x8080808080808080 // the highest bit of every lane: set outside ASCII
)

// Word returns the eight bytes at s[i:].
func Word(s string, i int) uint64 {
	s = s[i : i+8]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// PaddedWord is Word for any i up to len(s), with zeros past the end of s.
func PaddedWord(s string, i int) (w uint64) {
	if len(s) >= 8 {
		from := min(i, len(s)-8)
		return Word(s, from) >> uint(8*(i-from))
	}
	for j := len(s) - 1; j >= i; j-- {
		w = w<<8 | uint64(s[j])
	}
	return w
}

// FirstLane returns the number of the first lane of w that is not zero, or 8.
func FirstLane(w uint64) int { return bits.TrailingZeros64(w) / 8 }

// nonZero sets the high bit of the lanes of w that are not zero.
func nonZero(w uint64) uint64 { return (w&^Highs + (Highs - Ones) | w) & Highs }

// gather packs the high bits of the lanes, the only ones set, into one byte.
func gather(highs uint64) uint64 { return highs >> 7 * 0x0102040810204080 >> 56 }

// Below returns a mask of the n lowest bits, for any n.
func Below(n int) uint64 { return 1<<uint(max(n, 0)) - 1 }

// Lowest returns the first position in a mask of hits that begins at position at.
func Lowest(at int, hits uint64) int { return at + bits.TrailingZeros64(hits) }
