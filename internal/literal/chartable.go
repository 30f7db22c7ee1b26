package literal

import (
	"encoding/binary"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A CharTable is the verifier for keys of one character: a two-level table from code point to
// key. It has an entry for every case variant, so the text need not be folded.
type CharTable struct {
	pageOf []uint16          // up to the largest character; page 0 is empty
	pages  [][pageSize]int32 // 1 + the index of a key, or 0

	asciiPageOf [utf8.RuneSelf / pageSize]uint16 // the memory of pageOf, until it grows
}

// pageSize is in characters.
const pageSize = 32

// NewCharTable returns the table for keys that are one character each.
func NewCharTable(keys []string, fold chars.Fold) *CharTable {
	t := &CharTable{pages: make([][pageSize]int32, 1, 2)}
	t.pageOf = t.asciiPageOf[:]

	for i, key := range keys {
		folded, _ := chars.Decode(key)
		t.add(folded, fold, int32(i)+1)
	}
	return t
}

// add gives an entry to a folded character and its case variants.
func (t *CharTable) add(folded rune, fold chars.Fold, entry int32) {
	var buf [chars.MaxCaseVariants]rune
	for _, r := range chars.CaseVariants(buf[:0], folded, fold) {
		*t.entry(r) = entry
	}
}

// entry returns the entry for r, and adds a page for it if there is none.
func (t *CharTable) entry(r rune) *int32 {
	page := int(r / pageSize)
	if page >= len(t.pageOf) {
		t.pageOf = append(t.pageOf, make([]uint16, page+1-len(t.pageOf))...)
	}
	if t.pageOf[page] == 0 {
		t.pageOf[page] = uint16(len(t.pages))
		t.pages = append(t.pages, [pageSize]int32{})
	}
	return &t.pages[t.pageOf[page]][r%pageSize]
}

// Size returns the bytes that t refers to.
func (t *CharTable) Size() int { return chars.SizeOf(t.pageOf) + chars.SizeOf(t.pages) }

// lookUp returns the entry of a character.
func (t *CharTable) lookUp(r rune) int32 {
	if page := uint(r) / pageSize; page < uint(len(t.pageOf)) {
		return t.pages[t.pageOf[page]][uint(r)%pageSize]
	}
	return 0
}

// Verify returns the key at s[i:], or None, and the size of the character there.
// Within a character it sees a stray byte, which is no key.
func (t *CharTable) Verify(s string, i int) (key int32, size int) {
	r, size := chars.Decode(s[i:])
	return t.lookUp(r) - 1, size
}

// VerifyQuickly verifies a block of candidates without making a call. It writes the matches to
// found[n:], and returns the new n and the candidates that are left. It stops early if found is
// full, near the end of s, and at a stray byte or a character of four bytes.
func (t *CharTable) VerifyQuickly(found []scan.Edit, n int, s string, at int, candidates uint64) (int, uint64) {
	pageOf, pages := t.pageOf, t.pages
	for ; candidates != 0 && uint(n) < uint(len(found)); candidates &= candidates - 1 {
		i := scan.Lowest(at, candidates)
		if i < 0 || i > len(s)-4 { // the first test lets the compiler drop a bounds check
			break
		}

		w := binary.LittleEndian.Uint32([]byte(s[i : i+4]))
		r, end := rune(byte(w)), i+1
		switch {
		case r < utf8.RuneSelf:
		case chars.IsTwoByte(w):
			r, end = chars.TwoByteRune(w), i+2
		case chars.IsThreeByte(w, chars.ThreeByteRune(w)):
			r, end = chars.ThreeByteRune(w), i+3
		default:
			return n, candidates
		}

		if page := uint(uint32(r) / pageSize); page < uint(len(pageOf)) {
			// No branch could predict a match. So each candidate is written, and a false
			// positive is overwritten by the next.
			entry := pages[pageOf[page]][r&(pageSize-1)]
			m := &found[n]
			m.Start, m.End, m.Pair = i, end, entry-1
			n += int(uint32(-entry) >> 31) // 1 unless entry is 0
		}
	}
	return n, candidates
}
