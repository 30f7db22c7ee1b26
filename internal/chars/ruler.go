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
	Encoding Encoding // not to be changed once there is a text

	// Private is whether only one goroutine uses it. Then it keeps a bookmark at the
	// latest character that it has found, since a loop usually wants the next.
	Private  bool
	bookmark struct{ char, offset int }

	text       string
	total      int    // the characters in text
	irregular  bool   // some character starts with a continuation byte
	misspelled bool   // text is not as a result has it
	marks      []mark // nil if every character is one byte
	bases      []int

	piece piece
}

// A piece is text[from:to]. Where it cuts a sequence, the bytes are strays. So it
// has head strays, then the text's characters from first up to end, then more strays.
type piece struct {
	from, to         int // in bytes
	head, first, end int // in characters
	length           int
}

type mark struct {
	offset uint16
	ticks  [perMark / perTick]uint8
}

// The characters that each spans: as many as keep its offsets within their type.
const (
	perTick = 16
	perMark = 1 << 8 / utf8.UTFMax
	perBase = 1 << 16 / utf8.UTFMax
)

// Extend makes s the text, and all of it the piece. s starts with the text so
// far, and only the rest is measured.
func (r *Ruler) Extend(s string) {
	// The last bytes so far may be strays that the new ones make a character, or a
	// half that they make a pair. What lies before them is settled.
	e := r.Encoding
	settled := e.Start(r.text, max(len(r.text)-pairSize, 0))
	known := r.total - e.Count(r.text, settled, len(r.text))

	n, offset := 0, 0 // the tick to go on from
	if r.marks != nil {
		n = max(known-1, 0) &^ (perTick - 1)
		offset = r.locate(n)
	}

	r.text = s
	r.bookmark.char, r.bookmark.offset = 0, 0
	r.total = known + e.Count(s, settled, len(s))
	r.misspelled = r.misspelled || !e.IsSpelled(s[settled:])
	r.piece = piece{to: len(s), end: r.total, length: r.total}
	if r.total < len(s) {
		r.measure(n, offset)
	}
}

// measure records the ticks from character n on, which lies at an offset.
func (r *Ruler) measure(n, offset int) {
	// The text is irregular if it has fewer bytes that can start a sequence than characters.
	rest := r.text[offset:]
	r.irregular = r.irregular || scan.SkipStarts(rest, r.total-n-1) == len(rest)

	r.marks = resize(r.marks, (r.total-1)/perMark+1)
	r.bases = resize(r.bases, (r.total-1)/perBase+1)
	for ; n < r.total; n += perTick {
		base, m := &r.bases[n/perBase], &r.marks[n/perMark]
		if n%perBase == 0 {
			*base = offset
		}
		if n%perMark == 0 {
			m.offset = uint16(offset - *base)
		}
		m.ticks[n%perMark/perTick] = uint8(offset - *base - int(m.offset))
		offset = r.skip(offset, perTick)
	}
}

func resize[T mark | int](list []T, size int) []T {
	return slices.Grow(list, max(size-len(list), 0))[:size]
}

// Select makes text[from:to] the piece, in logarithmic time. It has at least
// utf8.UTFMax bytes.
func (r *Ruler) Select(from, to int) {
	if from != r.piece.from || to != r.piece.to {
		r.cut(from, to)
	}
}

func (r *Ruler) cut(from, to int) {
	p := &r.piece
	if from != p.from {
		p.from = from
		p.head = 0
		for r.Encoding.Start(r.text, from+p.head) != from+p.head {
			p.head++
		}
		p.first = r.rank(from + p.head)
	}

	whole := r.Encoding.Start(r.text, to)
	if to != p.to {
		p.to = to
		p.end = r.rank(whole)
	}
	p.length = p.head + (p.end - p.first) + (to - whole)
}

// rank returns the number of the text's characters before an offset.
func (r *Ruler) rank(offset int) int {
	if r.marks == nil {
		return offset
	}
	at := func(i int) int { return r.bases[i/(perBase/perMark)] + int(r.marks[i].offset) }
	i := sort.Search(len(r.marks), func(i int) bool { return at(i) > offset }) - 1
	return i*perMark + r.Encoding.Count(r.text, at(i), offset)
}

// Length returns the number of characters in the piece.
func (r *Ruler) Length() int { return r.piece.length }

// IsSpelled reports whether all of the text is as a result has it.
func (r *Ruler) IsSpelled() bool { return !r.misspelled }

// Offset returns that of character n within the piece, or the size of the piece.
func (r *Ruler) Offset(n int) int {
	p := &r.piece
	char := p.first + n - p.head
	switch {
	case n >= p.length:
		return p.to - p.from
	case r.marks == nil || n < p.head:
		return n
	case char >= p.end:
		return p.to - p.from - (p.length - n)
	case !r.Private:
		return r.locate(char) - p.from
	}

	b := &r.bookmark
	if char == b.char+1 {
		_, size := r.Encoding.Decode(r.text, b.offset)
		b.offset += size
	} else {
		b.offset = r.locate(char)
	}
	b.char = char
	return b.offset - p.from
}

// locate returns the offset of one of the text's characters.
func (r *Ruler) locate(n int) int {
	u := uint(n) // whose divisions are shifts
	m := &r.marks[u/perMark]
	offset := r.bases[u/perBase] + int(m.offset) + int(m.ticks[u%perMark/perTick])
	return r.skip(offset, int(u%perTick))
}

// skip returns the offset that lies n characters after another.
func (r *Ruler) skip(offset, n int) int {
	if !r.irregular {
		return offset + scan.SkipStarts(r.text[offset:], n)
	}

	// Even in an irregular text, counting the starting bytes is usually right. The window
	// holds n characters and more. It keeps a long run of continuation bytes from being
	// read again for every sample.
	window := r.text[offset:min(offset+(n+1)*utf8.UTFMax, len(r.text))]
	size := scan.SkipStarts(window, n)
	if size == n || size < len(window) && r.Encoding.Count(r.text, offset, offset+size) == n {
		return offset + size
	}
	return r.Encoding.Skip(r.text, offset, n)
}

// Size returns the bytes that r takes, beside its text.
func (r *Ruler) Size() int { return int(unsafe.Sizeof(*r)) + SizeOf(r.marks) + SizeOf(r.bases) }
