// Package literal finds many literals in a text at once, in two steps. A Filter
// proposes positions, many at a time and with few false alarms, and a Trie
// checks each.
//
// Keys are not empty, and are folded if the search folds.
package literal

import (
	"github.com/tclstring/tclstring/internal/scan"
)

// A Cursor goes through the positions that a Filter proposes in one text. Its
// user clears the bits of those that it has checked.
type Cursor struct {
	filter *Filter
	sieve  scan.Sieve // its own copy, whose probes may move
	tuner  scan.Tuner
	from   int // where the filter goes on

	blocks       [16]scan.Hits
	first, count int // those of blocks that are in hand
}

// Start readies the zero Cursor.
func (c *Cursor) Start(f *Filter) { c.filter, c.sieve = f, f.sieve }

// Next returns the first block that has positions left, or nil at the end of s.
// It may pass over the positions before from.
func (c *Cursor) Next(s string, from int) *scan.Hits {
	for ; c.first < c.count; c.first++ {
		if h := &c.blocks[c.first]; h.Mask != 0 {
			return h
		}
	}
	return c.refill(s, from)
}

func (c *Cursor) refill(s string, from int) *scan.Hits {
	if c.from = max(c.from, from); c.from >= len(s) {
		return nil
	}
	c.first = 0
	if c.count, c.from = c.filter.scan(&c.sieve, s, c.from, c.blocks[:]); c.count == 0 {
		return nil
	}
	return &c.blocks[0]
}

// Alarm tells of a false one at s[i:].
func (c *Cursor) Alarm(s string, i int) {
	if c.filter.grams == nil {
		c.tuner.Alarm(&c.sieve, "", s, i)
	}
}
