//go:build (amd64 || arm64) && !purego

package scan

// This file declares the assembly kernels. The Go functions that call them say what they
// compute. Unless stated otherwise, n is a positive multiple of 32.

// teddyVector computes what Teddy.portable does, but may stop early once it has found a block.
// It may overwrite all of out, and leaves no candidates in out[found] if that had none. It may
// read the whole block that ends at stop, even if that starts before s.
//
//go:noescape
func teddyVector(v *Teddy, s *byte, from, stop int, out *Candidates, capacity int) (found, next int)

// findThreeBytes computes what findThreeBytesPortable does, and jumps to that function where it
// cannot use vectors. Dispatching in Go instead would add a fifth to a short search.
//
//go:noescape
func findThreeBytes(s string, n int, needle string, a, b, c int) int

// qgramsVector marks the candidates among the first n positions of a text of size bytes, for
// any positive n. It stops early if going on would read memory that it must not.
//
//go:noescape
func qgramsVector(v *QGrams, s *byte, size, n int, blocks *Candidates) (done int)

// excessBytesVector returns the sum of excessBytes over the sequences that start in n bytes. It
// reads three bytes past n.
//
//go:noescape
func excessBytesVector(s *byte, n int, units bool) int

// unclaimedVector returns the number of bytes outside ASCII, less the sizes of
// the valid sequences that start at them. It reads three bytes past n.
//
//go:noescape
func unclaimedVector(s *byte, n int) int

// reverseVector reads three bytes on either side, and writes the n bytes
// before dstEnd. A character must start at s.
//
//go:noescape
func reverseVector(dstEnd, s *byte, n int)

// mismatchVector takes any n from 32 up. The bit caseBit is ignored in letters.
//
//go:noescape
func mismatchVector(a, b *byte, n int, caseBit byte) int

// flipCaseVector takes a positive multiple of 64, and reads one byte past it.
//
//go:noescape
func flipCaseVector(dst, s *byte, n int, a byte, alphabet *Alphabet) (at int, leads uint64)

// spliceVector applies as many of n edits as fit in capacity bytes, which may be none. For each
// it reads a whole block, from the start of the unchanged text before the edit.
//
//go:noescape
func spliceVector(dst *byte, capacity int, s *byte, from int, edits *Edit, n int, pairs *[2]string) (done, written int)
