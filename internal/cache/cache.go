// Package cache holds what a Command remembers between calls: the positions in
// long strings, and compiled patterns and mappings. It keeps only what comes up
// repeatedly, and no answer depends on what it keeps.
package cache

import "strconv"

// A Cache serves one call at a time. A nil Cache remembers nothing.
type Cache struct {
	clock    *uint64 // its Handle's
	texts    texts
	compiled compilations
	numerals [16]numeral
}

// A Handle owns a Cache. The zero Handle is ready, and a copy of one starts afresh.
type Handle struct {
	self  *Handle // where it was first used, by which a copy knows itself
	cache *Cache
	clock uint64 // counts calls
	due   uint64 // the clock at which the Cache is to be made, or swept
}

// firstCalls go without a Cache, so that a passing use does not pay for one.
const firstCalls = 4

// Open returns the Cache for one call.
func (h *Handle) Open() *Cache {
	h.clock++
	if h.self != h || h.clock >= h.due {
		h.attend()
	}
	return h.cache
}

// attend does what Open has to only now and then.
func (h *Handle) attend() {
	switch {
	case h.self != h:
		*h = Handle{self: h, clock: 1, due: 1 + firstCalls}
		return
	case h.cache == nil:
		h.cache = &Cache{clock: &h.clock}
	}
	h.cache.texts.sweep(h.clock)
	h.due = h.clock + sweepEvery
}

type numeral struct {
	n    int
	text string
}

// Itoa is strconv.Itoa for a number that may be asked for again and again, as a
// length is in a loop.
func (c *Cache) Itoa(n int) string {
	const atHand = 100 // strconv allocates nothing below this
	switch {
	case n == -1:
		return "-1"
	case c == nil || n < atHand:
		return strconv.Itoa(n)
	}

	known := &c.numerals[n%len(c.numerals)]
	if known.n != n {
		*known = numeral{n, strconv.Itoa(n)}
	}
	return known.text
}
