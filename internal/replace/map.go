package replace

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file has the entry points of a Replacer, and chooses a path by the size of the text.

// Map returns s with its keys replaced, or false if that is longer than limit, or
// outgrows s by more than 2 GiB. It returns s itself if nothing matches.
func (r *Replacer) Map(s string, limit int) (string, bool) {
	var c shortCandidates
	switch {
	case len(s) > literal.ShortText || len(r.pairs) == 0:
		return r.mapAny(s, limit)
	case len(s) > tinyText:
		c.low, c.high = r.prefilter.Short(s)
	default:
		c.low = r.firstBytes.Mask(s)
	}

	switch {
	case c == shortCandidates{}:
		return s, len(s) <= limit
	case len(s) <= tinyText && r.byByte != nil:
		return r.byByte.mapTiny(s, limit)
	}
	return r.mapShort(s, c, limit)
}

// mapAny maps a text of any size, through a list of its matches.
func (r *Replacer) mapAny(s string, limit int) (string, bool) {
	// A line is searched for a single key so quickly that even calling rewrite would slow it.
	if len(s) <= literal.Line && isOneKey(r.pairs, r.fold) && r.lacksKey(s) {
		return s, len(s) <= limit
	}

	out, what := r.rewrite(target{limit: limit, trimmed: true}, s)
	if what == unchanged {
		return s, len(s) <= limit
	}
	return chars.Fit(out), what == written
}

// lacksKey reports whether the single key of r is certainly absent from s.
//
// A key with few different bytes may have dense false positives, which r.prefilter rejects faster
// than scan.Index does. So for such a key, any candidate of the three-byte prefilter ends the test.
func (r *Replacer) lacksKey(s string) bool {
	if r.longKey != "" {
		return scan.Index(s, r.longKey) < 0
	}
	return scan.FirstCandidate(s, r.pairs[0][0]) < 0
}

// Append appends the mapped s to dst, or returns false under the same limits as Map. The spare
// capacity of dst must not overlap s.
func (r *Replacer) Append(dst []byte, s string, limit int) ([]byte, bool) {
	return r.appendSpending(dst, s, limit, nil)
}

// appendSpending does the work of Append. spent is the budget of a stream, which the search starts
// with and updates, or nil for a text that stands alone.
func (r *Replacer) appendSpending(dst []byte, s string, limit int, spent *scan.Budget) ([]byte, bool) {
	out, what := dst, declined
	if len(s) <= literal.ShortText && len(r.pairs) > 0 {
		out, what = r.appendShort(dst, s, limit)
	}
	if what == declined {
		out, what = r.rewrite(target{dst: dst, limit: limit, spent: spent}, s)
	}

	if what == unchanged && len(s) <= limit {
		return append(dst, s...), true
	}
	return out, what == written
}

// Each yields the matches that Map replaces, with their values, as it finds them. index
// is that of the pair in the mapping as it was given.
func (r *Replacer) Each(s string, yield func(index, start, end int, value string) bool) {
	if len(r.pairs) == 0 {
		return
	}

	f := finder{Replacer: r, text: s}
	var few [4 * fewMatches]match
	for found := few[:0]; !f.done(); {
		found = f.step(found[:0], len(few))
		for _, m := range found {
			if !yield(int(r.origins[m.Pair]), m.Start, m.End, r.pairs[m.Pair][1]) {
				return
			}
		}
	}
}
