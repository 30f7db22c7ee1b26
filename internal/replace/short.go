package replace

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file maps a text of up to literal.ShortText bytes, without a list of matches. The result
// is written as the matches are found, into a buffer on the stack or the caller's spare
// capacity. A text that does not suit this path is left to rewrite.

// Sizes in bytes.
const (
	tinyText        = 12                        // a text up to this size is scanned by a scalar loop faster than by a kernel
	stackBufferSize = literal.ShortText * 3 / 2 // for a result
)

// shortCandidates are the candidates in the two blocks of a short text.
type shortCandidates struct{ low, high uint64 }

// mapShort maps a short text, given its candidates.
func (r *Replacer) mapShort(s string, c shortCandidates, limit int) (string, bool) {
	if table := r.swaps(); table != nil { // every candidate is a match
		out := make([]byte, len(s))
		copy(out, s)
		table.patchShort(out, s, c)
		return chars.String(out), len(s) <= limit
	}

	if table := r.byByte; table.isDense(s, c) {
		var buf denseBuffer
		n := table.write(buf[:], s)
		return string(buf[:n]), n <= limit
	}

	var buf [stackBufferSize]byte
	switch n, what := r.writeShort(buf[:min(len(buf), limit)], s, c); what {
	case unchanged:
		return s, len(s) <= limit
	case written:
		return string(buf[:n]), true
	}
	return r.mapAny(s, limit)
}

// appendShort appends the mapped s to dst, if it fits in the spare capacity.
func (r *Replacer) appendShort(dst []byte, s string, limit int) ([]byte, outcome) {
	var c shortCandidates
	c.low, c.high = r.prefilter.Short(s)
	if c == (shortCandidates{}) {
		return dst, unchanged
	}

	if table := r.swaps(); table != nil && len(s) <= limit {
		out := append(dst, s...)
		table.patchShort(out[len(dst):], s, c)
		return out, written
	}

	if table := r.byByte; table.isDense(s, c) {
		var buf denseBuffer
		if n := table.write(buf[:], s); n <= limit {
			return append(dst, buf[:n]...), written
		}
		return dst, pastLimit
	}

	buf := dst[len(dst):cap(dst)]
	n, what := r.writeShort(buf[:min(len(buf), limit)], s, c)
	return dst[:len(dst)+n], what
}

// writeShort writes the mapped s to dst, and returns its size. It declines if the result does
// not fit, or if false positives exceed the budget.
func (r *Replacer) writeShort(dst []byte, s string, c shortCandidates) (n int, what outcome) {
	var budget scan.Budget
	copied := 0 // dst[:n] is the result of s[:copied]
	for at := 0; c.low|c.high != 0; c.low &= c.low - 1 {
		if c.low == 0 {
			at, c = scan.Block, shortCandidates{low: c.high}
		}
		i := scan.Lowest(at, c.low)
		if i < copied {
			continue
		}

		key, size, steps := r.trie.Longest(s, i, nil)
		if key == literal.None {
			if r.fallback.TakesOver(budget.Spend(steps, i)) {
				return 0, declined
			}
			continue
		}

		value := r.pairs[key][1]
		if len(value) > len(dst)-n-(i-copied) {
			return 0, declined
		}
		n = put(dst, n, s[copied:i])
		n = put(dst, n, value)
		copied = i + size
	}

	switch {
	case copied == 0:
		return 0, unchanged
	case len(s)-copied > len(dst)-n:
		return 0, declined
	}
	return put(dst, n, s[copied:]), written
}

// put copies s to dst[n:], where it fits, and returns its end.
func put(dst []byte, n int, s string) int {
	if len(s) == 1 { // common enough to spare a call
		dst[n] = s[0]
		return n + 1
	}
	return n + copy(dst[n:], s)
}
