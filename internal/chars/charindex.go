package chars

import (
	"slices"
	"sort"
	"unicode/utf8"
	"unsafe"

	"github.com/tclstring/tclstring/internal/scan"
)

// A CharIndex finds the byte offset of any character of a text in constant time. It is a
// sampled index: it stores the offset of every 16th character, and walks from there. Each
// stored offset is the sum of three levels, a superblock, a block and a sample, which keeps the
// table to 6 bytes for 64 characters.
//
// Select narrows the answers to a substring of the text, and Extend lets the text grow. The
// zero CharIndex has an empty text.
type CharIndex struct {
	Encoding Encoding // not to be changed once there is a text

	// SingleGoroutine promises that only one goroutine uses the index. It then keeps a bookmark
	// at the latest character that it has found, since a loop usually wants the next.
	SingleGoroutine bool
	bookmark        struct{ char, offset int }

	text         string
	total        int           // the characters in text
	irregular    bool          // some character starts with a continuation byte
	nonCanonical bool          // some character of text is not in its canonical form
	blocks       []sampleBlock // nil if every character is one byte
	superblocks  []int

	substring substring
}

// A substring is text[from:to], the part that the index answers for. If it cuts a sequence,
// those bytes are stray bytes in the substring. So it consists of head stray bytes, then the
// text's characters from first up to end, and then any further stray bytes.
type substring struct {
	from, to         int // in bytes
	head, first, end int // in characters
	length           int
}

// A sampleBlock has the offset of a block from its superblock, and those of its samples from
// the block.
type sampleBlock struct {
	offset  uint16
	samples [perBlock / perSample]uint8
}

// The characters that each level covers: as many as keep the offsets within their types.
const (
	perSample     = 16
	perBlock      = 1 << 8 / utf8.UTFMax
	perSuperblock = 1 << 16 / utf8.UTFMax
)

// Extend makes s the text, and selects all of it. s must start with the previous text, and only
// the rest is measured.
func (x *CharIndex) Extend(s string) {
	// The new bytes may complete a character that the old text ended within, or a surrogate
	// pair. What lies before the last few bytes cannot change.
	e := x.Encoding
	settled := e.Start(x.text, max(len(x.text)-surrogatePairSize, 0))
	known := x.total - e.Count(x.text, settled, len(x.text))

	n, offset := 0, 0 // the sample to go on from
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

// measure records the samples from character n on, which lies at the given offset.
func (x *CharIndex) measure(n, offset int) {
	// The text is irregular if it has more characters than bytes that can start a sequence.
	rest := x.text[offset:]
	x.irregular = x.irregular || scan.SkipStarts(rest, x.total-n-1) == len(rest)

	x.blocks = resize(x.blocks, (x.total-1)/perBlock+1)
	x.superblocks = resize(x.superblocks, (x.total-1)/perSuperblock+1)
	for ; n < x.total; n += perSample {
		superblock, block := &x.superblocks[n/perSuperblock], &x.blocks[n/perBlock]
		if n%perSuperblock == 0 {
			*superblock = offset
		}
		if n%perBlock == 0 {
			block.offset = uint16(offset - *superblock)
		}
		block.samples[n%perBlock/perSample] = uint8(offset - *superblock - int(block.offset))
		offset = x.skip(offset, perSample)
	}
}

func resize[T sampleBlock | int](list []T, size int) []T {
	return slices.Grow(list, max(size-len(list), 0))[:size]
}

// Select makes the index answer for text[from:to], in logarithmic time. The substring must have
// at least utf8.UTFMax bytes.
func (x *CharIndex) Select(from, to int) {
	if from != x.substring.from || to != x.substring.to {
		x.cut(from, to)
	}
}

func (x *CharIndex) cut(from, to int) {
	sub := &x.substring
	if from != sub.from {
		sub.from = from
		sub.head = 0
		for x.Encoding.Start(x.text, from+sub.head) != from+sub.head {
			sub.head++
		}
		sub.first = x.rank(from + sub.head)
	}

	whole := x.Encoding.Start(x.text, to)
	if to != sub.to {
		sub.to = to
		sub.end = x.rank(whole)
	}
	sub.length = sub.head + (sub.end - sub.first) + (to - whole)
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

// Length returns the number of characters in the selected substring.
func (x *CharIndex) Length() int { return x.substring.length }

// IsCanonical reports whether the whole text is in its encoding's canonical form.
func (x *CharIndex) IsCanonical() bool { return !x.nonCanonical }

// Offset returns the offset of character n within the selected substring. Past the last
// character, it returns the substring's size.
func (x *CharIndex) Offset(n int) int {
	sub := &x.substring
	char := sub.first + n - sub.head
	switch {
	case n >= sub.length:
		return sub.to - sub.from
	case x.blocks == nil || n < sub.head:
		return n
	case char >= sub.end:
		return sub.to - sub.from - (sub.length - n)
	case !x.SingleGoroutine:
		return x.locate(char) - sub.from
	}

	b := &x.bookmark
	if char == b.char+1 {
		_, size := x.Encoding.Decode(x.text, b.offset)
		b.offset += size
	} else {
		b.offset = x.locate(char)
	}
	b.char = char
	return b.offset - sub.from
}

// locate returns the offset of character n of the whole text.
func (x *CharIndex) locate(n int) int {
	u := uint(n) // unsigned, so that the divisions are shifts
	block := &x.blocks[u/perBlock]
	offset := x.superblocks[u/perSuperblock] + int(block.offset) + int(block.samples[u%perBlock/perSample])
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

// Size returns the bytes that the index takes, without its text.
func (x *CharIndex) Size() int {
	return int(unsafe.Sizeof(*x)) + SizeOf(x.blocks) + SizeOf(x.superblocks)
}
