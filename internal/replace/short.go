package replace

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file has the plain path for a literal.ShortText. So little text needs no
// budget and no list of matches: the result is written as they are found, into
// whatever room is at hand.

// Sizes in bytes.
const (
	tinyText        = 12                        // is gone through quicker than a kernel is called
	stackBufferSize = literal.ShortText * 3 / 2 // for a result
)

// hits are the positions that pass in the two blocks of a short text.
type shortCandidates struct{ low, high uint64 }

// mapShort is Map, given the positions that pass.
func (r *Replacer) mapShort(s string, h shortCandidates, limit int) (string, bool) {
	if table := r.verifier.swaps(); table != nil { // whose filter is exact
		out := make([]byte, len(s))
		copy(out, s)
		table.patchShort(out, s, h)
		return chars.String(out), len(s) <= limit
	}

	var buf [stackBufferSize]byte
	switch n, what := r.writeShort(buf[:min(len(buf), limit)], s, h); what {
	case unchanged:
		return s, len(s) <= limit
	case written:
		return string(buf[:n]), true
	}
	return r.mapAny(s, limit)
}

// appendShort is writeShort for the room in dst.
func (r *Replacer) appendShort(dst []byte, s string, limit int) ([]byte, outcome) {
	low, high := r.prefilter.Short(s)
	if low|high == 0 {
		return dst, unchanged
	}
	if table := r.verifier.swaps(); table != nil && len(s) <= limit {
		out := append(dst, s...)
		table.patchShort(out[len(dst):], s, shortCandidates{low, high})
		return out, written
	}

	buf := dst[len(dst):cap(dst)]
	n, what := r.writeShort(buf[:min(len(buf), limit)], s, shortCandidates{low, high})
	return dst[:len(dst)+n], what
}

// writeShort writes the mapped s to dst, and returns its size. A result that does
// not fit is refused.
func (r *Replacer) writeShort(dst []byte, s string, h shortCandidates) (n int, what outcome) {
	copied := 0 // dst[:n] is the result of s[:copied]
	for at := 0; h.low|h.high != 0; h.low &= h.low - 1 {
		if h.low == 0 {
			at, h = scan.Block, shortCandidates{low: h.high}
		}
		i := scan.Lowest(at, h.low)
		if i < copied {
			continue
		}

		var key int32
		var size int
		if trie := r.verifier.trie; trie != nil {
			key, size, _ = trie.Longest(s, i)
		} else {
			key, size = r.verifier.byChar.verify(s, i)
		}
		if key == literal.None {
			continue
		}

		value := r.pairs[key][1]
		if len(value) > len(dst)-n-(i-copied) {
			return 0, bufferTooSmall
		}
		n = put(dst, n, s[copied:i])
		n = put(dst, n, value)
		copied = i + size
	}

	switch {
	case copied == 0:
		return 0, unchanged
	case len(s)-copied > len(dst)-n:
		return 0, bufferTooSmall
	}
	return put(dst, n, s[copied:]), written
}

// put writes s at dst[n:], which has room for it, and returns its end.
func put(dst []byte, n int, s string) int {
	if len(s) == 1 { // common enough to spare a call
		dst[n] = s[0]
		return n + 1
	}
	return n + copy(dst[n:], s)
}
