package scan

import (
	"math"
	"math/bits"
	"unsafe"
)

// QGrams is a q-gram prefilter, for more literals than Teddy can tell apart. At every stride-th
// position it hashes a few bytes, a q-gram, and looks the hash up in a table. The entry marks
// the nearby positions where a literal with that q-gram would start. It misses no match, and
// may give false positives.
//
// With a width of 4 and a stride of 2, "light" has the q-grams "ligh" and "ight". Wherever the
// word stands, one of the two is hashed.
type QGrams struct {
	marks         []byte // by hash; bit k: a literal may start k positions into the stride
	mask          uint64 // selects a q-gram from a word
	shift         uint32 // reduces a hash to an index of marks
	width, stride int
}

// Strides in bytes.
const (
	longStride = 8 // from this on, hashes are too few for a vector kernel to pay
	MaxStride  = 16
)

// Widths returns the least and the most bytes that a q-gram may have, at a stride.
func Widths(stride int) (least, most int) {
	if stride >= longStride {
		return 8, 16
	}
	return 1, 8
}

// The hash multiplies each 32-bit half of a q-gram separately, since vectors have no 64-bit
// multiply.
const hashLow, hashHigh = 0x9E3779B1, 0x85EBCA6B

// These bound the size of the table, as powers of two. With hundreds of entries for each
// literal, few false positives come from collisions. But a large table falls out of the
// processor's caches.
const (
	ampleMarks  = 8  // for each literal
	fewestMarks = 5  // for each literal
	cachedMarks = 18 // in all: up to this size, each literal gets ampleMarks
	minMarks    = 12
	maxMarks    = 26
)

// tableBits returns the size of the table for count literals, as a power of two.
func tableBits(count int) int {
	literals := bits.Len(uint(count))
	size := max(literals+fewestMarks, min(literals+ampleMarks, cachedMarks))
	return min(max(size, minMarks), maxMarks)
}

// QGramsCollisions estimates the share of a text's positions that pass by a collision of hashes,
// with count literals at a stride. It leaves out the collisions that even an ample table has,
// since QGramsCost includes those.
func QGramsCollisions(count, stride int) Share {
	// filled returns the share of some bits that are set, after setting so many at random.
	filled := func(set, all float64) Share { return Share(1 - math.Exp(-set/all)) }

	literals, entries := float64(count), math.Ldexp(1, tableBits(count))
	rate := filled(literals, entries) // each position of a short stride has its own bit of an entry
	if stride >= longStride {
		each := filled(2*literals*float64(stride), 8*entries)
		rate = each * each
	}
	return max(rate-1.0/(1<<ampleMarks), 0)
}

// NewQGrams returns an empty prefilter, sized for count literals. The stride is a power of two up
// to MaxStride, and the width one that Widths allows. With fold, CaseBit is ignored in every byte.
func NewQGrams(count, width, stride int, fold bool) QGrams {
	size := tableBits(count)
	g := QGrams{
		marks:  make([]byte, 1<<size+1), // a long stride reads two bytes of marks
		mask:   Below(8 * width),
		shift:  uint32(32 - size),
		width:  width,
		stride: stride,
	}
	if fold {
		g.mask &^= CaseBits
	}
	return g
}

// Size returns the bytes that g refers to.
func (g *QGrams) Size() int { return len(g.marks) }

// Add enters a literal of at least width+stride-1 bytes.
func (g *QGrams) Add(literal string) {
	for k := range g.stride {
		qgram := literal[g.stride-1-k:]
		if g.stride >= longStride {
			g.addLong(qgram, k)
		} else {
			g.marks[g.hash(PaddedWord(qgram))] |= 1 << k
		}
	}
}

func (g *QGrams) hash(w uint64) uint32 { return mix(w&g.mask) >> (g.shift & 31) }

func mix(qgram uint64) uint32 { return uint32(qgram)*hashLow + uint32(qgram>>32)*hashHigh }

// Mark adds the candidates to the Mask of each block. The blocks are consecutive from the start
// of s, and there are at most 1024.
func (g *QGrams) Mark(s string, blocks []Candidates) {
	n := min(len(s)-(g.width+g.stride-1)+1, len(blocks)*Block) // positions
	if g.stride >= longStride && n > 0 {
		g.markLong(s, n, blocks)
		return
	}

	at := 0
	if vector && n > 0 {
		if at = qgramsVector(g, unsafe.StringData(s), len(s), n, &blocks[0]); at >= n {
			return
		}
	}

	// The kernel may stop early, near the end of s.
	for at &^= Block - 1; at < n; at += Block {
		blocks[at/Block].Mask |= g.block(s[at:], min(n-at, Block)) & Below(n-at)
	}
}

// block returns the candidates among the first n positions of s. Later bits may be set too.
func (g *QGrams) block(s string, n int) (candidates uint64) {
	if n == Block && len(s) >= Block+8 {
		return g.wholeBlock(s)
	}
	for i := 0; i < n; i += g.stride {
		candidates |= uint64(g.marks[g.hash(PaddedWord(s[i+g.stride-1:]))]) << (i & 63)
	}
	return candidates
}

// wholeBlock returns the candidates in a block that is not near the end of s. Like the vector
// kernel, it takes every fourth position in turn, which makes its shifts constant.
func (g *QGrams) wholeBlock(s string) (candidates uint64) {
	marks, mask := g.marks, g.mask
	shift := g.shift & 31
	last := uint32(len(marks) - 2)
	_ = marks[last] // lets the compiler drop the bounds checks below

	for phase := 0; phase < 4; phase += g.stride {
		text := s[phase+g.stride-1:][:Block+4]
		var some uint64
		for i := Block - 16; i >= 0; i -= 16 {
			words := text[i : i+20]
			mark := func(k int) uint64 { return uint64(marks[mix(Word(words, k)&mask)>>shift&last]) }
			some = some<<16 | mark(0) | mark(4)<<4 | mark(8)<<8 | mark(12)<<12
		}
		candidates |= some << (phase & 3)
	}
	return candidates
}
