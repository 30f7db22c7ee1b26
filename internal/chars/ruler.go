package chars

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// A Ruler finds the characters of one string in constant time. It has a mark
// at every 32nd, and walks from there. A mark is 16 bits, relative to the base
// of its stretch, so the marks take about 1/16 of the string's size at most.
type Ruler struct {
	length int
	valid  bool     // the string has no stray bytes
	marks  []uint16 // nil if every character is one byte
	bases  []int
}

const (
	perMark = 32
	perBase = 1 << 16 / utf8.UTFMax // characters
)

// NewRuler measures s.
func NewRuler(s string) Ruler {
	r := Ruler{length: scan.Count(s)}
	if r.length == len(s) {
		return r
	}
	r.valid = utf8.ValidString(s)
	r.marks = make([]uint16, r.length/perMark+1)
	r.bases = make([]int, r.length/perBase+1)
	for mark, offset := 0, 0; mark < len(r.marks); mark++ {
		base := &r.bases[mark*perMark/perBase]
		if mark*perMark%perBase == 0 {
			*base = offset
		}
		r.marks[mark] = uint16(offset - *base)
		offset += r.skip(s[offset:], perMark)
	}
	return r
}

// Length returns the number of characters.
func (r *Ruler) Length() int { return r.length }

// Offset returns Skip(s, n) for the string that was measured.
func (r *Ruler) Offset(s string, n int) int {
	switch {
	case n >= r.length:
		return len(s)
	case r.marks == nil:
		return n
	}
	offset := r.bases[uint(n)/perBase] + int(r.marks[uint(n)/perMark])
	return offset + r.skip(s[offset:], int(uint(n)%perMark))
}

func (r *Ruler) skip(s string, n int) int {
	if r.valid {
		return scan.SkipValid(s, n)
	}
	return Skip(s, n)
}
