package replace

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// A swaps tells what each byte becomes, in a mapping whose every key and value is
// one. The result is then a patched copy of the text.
type swaps [256]byte

// newSwaps returns that for a table of some pairs, or nil if there is none.
func newSwaps(t *charTable, pairs []pair) *swaps {
	for _, p := range pairs {
		if len(p[1]) != 1 {
			return nil
		}
	}
	if t.largest >= utf8.RuneSelf {
		return nil
	}

	table := new(swaps)
	for b := range table {
		table[b] = byte(b)
	}
	for b := range t.largest + 1 {
		if entry := t.lookUp(b); entry != 0 {
			table[b] = pairs[entry-1][1][0]
		}
	}
	return table
}

// rewriteShort is that of a Replacer, for a text in which some positions pass.
func (table *swaps) rewriteShort(t target, s string, low, high uint64) ([]byte, outcome) {
	if len(s) > t.limit {
		return t.dst, refused
	}

	out := append(grow(t.dst, len(s)), s...)
	patched := out[len(t.dst):]
	table.patch(patched, s, 0, low)
	table.patch(patched, s, scan.Block, high)
	return out, written
}

// swap is rewrite where bytes become bytes. The filter for those is exact.
func (f *finder) swap(t target) ([]byte, outcome) {
	// denseBlock is the number of hits from which it is quicker to look up every byte.
	const denseBlock = 20

	s, table := f.text, f.checker.swaps
	for f.last == 0 && f.cursor.Reached() < len(s) {
		f.refill()
	}
	if f.last == 0 {
		return t.dst, unchanged
	}
	if len(s) > t.limit {
		return t.dst, refused
	}

	out := append(grow(t.dst, len(s)), s...)
	patched := out[len(t.dst):]
	for {
		for _, h := range f.blocks[:f.last] {
			if bits.OnesCount64(h.Mask) >= denseBlock && h.At+scan.Block <= len(s) {
				table.translate((*[scan.Block]byte)(patched[h.At:]), s[h.At:])
			} else {
				table.patch(patched, s, h.At, h.Mask)
			}
		}
		if f.cursor.Reached() >= len(s) {
			return out, written
		}
		f.refill()
	}
}

// patch writes to a copy of s what the bytes at some hits become.
func (table *swaps) patch(dst []byte, s string, at int, hits uint64) {
	for ; hits != 0; hits &= hits - 1 {
		i := scan.Lowest(at, hits)
		dst[i] = table[s[i]]
	}
}

// translate fills dst with what the first bytes of s become.
func (table *swaps) translate(dst *[scan.Block]byte, s string) {
	s = s[:len(dst)]
	for i := 0; i < len(dst); i += 8 {
		b := s[i : i+8]
		lane := func(k int) uint64 { return uint64(table[b[k]]) << (8 * k) }
		w := lane(0) | lane(1) | lane(2) | lane(3) | lane(4) | lane(5) | lane(6) | lane(7)
		binary.LittleEndian.PutUint64(dst[i:], w)
	}
}
