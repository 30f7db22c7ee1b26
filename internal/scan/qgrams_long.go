package scan

import (
	"encoding/binary"
	"math/bits"
	"unsafe"
)

// This file is the form of QGrams for strides of 8 and 16 bytes, on every processor. It hashes
// so seldom that it can afford more for each hash. A q-gram is two words, which may overlap.
// As in a Bloom filter, it has two entries in the table, and a position passes only if both
// mark it. An entry is the two bytes from its index on, so neighbouring entries overlap too.

// longHash returns the indices of a q-gram's two entries, before they are cut to the size of
// the table.
func longHash(first, second uint64) (a, b uint64) {
	high, low := bits.Mul64(first^0x9E3779B97F4A7C15, second^0xC2B2AE3D27D4EB4F)
	mixed := high ^ low
	return mixed, mixed >> 32
}

// addLong marks position k of the stride for the q-gram at the start of s.
func (g *QGrams) addLong(s string, k int) {
	last := uint64(len(g.marks) - 2)
	a, b := longHash(Word(s, 0)&g.mask, Word(s, g.width-8)&g.mask)
	g.marks[int(a&last)+k/8] |= 1 << (k % 8)
	g.marks[int(b&last)+k/8] |= 1 << (k % 8)
}

// markLong adds the candidates among the first n positions to blocks.
func (g *QGrams) markLong(s string, n int, blocks []Candidates) {
	qgrams := s[g.stride-1:][:n-1+g.width] // those of the last position end with this
	for i := 0; i < n; i += g.stride {
		var marked uint16
		if i, marked = g.nextMarked(unsafe.StringData(qgrams), i, n); marked != 0 {
			blocks[i/Block].Mask |= uint64(marked) & Below(min(g.stride, n-i)) << (uint(i) % Block)
		}
	}
}

// nextMarked returns the first stride from offset i up to n whose q-gram has marks, and those
// marks. They are 0 if there is none. A q-gram must fit at every offset below n.
//
// It reads through pointers, since bounds checks would double its time. It is not inlined, which
// keeps its values in registers.
//
//go:noinline
func (g *QGrams) nextMarked(qgrams *byte, i, n int) (at int, marked uint16) {
	marks := unsafe.Pointer(&g.marks[0])
	last := uint64(len(g.marks) - 2)
	first := unsafe.Pointer(qgrams)
	second := unsafe.Add(first, g.width-8)

	word := func(p unsafe.Pointer) uint64 { return binary.LittleEndian.Uint64((*[8]byte)(unsafe.Add(p, i))[:]) }
	entry := func(k uint64) uint16 { return binary.LittleEndian.Uint16((*[2]byte)(unsafe.Add(marks, k&last))[:]) }
	for ; i < n; i += g.stride {
		a, b := longHash(word(first)&g.mask, word(second)&g.mask)
		if marked = entry(a) & entry(b); marked != 0 {
			break
		}
	}
	return i, marked
}
