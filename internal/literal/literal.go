// Package literal finds many literals in a text at once, in two steps. A Prefilter
// proposes positions, many at a time and with few false alarms, and a Trie
// checks each.
//
// Keys are distinct, not empty, and folded if the search folds. They come in
// descending order, which puts each before its prefixes.
package literal

import "github.com/tclstring/tclstring/internal/scan"

// A Cursor is how far a Prefilter has come in one text. The zero Cursor is at the start.
type Cursor struct {
	from  int
	tuned bool
	teddy scan.Teddy // its own copy, whose probes move, once tuned
	tuner scan.Tuner
}

// Reached returns the position before which all have been proposed.
func (c *Cursor) Reached() int { return c.from }

// Skip moves c on to a position.
func (c *Cursor) Skip(to int) { c.from = max(c.from, to) }

// MaxChunk is the most positions that one call of Next looks at. Their text is
// then still in the processor's nearest cache.
const MaxChunk = 16 << 10

// Next goes on in s by a number of positions at most, from two blocks to a MaxChunk.
// It returns the blocks in which some pass, as many as fit in out.
func (f *Prefilter) Next(c *Cursor, s string, positions int, out []scan.Candidates) []scan.Candidates {
	found := 0
	switch {
	case f.qgrams != nil:
		found, c.from = scanQGrams(f.qgrams, s, c.from, out[:min(len(out), positions/scan.Block)])
	case c.tuned:
		found, c.from = c.teddy.Scan(s, c.from, positions, out)
	default:
		found, c.from = f.teddy.Scan(s, c.from, positions, out)
	}
	return out[:found]
}

// FalsePositive records that position i of s was proposed and has no key, so that the
// search through c may find better probes.
func (f *Prefilter) FalsePositive(c *Cursor, s string, i int) {
	if f.qgrams != nil {
		return
	}
	if !c.tuned {
		c.teddy = f.teddy
		c.tuned = true
	}
	c.tuner.FalsePositive(&c.teddy, "", s, i)
}
