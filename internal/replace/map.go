package replace

import (
	"math"

	"github.com/tclstring/tclstring/internal/chars"
)

// Map returns s with its keys replaced, or false if that is longer than limit.
// It returns s itself if nothing matches.
func (r *Replacer) Map(s string, limit int) (string, bool) {
	out, what := r.rewrite(target{limit: limit, trimmed: true}, s)
	return result(s, out, what, limit)
}

// result turns what rewrite returns for s into what Map does.
func result(s string, out []byte, what outcome, limit int) (string, bool) {
	if what == unchanged {
		return s, len(s) <= limit
	}
	return chars.Fit(out), what == written
}

// GrowthLimit is the limit for callers that have none: 2 GiB more than s.
func GrowthLimit(s string) int { return len(s) + min(math.MaxInt32, math.MaxInt-len(s)) }

// Append is Map onto the end of dst, whose room must not overlap s.
func (r *Replacer) Append(dst []byte, s string, limit int) ([]byte, bool) {
	out, what := r.rewrite(target{dst: dst, limit: limit}, s)
	if what == unchanged && len(s) <= limit {
		return append(dst, s...), true
	}
	return out, what == written
}

// Each yields the matches that Map replaces, as it finds them. index is that of the
// pair in the mapping as it was given.
func (r *Replacer) Each(s string, yield func(index, start, end int) bool) {
	if len(r.pairs) == 0 {
		return
	}

	f := finder{Replacer: r, text: s}
	var few [4 * fewMatches]match
	for found := few[:0]; !f.done(); {
		found = f.step(found[:0], len(few))
		for _, m := range found {
			if !yield(int(r.origins[m.Pair]), m.Start, m.End) {
				return
			}
		}
	}
}
