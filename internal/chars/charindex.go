package chars

import (
	"slices"
	"sort"
	"unicode/utf8"
	"unsafe"

	"github.com/tclstring/tclstring/internal/scan"
)

// A CharIndex finds the characters of a text, or of a piece of it, in constant
// time. It is a sampled index: it knows the offset of every 16th character, and
// walks from there. Each offset is the sum of a base, a mark and a tick, which
// keeps the table to 6 bytes for 64 characters. The zero CharIndex has an empty text.
type CharIndex struct {
	Encoding Encoding // not to be changed once there is a text

	// SingleGoroutine is whether only one goroutine uses it. Then it keeps a bookmark at the
	// latest character that it has found, since a loop usually wants the next.
	SingleGoroutine bool
	bookmark        struct{ char, offset int }

	text         string
	total        int           // the characters in text
	irregular    bool          // some character starts with a continuation byte
	nonCanonical bool          // text is not as a result has it
	blocks       []sampleBlock // nil if every character is one byte
	superblocks  []int

	substring substring
}

// A piece is text[from:to]. Where it cuts a sequence, the bytes are strays. So it
// has head strays, then the text's characters from first up to end, then more strays.
type substring struct {
	from, to         int // in bytes
	head, first, end int // in characters
	length           int
}

type sampleBlock struct {
	offset  uint16
	samples [perBlock / perSample]uint8
}

// The characters that each spans: as many as keep its offsets within their type.
const (
	perSample     = 16
	perBlock      = 1 << 8 / utf8.UTFMax
	perSuperblock = 1 << 16 / utf8.UTFMax
)

// Extend makes s the text, and all of it the piece. s starts with the text so
// far, and only the rest is measured.
func (x *CharIndex) Extend(s string) {
	// The last bytes so far may be strays that the new ones make a character, or a
	// half that they make a pair. What lies before them is settled.
	e := x.Encoding
	settled := e.Start(x.text, max(len(x.text)-surrogatePairSize, 0))
	known := x.total - e.Count(x.text, settled, len(x.text))

	n, offset := 0, 0 // the tick to go on from
	if x.blocks != nil {
		n = max(known-1, 0) &^ (perSample - 1)
		offset = x.locate(n)
	}

	x.text = s
	x.bookmark.char, x.bookmark.offset = 0, 0
	x.total = known + e.Count(s, settled, len(s))
	x.nonCanonical = x.nonCanonical || !e.IsCanonical(s[settled:])
	x.substring = substring{to: len(s), end: x.total, length: x.total}
	if x.total < len(s) {
		x.measure(n, offset)
	}
}

// measure records the ticks from character n on, which lies at an offset.
func (x *CharIndex) measure(n, offset int) {
	// The text is irregular if it has fewer bytes that can start a sequence than characters.
	rest := x.text[offset:]
	x.irregular = x.irregular || scan.SkipStarts(rest, x.total-n-1) == len(rest)

	x.blocks = resize(x.blocks, (x.total-1)/perBlock+1)
	x.superblocks = resize(x.superblocks, (x.total-1)/perSuperblock+1)
	for ; n < x.total; n += perSample {
		superblock, m := &x.superblocks[n/perSuperblock], &x.blocks[n/perBlock]
		if n%perSuperblock == 0 {
			*superblock = offset
		}
		if n%perBlock == 0 {
			m.offset = uint16(offset - *superblock)
		}
		m.samples[n%perBlock/perSample] = uint8(offset - *superblock - int(m.offset))
		offset = x.skip(offset, perSample)
	}
}

func resize[T sampleBlock | int](list []T, size int) []T {
	return slices.Grow(list, max(size-len(list), 0))[:size]
}

// Select makes text[from:to] the piece, in logarithmic time. It has at least
// utf8.UTFMax bytes.
func (x *CharIndex) Select(from, to int) {
	if from != x.substring.from || to != x.substring.to {
		x.cut(from, to)
	}
}

func (x *CharIndex) cut(from, to int) {
	p := &x.substring
	if from != p.from {
		p.from = from
		p.head = 0
		for x.Encoding.Start(x.text, from+p.head) != from+p.head {
			p.head++
		}
		p.first = x.rank(from + p.head)
	}

	whole := x.Encoding.Start(x.text, to)
	if to != p.to {
		p.to = to
		p.end = x.rank(whole)
	}
	p.length = p.head + (p.end - p.first) + (to - whole)
}

// rank returns the number of the text's characters before an offset.
func (x *CharIndex) rank(offset int) int {
	if x.blocks == nil {
		return offset
	}
	at := func(i int) int { return x.superblocks[i/(perSuperblock/perBlock)] + int(x.blocks[i].offset) }
	i := sort.Search(len(x.blocks), func(i int) bool { return at(i) > offset }) - 1
	return i*perBlock + x.Encoding.Count(x.text, at(i), offset)
}

// Length returns the number of characters in the piece.
func (x *CharIndex) Length() int { return x.substring.length }

// IsCanonical reports whether all of the text is as a result has it.
func (x *CharIndex) IsCanonical() bool { return !x.nonCanonical }

// Offset returns that of character n within the piece, or the size of the piece.
func (x *CharIndex) Offset(n int) int {
	p := &x.substring
	char := p.first + n - p.head
	switch {
	case n >= p.length:
		return p.to - p.from
	case x.blocks == nil || n < p.head:
		return n
	case char >= p.end:
		return p.to - p.from - (p.length - n)
	case !x.SingleGoroutine:
		return x.locate(char) - p.from
	}

	b := &x.bookmark
	if char == b.char+1 {
		_, size := x.Encoding.Decode(x.text, b.offset)
		b.offset += size
	} else {
		b.offset = x.locate(char)
	}
	b.char = char
	return b.offset - p.from
}

// locate returns the offset of one of the text's characters.
func (x *CharIndex) locate(n int) int {
	u := uint(n) // whose divisions are shifts
	m := &x.blocks[u/perBlock]
	offset := x.superblocks[u/perSuperblock] + int(m.offset) + int(m.samples[u%perBlock/perSample])
	return x.skip(offset, int(u%perSample))
}

// skip returns the offset that lies n characters after another.
func (x *CharIndex) skip(offset, n int) int {
	if !x.irregular {
		return offset + scan.SkipStarts(x.text[offset:], n)
	}

	// Even in an irregular text, counting the starting bytes is usually right. The window
	// holds n characters and more. It keeps a long run of continuation bytes from being
	// read again for every sample.
	window := x.text[offset:min(offset+(n+1)*utf8.UTFMax, len(x.text))]
	size := scan.SkipStarts(window, n)
	if size == n || size < len(window) && x.Encoding.Count(x.text, offset, offset+size) == n {
		return offset + size
	}
	return x.Encoding.Skip(x.text, offset, n)
}

// Size returns the bytes that r takes, beside its text.
func (x *CharIndex) Size() int {
	return int(unsafe.Sizeof(*x)) + SizeOf(x.blocks) + SizeOf(x.superblocks)
}
