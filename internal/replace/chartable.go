package replace

import (
	"encoding/binary"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A charTable gives the pair for a character, in two steps by code point. It
// has every spelling, so nothing is folded while it is in use.
type charTable struct {
	pageOf []uint16          // up to the largest key; page 0 is empty
	pages  [][pageSize]int32 // 1 + the index of a pair, or 0
	swaps  *[256]byte        // what each byte becomes, if each key and value is one
}

const pageSize = 64

func newCharTable(pairs []pair, fold chars.Fold) *charTable {
	t, swaps := &charTable{pages: make([][pageSize]int32, 1, 3)}, true
	var buf [chars.MaxSpellings]rune
	for i, p := range pairs {
		key, _ := chars.Decode(p[0])
		for _, r := range chars.Spellings(buf[:0], key, fold) {
			*t.entry(r) = int32(i) + 1
			swaps = swaps && r < utf8.RuneSelf && len(p[1]) == 1
		}
	}
	if swaps {
		t.swaps = new([256]byte)
		for b := range t.swaps {
			t.swaps[b] = byte(b)
			if entry := t.lookUp(rune(b)); entry != 0 {
				t.swaps[b] = pairs[entry-1][1][0]
			}
		}
	}
	return t
}

// entry returns that of a character, making room for it.
func (t *charTable) entry(r rune) *int32 {
	page := int(r / pageSize)
	if page >= len(t.pageOf) {
		t.pageOf = append(t.pageOf, make([]uint16, page+1-len(t.pageOf))...)
	}
	if t.pageOf[page] == 0 {
		t.pageOf[page], t.pages = uint16(len(t.pages)), append(t.pages, [pageSize]int32{})
	}
	return &t.pages[t.pageOf[page]][r%pageSize]
}

func (t *charTable) size() int { return 512 + chars.SizeOf(t.pageOf) + chars.SizeOf(t.pages) }

// lookUp returns the entry of a character.
func (t *charTable) lookUp(r rune) int32 {
	if page := uint(r) / pageSize; page < uint(len(t.pageOf)) {
		return t.pages[t.pageOf[page]][uint(r)%pageSize]
	}
	return 0
}

// checkQuickly puts the matches at some hits in found[n:], and returns the new
// n and the hits that are left. It stops where found is full, near the end of s,
// and at a stray byte or one of four, and so makes no call.
func (t *charTable) checkQuickly(found []match, n int, s string, at int, hits uint64) (int, uint64) {
	pageOf, pages := t.pageOf, t.pages
	for ; hits != 0 && uint(n) < uint(len(found)); hits &= hits - 1 {
		i := scan.Lowest(at, hits)
		if i < 0 || i > len(s)-4 {
			break
		}
		w := binary.LittleEndian.Uint32([]byte(s[i : i+4]))
		r, end := rune(byte(w)), i+1
		if r >= utf8.RuneSelf {
			if r, end = chars.Pair(w), i+2; !chars.IsPair(w) {
				if r, end = chars.Triple(w), i+3; !chars.IsTriple(w, r) {
					break
				}
			}
		}
		if page := uint(uint32(r) / pageSize); page < uint(len(pageOf)) {
			// No branch could predict a match. A miss is overwritten by the next.
			m, entry := &found[n], pages[pageOf[page]][r&(pageSize-1)]
			m.Start, m.End, m.Pair = i, end, entry-1
			n += int(uint32(-entry) >> 31)
		}
	}
	return n, hits
}
