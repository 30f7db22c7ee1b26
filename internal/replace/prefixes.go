package replace

import (
	"math/bits"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A prefixTable filters positions for many keys: it hashes the first few bytes
// there, and has a mark for each hash that a key can give.
type prefixTable struct {
	width int    // the bytes hashed, at most eight
	mask  uint64 // selects them from a word, without their case bits under fold
	marks []byte // 1 or 0; a byte is quicker to test than a bit
}

// longKey is the size from which keys get a table of their own, so that a few
// short keys do not blunt the filter for the rest.
const longKey = 5

func newPrefixTables(pairs []pair, fold chars.Fold) (tables prefixTables) {
	sizes := make([]int, len(pairs)) // of each key's shortest match
	for i, p := range pairs {
		sizes[i], _ = chars.Extent(p[0], fold)
	}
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
		if t.mask = scan.Below(8 * t.width); fold != chars.Exact {
			t.mask &^= scan.CaseBits
		}
		// With 128 to 256 marks a key, few hits are by chance.
		t.marks = make([]byte, 1<<min(7+bits.Len(uint(count)), hashBits))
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
func (t *prefixTable) add(key string, fold chars.Fold, prefix uint64, size int) {
	if fold == chars.Exact {
		prefix, size = scan.PaddedWord(key), t.width
	}
	if size >= t.width {
		t.marks[hash(prefix&t.mask)&uint64(len(t.marks)-1)] = 1
		return
	}
	r, n := chars.Decode(key)
	var buf [chars.MaxSpellings]rune
	var previous uint64
	for _, spelling := range chars.Spellings(buf[:0], r, fold) {
		encoded, spelled := chars.Encode(spelling)
		if spelling == r || encoded&^scan.CaseBits != previous {
			t.add(key[n:], fold, prefix|encoded<<(8*size), size+spelled)
		}
		previous = encoded &^ scan.CaseBits
	}
}

const hashBits = 22

func hash(w uint64) uint64 { return w * 0x9E3779B97F4A7C15 >> (64 - hashBits) }

// block returns the hits among the positions of a block. s has a word at each.
func (t *prefixTable) block(s string) (hits uint64) {
	marks, mask := t.marks, t.mask
	last := uint64(len(marks) - 1)
	_ = marks[last]
	for i := scan.Block - 8; i >= 0; i -= 8 {
		words := s[i : i+15]
		mark := func(k int) uint64 { return uint64(marks[hash(scan.Word(words, k)&mask)&last]) }
		hits = hits<<8 + mark(0) + 2*mark(1) + 4*(mark(2)+2*mark(3)) + 16*(mark(4)+2*mark(5)+4*(mark(6)+2*mark(7)))
	}
	return hits
}

// prefixTables is the filter that passes what any of its tables does.
type prefixTables []prefixTable

// next is scan.Sieve.Next.
func (tables prefixTables) next(s string, from int) (at int, hits uint64) {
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
