package replace

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A charTable gives the pair for a character, in two steps by code point. It
// has every spelling, so nothing is folded while it is in use.
type charTable struct {
	pageOf []uint16          // up to the largest key; page 0 is empty
	pages  [][pageSize]int32 // 1 + the index of a pair, or 0
	ascii  [utf8.RuneSelf]int32
	swaps  *[256]byte // what each byte becomes, if each key and value is one
}

const pageSize = 64

func newCharTable(pairs []pair, fold chars.Fold) *charTable {
	t, swaps := new(charTable), true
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
			if t.swaps[b] = byte(b); b < utf8.RuneSelf && t.ascii[b] != 0 {
				t.swaps[b] = pairs[t.ascii[b]-1][1][0]
			}
		}
	}
	return t
}

// entry returns that of a character, making room for it.
func (t *charTable) entry(r rune) *int32 {
	if r < utf8.RuneSelf {
		return &t.ascii[r]
	}
	page := int(r / pageSize)
	if t.pages == nil {
		t.pages = make([][pageSize]int32, 1, 4)
	}
	if page >= len(t.pageOf) {
		t.pageOf = append(t.pageOf, make([]uint16, page+1-len(t.pageOf))...)
	}
	if t.pageOf[page] == 0 {
		t.pageOf[page], t.pages = uint16(len(t.pages)), append(t.pages, [pageSize]int32{})
	}
	return &t.pages[t.pageOf[page]][r%pageSize]
}

func (t *charTable) size() int { return 1024 + chars.SizeOf(t.pageOf) + chars.SizeOf(t.pages) }

// check appends the matches at the positions of a block, until found has the
// most given. It has room for those.
func (t *charTable) check(found []match, most int, s string, h *scan.Hits) []match {
	n, hits := len(found), h.Mask
	found = found[:most]
	for ; hits != 0 && n < len(found); hits &= hits - 1 {
		i := scan.Lowest(h.At, hits)
		var entry int32
		r, size := rune(s[i]), 1
		if r < utf8.RuneSelf {
			entry = t.ascii[r]
		} else {
			if w := chars.Quad(s, i); chars.IsPair(w) {
				r, size = chars.Pair(w), 2
			} else if r, size = chars.Triple(w), 3; !chars.IsTriple(w, r) {
				r, size = chars.Decode(s[i:])
			}
			if page := uint(r) / pageSize; page < uint(len(t.pageOf)) {
				entry = t.pages[t.pageOf[page]][uint(r)%pageSize]
			}
		}
		// No branch could predict a match. A miss is overwritten by the next.
		if found[n] = (match{Start: i, End: i + size, Pair: entry - 1}); entry != 0 {
			n++
		}
	}
	h.Mask = hits
	return found[:n]
}
