// Package cache holds what a Command remembers between calls: the positions in
// long strings, their converted forms, and compiled patterns and mappings. It
// keeps only what comes up repeatedly, and no answer depends on what it keeps.
package cache

import (
	"strconv"
	"unsafe"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/transcode"
)

// A Cache serves one call at a time. A nil Cache remembers nothing.
type Cache struct {
	home  uintptr // the address of its Handle
	clock uint64  // counts calls, as its Handle does

	rulers   texts[*chars.Ruler]
	words    texts[*transcode.Word]
	encoding transcode.Encoding // of words
	compiled compilations
	numerals [16]numeral
}

// A Handle owns a Cache. The zero Handle is ready, and a copy of one starts afresh.
type Handle struct {
	cache *Cache
	clock uint64
}

// firstCalls go without a Cache, so that a passing use allocates nothing.
const firstCalls = 4

// Open returns the Cache for one call.
func (h *Handle) Open() *Cache {
	// A copy is known by its address; a pointer would move every Handle to the
	// heap. A stack that moves leaves its addresses to another goroutine, but a
	// copy that lands there while the Cache is in use has an older clock.
	home, c := uintptr(unsafe.Pointer(h)), h.cache
	if c == nil || c.home != home || c.clock != h.clock {
		if h.clock < firstCalls {
			h.clock++
			return nil
		}
		c = &Cache{home: home, clock: h.clock}
		h.cache = c
	}
	h.clock++
	if c.clock++; c.clock%sweepEvery == 0 {
		c.rulers.sweep(c.clock)
		c.words.sweep(c.clock)
	}
	return c
}

// Ruler returns one for s, or nil if the caller is to walk so many characters
// instead. It serves until the next call.
func (c *Cache) Ruler(s string, walk int) *chars.Ruler {
	const shortWalk = 32 // costs less than remembering does
	if c == nil || walk < shortWalk || len(s) < shortText {
		return nil
	}
	ruler, from := c.rulers.find(s, min(walk, len(s)), c.clock, func() *chars.Ruler { return new(chars.Ruler) })
	if ruler != nil {
		ruler.Select(from, from+len(s))
	}
	return ruler
}

// Word returns a converted string that holds s, and the offset of s in it. If
// it returns nil, the caller is to convert s.
func (c *Cache) Word(s string, e transcode.Encoding) (*transcode.Word, int) {
	if c == nil || len(s) < shortText {
		return nil, 0
	}
	if c.encoding != e {
		c.encoding, c.words = e, texts[*transcode.Word]{}
	}
	return c.words.find(s, len(s), c.clock, func() *transcode.Word { return &transcode.Word{Encoding: e} })
}

type numeral struct {
	n    int
	text string
}

// Itoa is strconv.Itoa for a number that is asked for again and again.
func (c *Cache) Itoa(n int) string {
	if c == nil || n < 100 { // strconv has those at hand
		return strconv.Itoa(n)
	}
	known := &c.numerals[n%len(c.numerals)]
	if known.n != n {
		*known = numeral{n, strconv.Itoa(n)}
	}
	return known.text
}
