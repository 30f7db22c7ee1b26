package replace

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file serves the commonest mappings, which escape or swap some ASCII characters. Each key
// is one byte, so a table lookup for each byte serves a tiny text, a short one that is full of
// keys, and one whose bytes all become bytes.

// A byteTable tells what each byte becomes. It needs every key to be one byte, and every value
// to have at most maxPacked.
type byteTable struct {
	index [256]uint8 // into packed; 0 for a byte that stays

	// packed has each value in the low bytes of a word, and its size in the highest byte.
	packed []uint64
	few    [8]uint64 // the memory of packed, if it fits

	swaps *swaps // nil unless each value is one byte too
}

// maxPacked is the most bytes in a value that fits in a word beside its size.
const maxPacked = 7

// A swaps table maps each byte to one byte. The result is then a copy of the text with some
// bytes patched.
type swaps [256]byte

// newByteTable returns the table for pairs whose keys are one character each, or nil if some
// key or value is too long for it.
func newByteTable(pairs []pair, fold chars.Fold) *byteTable {
	allSwaps := true
	for _, p := range pairs {
		key, value := p[0], p[1]
		if len(key) > 1 || fold != chars.Exact && fold.SimplePrefix(key) == 0 || len(value) > maxPacked {
			return nil
		}
		allSwaps = allSwaps && len(value) == 1
	}

	t := new(byteTable)
	t.packed = slices.Grow(t.few[:1], len(pairs))
	t.packed[0] = 1 << (8 * maxPacked)
	if allSwaps {
		table := identity
		t.swaps = &table
	}
	var buf [chars.MaxCaseVariants]rune
	for _, p := range pairs {
		key, value := p[0], p[1]
		for _, r := range chars.CaseVariants(buf[:0], rune(key[0]), fold) {
			t.index[r] = uint8(len(t.packed))
			if allSwaps {
				t.swaps[r] = value[0]
			}
		}
		t.packed = append(t.packed, scan.PaddedWord(value)|uint64(len(value))<<(8*maxPacked))
	}
	return t
}

// identity maps each byte to itself.
var identity = func() (table swaps) {
	for b := range table {
		table[b] = byte(b)
	}
	return table
}()

// mapTiny maps a text of up to tinyText bytes.
func (t *byteTable) mapTiny(s string, limit int) (string, bool) {
	var buf [tinyText*maxPacked + 1]byte
	n := t.write(buf[:], s)
	return string(buf[:n]), n <= limit
}

// A denseBuffer has room for the result of any short text, as write needs it.
type denseBuffer [literal.ShortText*maxPacked + 1]byte

// isDense reports whether so many bytes of a short text are keys that looking up every byte is
// quicker than copying the text between them. t may be nil.
func (t *byteTable) isDense(s string, c shortCandidates) bool {
	const leastKeys, bytesPerKey = 4, 6
	return t != nil && (bits.OnesCount64(c.low)+bits.OnesCount64(c.high)-leastKeys)*bytesPerKey > len(s)
}

// write maps s into buf by looking up every byte, and returns the size of the result. buf has
// maxPacked bytes for each byte of s, and one more.
func (t *byteTable) write(buf []byte, s string) (n int) {
	// Each byte writes a whole word, and the next overwrites the excess.
	packed := t.packed
	for _, b := range []byte(s) {
		k := t.index[b]
		w := packed[k]
		if k == 0 {
			w |= uint64(b)
		}
		binary.LittleEndian.PutUint64(buf[n:n+8], w)
		n += int(w >> (8 * maxPacked))
	}
	return n
}

// swap appends the mapped text to the target, for a mapping from bytes to bytes. The prefilter
// for such keys gives no false positives.
func (f *finder) swap(t target) ([]byte, outcome) {
	// denseBlock is the number of candidates in a block from which it is quicker to look up
	// every byte.
	const denseBlock = 20

	s := f.text
	table := f.swaps()
	for f.last == 0 && f.scanned < len(s) {
		f.refill()
	}
	if f.last == 0 {
		return t.dst, unchanged
	}
	if len(s) > t.limit {
		return t.dst, pastLimit
	}

	out := append(grow(t.dst, len(s)), s...)
	patched := out[len(t.dst):]
	for {
		for _, block := range f.blocks[:f.last] {
			if bits.OnesCount64(block.Mask) >= denseBlock && block.At+scan.Block <= len(s) {
				table.translate((*[scan.Block]byte)(patched[block.At:]), s[block.At:])
			} else {
				table.patch(patched, s, block.At, block.Mask)
			}
		}
		if f.scanned >= len(s) {
			return out, written
		}
		f.refill()
	}
}

// patch replaces the bytes at the candidates in dst, which is a copy of s.
func (table *swaps) patch(dst []byte, s string, at int, candidates uint64) {
	for ; candidates != 0; candidates &= candidates - 1 {
		i := scan.Lowest(at, candidates)
		dst[i] = table[s[i]]
	}
}

func (table *swaps) patchShort(dst []byte, s string, c shortCandidates) {
	table.patch(dst, s, 0, c.low)
	table.patch(dst, s, scan.Block, c.high)
}

// translate fills dst with the first block of s, looking up every byte.
func (table *swaps) translate(dst *[scan.Block]byte, s string) {
	s = s[:len(dst)]
	for i := 0; i < len(dst); i += 8 {
		b := s[i : i+8]
		lane := func(k int) uint64 { return uint64(table[b[k]]) << (8 * k) }
		w := lane(0) | lane(1) | lane(2) | lane(3) | lane(4) | lane(5) | lane(6) | lane(7)
		binary.LittleEndian.PutUint64(dst[i:], w)
	}
}
