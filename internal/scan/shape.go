package scan

import (
	"iter"
	"math/bits"
)

// A ByteSet is a set of byte values.
type ByteSet [4]uint64

// ByteSetOf returns the set of the bytes in s.
func ByteSetOf(s string) (set ByteSet) {
	for i := range len(s) {
		set.Add(s[i])
	}
	return set
}

// Add puts b in the set.
func (s *ByteSet) Add(b byte) { s[b>>6] |= 1 << (b & 63) }

// Has reports whether b is in the set.
func (s *ByteSet) Has(b byte) bool { return s[b>>6]>>(b&63)&1 != 0 }

// Len returns the number of members.
func (s *ByteSet) Len() (n int) {
	for _, w := range s {
		n += bits.OnesCount64(w)
	}
	return n
}

// row returns the members that have a given high nibble, as a bit for each low nibble.
func (s *ByteSet) row(high int) uint16 { return uint16(s[high/4] >> (high % 4 * 16)) }

func (s *ByteSet) all() iter.Seq[byte] {
	return func(yield func(byte) bool) {
		for i, w := range s {
			for ; w != 0; w &= w - 1 {
				if !yield(byte(i<<6 + bits.TrailingZeros64(w))) {
					return
				}
			}
		}
	}
}

// MaxShape is the longest Shape: enough for five characters of Han text.
const MaxShape = 16

// A Shape describes to Teddy how a match starts: it has the set of bytes that may stand at each
// offset. For "a[0-9]" it is {a}, {0 to 9}. A match is at least as long as its Shape.
type Shape []ByteSet

// Merge returns a shape that covers the matches of both s and t. It overwrites s.
func (s Shape) Merge(t Shape) Shape {
	s = s[:min(len(s), len(t))]
	for i := range s {
		for j := range s[i] {
			s[i][j] |= t[i][j]
		}
	}
	return s
}

// at returns the bytes that may stand at an offset. Past the end of s, that is every byte.
func (s Shape) at(offset int) ByteSet {
	if offset < len(s) {
		return s[offset]
	}
	return ByteSet{^uint64(0), ^uint64(0), ^uint64(0), ^uint64(0)}
}
