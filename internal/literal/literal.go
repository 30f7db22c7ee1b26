// Package literal finds many literal keys in a text at once. A Prefilter finds candidates,
// which are the positions where a key may start. A Trie then verifies each candidate, and tells
// which key stands there. Where verifying exceeds its budget, the caller falls back to an
// Automaton.
//
// Keys are distinct, not empty, and folded if the search ignores case. They come in descending
// order, which puts each before its prefixes.
package literal

import "github.com/tclstring/tclstring/internal/scan"

// Sizes in bytes.
const (
	// MaxChunk is the most positions that one call of Next examines. Their text is then still
	// in the L1 cache when the candidates are verified.
	MaxChunk = 16 << 10

	// ShortText is the longest text for Short.
	ShortText = 2 * scan.Block

	// Line is about the most that a line of a log has.
	Line = 6 * scan.Block
)

// Next returns the blocks of s that have candidates from position from on, as many as fit in
// out, and the position to go on from. It examines about the given number of positions, which
// is between a block and MaxChunk.
func (f *Prefilter) Next(s string, from, positions int, out []scan.Candidates) (_ []scan.Candidates, next int) {
	if !f.isOneTeddy() {
		found, next := f.scanPasses(s, from, positions, out)
		return out[:found], next
	}

	p := &f.passes[0]
	text := p.shifted(s)
	found, next := p.teddyFor(s).Scan(text, from, max(positions, 2*scan.Block), out)
	if next >= len(text) {
		next = len(s)
	}
	return out[:found], next
}

// Short returns the candidates in a text of up to ShortText bytes, as a mask for each block.
func (f *Prefilter) Short(s string) (low, high uint64) {
	var blocks [2]scan.Candidates
	switch p := &f.passes[0]; {
	case len(f.passes) > 1 || f.shifting != nil:
		f.mark(s, 0, blocks[:])
	case p.isTeddy():
		return p.forLines.Short(p.shifted(s))
	default:
		p.qgrams.Mark(p.shifted(s), blocks[:])
	}
	return blocks[0].Mask, blocks[1].Mask
}

// isOneTeddy reports whether all candidates come from one pass of Teddy, whose blocks then need
// not be merged with others.
func (f *Prefilter) isOneTeddy() bool {
	return len(f.passes) == 1 && f.passes[0].isTeddy() && f.shifting == nil
}

func (p *pass) teddyFor(s string) *scan.Teddy {
	if len(s) <= Line {
		return &p.forLines
	}
	return &p.teddy
}

// shifted returns s without the bytes that come before p's window in a key at its start.
func (p *pass) shifted(s string) string { return s[min(p.offset, len(s)):] }

// mark adds the candidates of every pass to consecutive blocks, which start at position from.
func (f *Prefilter) mark(s string, from int, blocks []scan.Candidates) {
	for i := range f.passes {
		if p := &f.passes[i]; p.isTeddy() {
			p.teddyFor(s).Mark(p.shifted(s[from:]), blocks)
		} else {
			p.qgrams.Mark(p.shifted(s[from:]), blocks)
		}
	}
	if f.shifting != nil {
		f.shifting.mark(s, from, blocks)
	}
}

// scanPasses fills out with the next blocks in which any pass has candidates.
func (f *Prefilter) scanPasses(s string, from, positions int, out []scan.Candidates) (found, next int) {
	stop := from + min(len(s)-from, positions)
	for found == 0 && from < stop {
		blocks := consecutive(out, from, stop-from)
		f.mark(s, from, blocks)
		found = dropEmpty(blocks)
		from += min(len(blocks)*scan.Block, len(s)-from)
	}
	return found, from
}

// consecutive returns as many empty blocks as cover a number of positions, or as fit in out.
func consecutive(out []scan.Candidates, from, positions int) []scan.Candidates {
	out = out[:min(uint(len(out)), uint(positions+scan.Block-1)/scan.Block)]
	for i := range out {
		out[i].At, out[i].Mask = from+i*scan.Block, 0
	}
	return out
}

// dropEmpty moves the blocks that have candidates to the front, and returns their number.
func dropEmpty(blocks []scan.Candidates) (found int) {
	// No branch could predict which are empty, so each is written and then overwritten by the
	// next.
	for i := range blocks {
		at, mask := blocks[i].At, blocks[i].Mask
		blocks[found].At, blocks[found].Mask = at, mask
		if mask != 0 {
			found++
		}
	}
	return found
}
