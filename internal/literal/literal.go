// Package literal finds many literal keys in a text at once, in two steps. A Prefilter finds
// candidates, which are the positions where a key may start. A Trie then verifies each
// candidate, and tells which key stands there.
//
// Keys are distinct, not empty, and folded if the search ignores case. They come in descending
// order, which puts each before its prefixes.
package literal

import "github.com/tclstring/tclstring/internal/scan"

// A Cursor is how far a Prefilter has come in one text. The zero Cursor is at the start.
type Cursor struct {
	from           int
	falsePositives int64 // so far

	tuned bool
	teddy scan.Teddy // once tuned, this search's own copy of the prefilter, whose probes move
	tuner scan.Tuner
}

// Reached returns the position before which every candidate has been returned.
func (c *Cursor) Reached() int { return c.from }

// Skip moves c on to a position.
func (c *Cursor) Skip(to int) { c.from = max(c.from, to) }

// MaxChunk is the most positions that one call of Next examines. Their text is then still in
// the L1 cache when the candidates are verified.
const MaxChunk = 16 << 10

// Next advances c through s, and returns the blocks that have candidates, as many as fit in
// out. It examines at most the given number of positions, which is between two blocks and
// MaxChunk.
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

// FalsePositive records that the candidate at offset i of s has no key. While false positives
// are denser than f.tuneSpacing, c tunes its probes to the text.
func (f *Prefilter) FalsePositive(c *Cursor, s string, i int) {
	c.falsePositives++
	if c.falsePositives*f.tuneSpacing <= int64(i) {
		return
	}

	if !c.tuned {
		c.teddy = f.teddy
		c.tuned = true
	}
	c.tuner.FalsePositive(&c.teddy, "", s, i)
}
