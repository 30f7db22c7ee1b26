package chars

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// A Ruler finds the characters of one string in constant time. It knows the
// offset of every 16th, and walks from there. Each offset is the sum of a base,
// a mark and a tick, which keeps the table to 6 bytes for 64 characters.
type Ruler struct {
	length  int
	regular bool   // no stray byte looks like a continuation byte
	marks   []mark // nil if every character is one byte
	bases   []int
}

type mark struct {
	offset uint16
	ticks  [perMark / perTick]uint8
}

// The characters that each spans.
const (
	perTick = 16
	perMark = 1 << 8 / utf8.UTFMax
	perBase = 1 << 16 / utf8.UTFMax
)

// NewRuler measures s.
func NewRuler(s string) Ruler {
	r := Ruler{length: scan.Count(s)}
	if r.length == len(s) {
		return r
	}
	r.regular = scan.SkipStarts(s, r.length-1) < len(s)
	r.marks = make([]mark, r.length/perMark+1)
	r.bases = make([]int, r.length/perBase+1)
	for n, offset := 0, 0; n < r.length; n += perTick {
		base, m := &r.bases[n/perBase], &r.marks[n/perMark]
		if n%perBase == 0 {
			*base = offset
		}
		if n%perMark == 0 {
			m.offset = uint16(offset - *base)
		}
		m.ticks[n%perMark/perTick] = uint8(offset - *base - int(m.offset))
		offset += r.skip(s[offset:], perTick)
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
	u := uint(n) // whose divisions are shifts
	m := &r.marks[u/perMark]
	offset := r.bases[u/perBase] + int(m.offset) + int(m.ticks[u%perMark/perTick])
	return offset + r.skip(s[offset:], int(u%perTick))
}

func (r *Ruler) skip(s string, n int) int {
	if r.regular {
		return scan.SkipStarts(s, n)
	}
	return Skip(s, n)
}
