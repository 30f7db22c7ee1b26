package chars

import (
	"slices"
	"sort"
	"unicode/utf8"
	"unsafe"

	"github.com/tclstring/tclstring/internal/scan"
)

// A Ruler finds the characters of a text, or of a piece of it, in constant
// time. It is a sampled index: it knows the offset of every 16th character, and
// walks from there. Each offset is the sum of a base, a mark and a tick, which
// keeps the table to 6 bytes for 64 characters. The zero Ruler has an empty text.
type Ruler struct {
	text      string
	total     int    // the characters in text
	irregular bool   // some stray byte looks like a continuation byte
	marks     []mark // nil if every character is one byte
	bases     []int

	// The piece is text[from:to]. Where it cuts a character, the bytes are strays:
	// head of them, then the text's characters from first up to end, then the rest.
	from, to, length int
	head, first, end int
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

// Extend makes s the text, and all of it the piece. s starts with the text so
// far, and only the rest is measured.
func (r *Ruler) Extend(s string) {
	settled, unfinished := CutUnfinished(r.text)
	known, added := r.total-len(unfinished), scan.Count(s[len(settled):])
	n, offset := 0, 0 // the tick to go on from
	if r.marks != nil {
		n = max(known-1, 0) &^ (perTick - 1)
		offset = r.locate(n)
	}
	r.text, r.total = s, known+added
	r.from, r.to, r.length, r.head, r.first, r.end = 0, len(s), r.total, 0, 0, r.total
	if r.total == len(s) {
		return
	}
	r.irregular = r.irregular || scan.SkipStarts(s[offset:], r.total-n-1) == len(s)-offset
	r.marks, r.bases = resize(r.marks, (r.total-1)/perMark+1), resize(r.bases, (r.total-1)/perBase+1)
	for ; n < r.total; n += perTick {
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
}

func resize[T mark | int](list []T, size int) []T {
	return slices.Grow(list, max(size-len(list), 0))[:size]
}

// Select makes text[from:to] the piece, in logarithmic time. It has at least
// utf8.UTFMax bytes.
func (r *Ruler) Select(from, to int) {
	if from != r.from || to != r.to {
		r.cut(from, to)
	}
}

func (r *Ruler) cut(from, to int) {
	if from != r.from {
		for r.from, r.head = from, 0; !scan.IsStart(r.text, from+r.head); {
			r.head++
		}
		r.first = r.rank(from + r.head)
	}
	whole := scan.Start(r.text, to)
	if to != r.to {
		r.to, r.end = to, r.rank(whole)
	}
	r.length = r.head + r.end - r.first + to - whole
}

// rank returns the number of the text's characters before an offset.
func (r *Ruler) rank(offset int) int {
	if r.marks == nil {
		return offset
	}
	at := func(i int) int { return r.bases[i/(perBase/perMark)] + int(r.marks[i].offset) }
	i := sort.Search(len(r.marks), func(i int) bool { return at(i) > offset }) - 1
	return i*perMark + scan.Count(r.text[at(i):offset])
}

// Length returns the number of characters in the piece.
func (r *Ruler) Length() int { return r.length }

// Offset returns Skip(piece, n).
func (r *Ruler) Offset(n int) int {
	switch char := r.first + n - r.head; {
	case n >= r.length:
		return r.to - r.from
	case r.marks == nil || n < r.head:
		return n
	case char >= r.end:
		return r.to - r.from - (r.length - n)
	default:
		return r.locate(char) - r.from
	}
}

// locate returns the offset of one of the text's characters.
func (r *Ruler) locate(n int) int {
	u := uint(n) // whose divisions are shifts
	m := &r.marks[u/perMark]
	offset := r.bases[u/perBase] + int(m.offset) + int(m.ticks[u%perMark/perTick])
	return offset + r.skip(r.text[offset:], int(u%perTick))
}

func (r *Ruler) skip(s string, n int) int {
	if r.irregular {
		return Skip(s, n)
	}
	return scan.SkipStarts(s, n)
}

// Size returns the bytes that r takes, beside its text.
func (r *Ruler) Size() int { return int(unsafe.Sizeof(*r)) + SizeOf(r.marks) + SizeOf(r.bases) }
