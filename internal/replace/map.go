package replace

import (
	"iter"
	"math"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// Map returns s with its keys replaced, or false if that is longer than limit.
// It returns s itself if nothing matches.
func (r *Replacer) Map(s string, limit int) (string, bool) {
	var first [2]scan.Hits
	next := r.filter.Peek(s, &first)
	if next == len(s) && first[0].Mask|first[1].Mask == 0 {
		return s, len(s) <= limit
	}
	out, size := r.rewrite(nil, s, &first, next, limit)
	return result(s, out, size, limit)
}

// result turns what rewrite returns into what Map does.
func result(s string, out []byte, size int64, limit int) (string, bool) {
	if size == unchanged {
		return s, len(s) <= limit
	}
	if size > int64(limit) {
		return "", false
	}
	return chars.Fit(out), true
}

// GrowthLimit is the limit for callers that have none: 2 GiB more than s.
func GrowthLimit(s string) int { return len(s) + min(math.MaxInt32, math.MaxInt-len(s)) }

// Append is Map within GrowthLimit onto the end of dst, whose room must not overlap s.
func (r *Replacer) Append(dst []byte, s string) ([]byte, bool) {
	var first [2]scan.Hits
	next := r.filter.Peek(s, &first)
	if next == len(s) && first[0].Mask|first[1].Mask == 0 {
		return append(dst, s...), true
	}
	if dst == nil {
		dst = []byte{} // nil stands for a string, whose size may be guessed
	}
	out, size := r.rewrite(dst, s, &first, next, GrowthLimit(s))
	if size == unchanged {
		return append(dst, s...), true
	}
	return out, size <= int64(GrowthLimit(s))
}

// Matches returns those that Map replaces, each with the index of its pair in the
// mapping as it was given.
func (r *Replacer) Matches(s string) iter.Seq[scan.Edit] {
	return func(yield func(scan.Edit) bool) {
		f := finder{Replacer: r, text: s}
		var few [32]match
		for found := few[:0]; !f.done(); {
			found = f.find(found[:0], len(few))
			for _, m := range found {
				m.Pair = r.origins[m.Pair]
				if !yield(m) {
					return
				}
			}
		}
	}
}
