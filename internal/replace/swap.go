package replace

import (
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

// swap is rewrite where bytes become bytes.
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
				table.translate(patched[h.At:][:scan.Block], s[h.At:])
				continue
			}
			for hits := h.Mask; hits != 0; hits &= hits - 1 {
				i := scan.Lowest(h.At, hits)
				patched[i] = table[s[i]]
			}
		}
		if f.cursor.Reached() >= len(s) {
			return out, written
		}
		f.refill()
	}
}

// translate fills dst with what the first bytes of s become.
func (table *swaps) translate(dst []byte, s string) {
	for len(dst) >= 4 && len(s) >= 4 {
		dst[0], dst[1], dst[2], dst[3] = table[s[0]], table[s[1]], table[s[2]], table[s[3]]
		dst, s = dst[4:], s[4:]
	}
	for i := range dst {
		dst[i] = table[s[i]]
	}
}
