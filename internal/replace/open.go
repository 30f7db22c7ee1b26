package replace

import (
	"math/bits"
	"unicode/utf8"
	"unsafe"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file describes the keys to a stream, so that it can tell quickly where none can be open: where
// no key starts that may go on past the text so far.

// A sizeGroup has keys of similar sizes. A few long keys form a group of their own. They may be open far
// from the end of the text, and the many short keys need not be searched there.
type sizeGroup struct {
	pairs      []pair // of this group and of the longer ones, in descending order of their keys
	firstBytes *literal.FirstBytes

	// These describe the keys of this group alone.
	longest int // bytes
	open    openBytes

	longer *sizeGroup // or nil
}

// newSizeGroups returns the first of the groups into which the keys fall, and the bytes that the groups
// take. It returns nil if all keys belong together.
func newSizeGroups(pairs []pair, fold chars.Fold) (first *sizeGroup, size int) {
	limit, longer := splitBySize(pairs)
	if longer == nil {
		return nil, 0
	}

	for link := &first; pairs != nil; link = &(*link).longer {
		g := &sizeGroup{pairs: pairs, firstBytes: new(literal.FirstBytes), longest: limit}
		g.firstBytes.AddKeys(pairs, fold)
		g.open = openBytesOf(pairs, limit, fold)
		*link = g
		size += int(unsafe.Sizeof(*g)+unsafe.Sizeof(*g.firstBytes)) + chars.SizeOf(longer)

		pairs = longer
		limit, longer = splitBySize(pairs)
	}
	return first, size
}

// splitBySize returns the pairs whose keys are much longer than most, or nil, and the size of the longest
// other key.
func splitBySize(pairs []pair) (limit int, longer []pair) {
	const (
		fewKeys   = 8  // are searched quickly whatever their sizes
		shortKeys = 32 // bytes: keys up to this size are never set apart
	)

	// The size of a long key has more bits than the median size has. So at most half the keys are long.
	var withBits [bits.UintSize + 1]int
	for _, p := range pairs {
		withBits[bits.Len(uint(len(p[0])))]++
	}
	medianBits := 0
	for count := 0; 2*count < len(pairs); count += withBits[medianBits] {
		medianBits++
	}

	for _, p := range pairs {
		if size := len(p[0]); len(pairs) > fewKeys && size > shortKeys && size>>medianBits > 0 {
			longer = append(longer, p)
		} else {
			limit = max(limit, size)
		}
	}
	return limit, longer
}

// openBytes are the bytes that some key has before its last, in either case if that is ignored.
// Any other byte of ASCII is a closing byte: no match extends past it. In a log, the line end
// usually is one.
type openBytes struct{ scan.ByteSet }

// openBytesOf returns the open bytes of the keys that have up to maxSize bytes.
func openBytesOf(pairs []pair, maxSize int, fold chars.Fold) (b openBytes) {
	for _, p := range pairs {
		if key := p[0]; len(key) <= maxSize {
			for _, c := range []byte(key[:len(key)-1]) {
				b.Add(c)
			}
		}
	}

	for c := byte('a'); fold != chars.Exact && c <= 'z'; c++ {
		if b.Has(c) {
			b.Add(c ^ scan.CaseBit)
		}
	}
	return b
}

func (b *openBytes) closes(c byte) bool { return c < utf8.RuneSelf && !b.Has(c) }

// firstClosed returns the offset after the first closing byte of s, or 0.
func (b *openBytes) firstClosed(s string) int {
	for i := range len(s) {
		if b.closes(s[i]) {
			return i + 1
		}
	}
	return 0
}

// lastClosed returns the offset after the last closing byte of s, or 0.
func (b *openBytes) lastClosed(s string) int {
	n := len(s)
	for n > 0 && !b.closes(s[n-1]) {
		n--
	}
	return n
}
