// Package cache holds what a Command remembers between calls: character indexes of long
// strings, and compiled patterns and mappings. It keeps only what comes up repeatedly, and no
// answer depends on what it keeps.
package cache

import "strconv"

// A Cache serves one call at a time. A nil Cache remembers nothing.
type Cache struct {
	clock    *uint64 // the number of calls so far, which its Handle counts
	texts    texts
	compiled compilations
	numerals [16]numeral
}

// bounds limit one kind of value that a Cache keeps. They are not constants, so that tests can
// make them small.
type bounds struct{ count, bytes int }

func newCache(clock *uint64) *Cache {
	return &Cache{
		clock:    clock,
		texts:    texts{most: bounds{maxTexts, maxTextBytes}},
		compiled: compilations{most: bounds{maxCompiled, maxCompiledBytes}},
	}
}

// A Handle owns a Cache. The zero Handle is ready, and a copy of one starts afresh.
type Handle struct {
	self  *Handle // its address at the first use, which differs in a copy
	cache *Cache
	clock uint64 // counts calls
	due   uint64 // the value of clock at which the Cache is next to be created or swept
}

// firstCalls is the number of calls that go without a Cache, so that a short-lived Command does
// not pay for one.
const firstCalls = 4

// Open returns the Cache for one call, which is nil during the first few.
func (h *Handle) Open() *Cache {
	h.clock++
	if h.self != h || h.clock >= h.due {
		h.attend()
	}
	return h.cache
}

// attend is the slow path of Open. It resets a new or copied Handle, creates the Cache, and
// drops idle strings.
func (h *Handle) attend() {
	switch {
	case h.self != h:
		*h = Handle{self: h, clock: 1, due: 1 + firstCalls}
		return
	case h.cache == nil:
		h.cache = newCache(&h.clock)
	}
	h.cache.texts.sweep(h.clock)
	h.due = h.clock + sweepEvery
}

type numeral struct {
	n    int
	text string
}

// Itoa formats n in decimal. It remembers recent results, so that asking for the same length
// again and again in a loop allocates nothing.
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
