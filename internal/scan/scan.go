// Package scan holds the byte kernels: the inner loops that search, count, compare and copy.
// They know bytes, ASCII and UTF-8, and nothing of Tcl.
//
// Each kernel has an AVX2 form, a NEON form, and a portable form that works a 64-bit word at a
// time (SWAR). The portable form is always compiled: it serves other processors and the purego
// build tag, and it finishes the bytes that do not fill a vector.
//
// Three of the kernels are prefilters. A prefilter quickly finds candidates: positions where a
// match may start. It misses no match, and its caller verifies each candidate to weed out the
// false positives.
package scan

import (
	"encoding/binary"
	"math/bits"
)

// maxChunk is the most bytes that one call into assembly gets. The scheduler cannot preempt
// assembly, and a chunk of this size takes a few microseconds.
const maxChunk = 64 << 10

// allowPreemption gives the scheduler a chance to run between two chunks. A loop around a
// kernel spends almost all its time in assembly, where a signal cannot stop it. So the
// scheduler needs the stack check at the start of a function, and only a function that calls
// another is sure to have one.
//
//go:noinline
func allowPreemption() { doNothing() }

//go:noinline
func doNothing() {}

// afterKernel allows preemption if a kernel has just had a whole chunk.
func afterKernel(size int) {
	if size == maxChunk {
		allowPreemption()
	}
}

// vectorSize is the bytes that a kernel takes in one step.
const vectorSize = 32

// wholeVectors returns how many of n bytes one call of a kernel gets.
func wholeVectors(n int) int { return min(n, maxChunk) &^ (vectorSize - 1) }

// Block is the number of positions that one mask of candidates describes.
const Block = 64

// Each byte of a word is a lane; the first byte of the text is the lowest.
const (
	Ones  = 0x0101010101010101 // the lowest bit of every lane
	Highs = 0x8080808080808080 // the highest bit of every lane: set outside ASCII
)

// Word returns the eight bytes at s[i:].
func Word(s string, i int) uint64 { return binary.LittleEndian.Uint64([]byte(s[i : i+8])) }

// PaddedWord returns the first eight bytes of s, with zeros past its end.
func PaddedWord(s string) uint64 {
	if len(s) < 8 {
		return shortWord(s)
	}
	return binary.LittleEndian.Uint64([]byte(s[:8]))
}

// shortWord uses overlapping loads, which take fewer branches than a loop.
func shortWord(s string) uint64 {
	switch n := len(s); {
	case n >= 4:
		low := binary.LittleEndian.Uint32([]byte(s[:4]))
		high := binary.LittleEndian.Uint32([]byte(s[n-4:]))
		return uint64(low) | uint64(high)<<(8*(n-4))
	case n > 0:
		return uint64(s[0]) | uint64(s[n/2])<<(8*(n/2)) | uint64(s[n-1])<<(8*(n-1))
	}
	return 0
}

// LastWord returns the last eight bytes of s, with zeros before its start.
func LastWord(s string) uint64 {
	if len(s) < 8 {
		return shortLastWord(s)
	}
	return binary.LittleEndian.Uint64([]byte(s[len(s)-8:]))
}

func shortLastWord(s string) uint64 { return shortWord(s) << (8 * (8 - len(s)) & 63) }

// FirstLane returns the number of the first lane of w that is not zero, or 8.
func FirstLane(w uint64) int { return bits.TrailingZeros64(w) / 8 }

// nonZero sets the high bit of the lanes of w that are not zero.
func nonZero(w uint64) uint64 { return (w&^Highs + (Highs - Ones) | w) & Highs }

// EqualLanes sets the high bit of the lanes of w that hold b.
func EqualLanes(w uint64, b byte) uint64 { return nonZero(w^uint64(b)*Ones) ^ Highs }

// sumLanes adds up the lanes of w, whose sum is below 256.
func sumLanes(w uint64) int { return int(w * Ones >> 56) }

// gather packs the high bits of the lanes, the only ones set, into one byte.
func gather(highs uint64) uint64 { return highs >> 7 * 0x0102040810204080 >> 56 }

// Below returns a mask of the n lowest bits, for any n.
func Below(n int) uint64 { return 1<<uint(max(n, 0)) - 1 }

// Lowest returns the position of the first candidate in a mask whose bit 0 stands for position
// at. The mask is not 0.
//
// The extra bit thus changes no answer. It gives amd64's BSF a register of its own. Otherwise that
// instruction can wait for the previous candidate's result, which halves the speed of a tight loop.
func Lowest(at int, candidates uint64) int { return at + bits.TrailingZeros64(candidates|1<<63) }
