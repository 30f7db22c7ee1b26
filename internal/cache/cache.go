// Package cache holds what a Command remembers between calls: character indexes of long
// strings, and compiled patterns and mappings. It keeps only what comes up repeatedly, and no
// answer depends on what it keeps.
package cache

import (
	"math"
	"strconv"
)

// A Cache serves one call at a time. A nil Cache remembers nothing.
type Cache struct {
	lease     *lease // has the texts; nil until there are some
	mostTexts bounds
	mostBytes int // of texts and compilations together
	compiled  compilations
	numerals  [16]numeral
}

// bounds limit one kind of value that a Cache keeps.
type bounds struct{ count, bytes int }

// The bounds on what is kept. The caller may set another on the bytes.
const (
	maxTexts     = 256
	maxTextBytes = 128 << 20

	maxCompiled      = 512
	maxCompiledBytes = 32 << 20
)

// Sizes in bytes.
const (
	bookkeeping = 40 << 10 // the most that a Cache takes beside its values, mainly for admission counters
	leastCache  = 64 << 10 // a lower limit turns the Cache off
)

// limit sets the most bytes that c takes, or the default if that is not positive. It evicts what has
// no room then.
func (c *Cache) limit(bytes int) {
	if bytes <= 0 {
		c.mostBytes = maxTextBytes + maxCompiledBytes
		c.mostTexts = bounds{maxTexts, maxTextBytes}
		c.compiled.most = bounds{maxCompiled, maxCompiledBytes}
	} else {
		c.mostBytes = min(bytes, math.MaxInt/2) - bookkeeping // so that sums of sizes cannot overflow
		c.mostTexts = bounds{maxTexts, c.mostBytes}
		c.compiled.most = bounds{maxCompiled, c.mostBytes / 2}
	}

	// A Go map never shrinks, so the compilations start afresh if they have to give way.
	if c.compiled.bytes > c.compiled.most.bytes {
		c.compiled = compilations{most: c.compiled.most}
	}
	c.fitTexts()
}

// textBounds returns the room that the compilations leave for texts.
func (c *Cache) textBounds() bounds {
	return bounds{c.mostTexts.count, min(c.mostTexts.bytes, c.mostBytes-c.compiled.bytes)}
}

// fitTexts evicts the texts for which there is no room.
func (c *Cache) fitTexts() {
	if c.lease == nil {
		return
	}
	if t := c.lease.texts.Load(); t != nil {
		t.most = c.textBounds()
		t.evict()
	}
}

// A Handle owns a Cache. The zero Handle is ready, and a copy of one starts afresh.
type Handle struct {
	self     *Handle // its address at the first use, which differs in a copy
	cache    *Cache
	maxBytes int // as the latest call gave it
	early    int // counts down the first calls, and is 0 from the one that creates the Cache
}

// firstCalls is the number of calls that go without a Cache, so that a short-lived Command does
// not pay for one.
const firstCalls = 4

// Open returns the Cache for one call, which takes at most maxBytes, or the default if that is not
// positive. It is nil during the first few calls, and if maxBytes is small.
func (h *Handle) Open(maxBytes int) *Cache {
	if h.self != h || h.maxBytes != maxBytes || h.early > 0 {
		h.attend(maxBytes)
	}
	return h.cache
}

// attend is the slow path of Open. It resets a new or copied Handle, and creates or limits the Cache.
func (h *Handle) attend(maxBytes int) {
	if h.self != h {
		*h = Handle{self: h, early: firstCalls + 1}
	}
	h.maxBytes = maxBytes
	h.early = max(h.early-1, 0)

	switch {
	case h.early > 0:
	case 0 < maxBytes && maxBytes < leastCache:
		if h.cache != nil {
			h.cache.lease.end()
		}
		h.cache = nil
	default:
		if h.cache == nil {
			h.cache = new(Cache)
		}
		h.cache.limit(maxBytes)
	}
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
