package replace

import (
	"math/bits"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A prefixTable filters positions for many keys: it hashes the first few bytes
// there, and has a bit for each hash that a key can give.
type prefixTable struct {
	width int    // the bytes hashed, at most eight
	mask  uint64 // selects them from a word, without their case bits under fold
	slots []uint64
}

// longKey is the size from which keys get a table of their own, so that a few
// short keys do not blunt the filter for the rest.
const longKey = 5

// newPrefixTables takes the size of each key's shortest match.
func newPrefixTables(pairs []pair, sizes []int, fold bool) (tables []prefixTable) {
	for _, long := range [...]bool{false, true} {
		t, count := prefixTable{width: 8}, 0
		for _, size := range sizes {
			if size >= longKey == long {
				t.width, count = min(t.width, size), count+1
			}
		}
		if count == 0 {
			continue
		}
		if t.mask = scan.Below(8 * t.width); fold {
			t.mask &^= scan.CaseBit * scan.Ones
		}
		// 128 to 256 bits a key keep chance hits under one in a hundred.
		t.slots = make([]uint64, 2<<bits.Len(uint(count)))
		for i, size := range sizes {
			if size >= longKey == long {
				t.add(pairs[i][0], fold, 0, 0)
			}
		}
		tables = append(tables, t)
	}
	return tables
}

// add enters every spelling of key, placed after the first size bytes of prefix.
func (t *prefixTable) add(key string, fold bool, prefix uint64, size int) {
	if !fold {
		prefix, size = scan.PaddedWord(key, 0), t.width
	}
	if size >= t.width {
		h := t.hash(prefix)
		t.slots[h/64&uint64(len(t.slots)-1)] |= 1 << (h % 64)
		return
	}
	r, n := chars.Decode(key)
	var buf [chars.MaxSpellings]rune
	var previous uint64
	for i, spelling := range chars.Spellings(buf[:0], r, true) {
		var encoded [8]byte
		chars.Append(encoded[:0], spelling)
		longer := (prefix | scan.Word(string(encoded[:]), 0)<<(8*size)) & t.mask
		if i == 0 || longer != previous || chars.Size(spelling) != n {
			t.add(key[n:], true, longer, size+chars.Size(spelling))
		}
		if i == 0 {
			previous = longer
		}
	}
}

func (t *prefixTable) hash(w uint64) uint64 { return w & t.mask * 0x9E3779B97F4A7C15 >> 36 }

// block returns the hits among the positions of a block. s has a word at each.
func (t *prefixTable) block(s string) (hits uint64) {
	s, slots := s[:scan.Block+7], t.slots
	last := uint64(len(slots) - 1)
	_ = slots[last]
	for i := scan.Block - 1; i >= 0; i-- {
		h := t.hash(scan.Word(s, i))
		hits = hits<<1 | slots[h/64&last]>>(h%64)&1
	}
	return hits
}

// nextPrefixes is scan.Sieve.Next for prefix tables.
func nextPrefixes(tables []prefixTable, s string, from int) (at int, hits uint64) {
	var padded [scan.Block + 7]byte
	for at = from; at < len(s); at += scan.Block {
		text := s[at:]
		if len(text) < len(padded) {
			copy(padded[:], text)
			text = chars.String(padded[:])
		}
		for i := range tables {
			hits |= tables[i].block(text)
		}
		if hits &= scan.Below(len(s) - at); hits != 0 {
			break
		}
	}
	return at, hits
}
