//go:build (amd64 || arm64) && !purego

package scan

// The Go functions that call these describe them. Unless said otherwise, n is
// a positive multiple of 32.

// teddyVector is Teddy.portable. It writes out[found] too, if there is room. It
// may read from a block before stop on, also if that lies before s.
//
//go:noescape
func teddyVector(v *Teddy, s *byte, from, stop int, out *Candidates, capacity int) (found, next int)

// findThreeBytes is findThreeBytesPortable. It goes on to that itself where it has to, since a Go function
// in between would take a fifth of a short search.
//
//go:noescape
func findThreeBytes(s string, n int, needle string, a, b, c int) int

// qgramsVector marks the first n positions of a text of some size, for any
// positive n. It stops early where going on would read what it must not.
//
//go:noescape
func qgramsVector(v *QGrams, s *byte, size, n int, blocks *Candidates) (done int)

// excessBytesVector returns by how much the sequences that start in n bytes have
// more bytes than characters, or than units. It reads three bytes past n.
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

// spliceVector makes the first of n edits, no more than fit in room bytes,
// and maybe none. It reads a block from where the text before an edit starts.
//
//go:noescape
func spliceVector(dst *byte, capacity int, s *byte, from int, edits *Edit, n int, pairs *[2]string) (done, written int)
