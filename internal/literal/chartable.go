package literal

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
)

// A charTable is a two-level table from characters to numbers, which are 0 unless they are set.
// It has an entry for every case variant, so the text need not be folded.
type charTable struct {
	pageOf []uint16 // up to the largest character; page 0 is empty
	pages  [][pageSize]int32

	// These are the memory of pageOf and pages, until they grow.
	asciiPageOf [utf8.RuneSelf / pageSize]uint16
	fewPages    [2][pageSize]int32
}

// pageSize is in characters.
const pageSize = 32

func newCharTable() *charTable {
	t := new(charTable)
	t.pageOf = t.asciiPageOf[:]
	t.pages = t.fewPages[:1]
	return t
}

// add sets some bits in the entries of a folded character and its case variants.
func (t *charTable) add(folded rune, fold chars.Fold, bits int32) {
	var buf [chars.MaxCaseVariants]rune
	for _, r := range chars.CaseVariants(buf[:0], folded, fold) {
		*t.entry(r) |= bits
	}
}

// entry returns the entry for r, and adds a page for it if there is none.
func (t *charTable) entry(r rune) *int32 {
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

// size returns the bytes that t refers to. t may be nil.
func (t *charTable) size() int {
	if t == nil {
		return 0
	}
	return chars.SizeOf(t.pageOf) + chars.SizeOf(t.pages)
}

// lookUp returns the entry of a character.
func (t *charTable) lookUp(r rune) int32 {
	if page := uint(uint32(r) / pageSize); page < uint(len(t.pageOf)) {
		return t.pages[t.pageOf[page]][r&(pageSize-1)]
	}
	return 0
}
