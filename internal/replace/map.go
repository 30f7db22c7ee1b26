package replace

import (
	"errors"
	"math"

	"github.com/tclstring/tclstring/internal/chars"
)

// Map returns s with its keys replaced, or false if that is longer than limit.
// It returns s itself if nothing matches.
func (r *Replacer) Map(s string, limit int) (string, bool) {
	at, hits := r.candidates(s, 0)
	out, size := r.rewrite(nil, s, at, hits, limit)
	return result(s, out, size, limit)
}

// result turns what rewrite returns into what Map does.
func result(s string, out []byte, size int64, limit int) (string, bool) {
	if size == unchanged {
		return s, len(s) <= limit
	}
	return chars.String(out), size <= int64(limit)
}

// ErrTooLarge is what the Must functions panic with, for a result past GrowthLimit.
var ErrTooLarge = errors.New("result too large")

// GrowthLimit is the limit for callers that have none: 2 GiB more than s.
func GrowthLimit(s string) int { return len(s) + min(math.MaxInt32, math.MaxInt-len(s)) }

// Must returns the result of a Map.
func Must(s string, fits bool) string {
	if !fits {
		panic(ErrTooLarge)
	}
	return s
}

// MustMap is Map within GrowthLimit.
func (r *Replacer) MustMap(s string) string {
	// Most short texts end here, where each further call would show. Where
	// another filter is in use, the sieve passes everything.
	at, hits := r.sieve.Next(s, 0)
	if hits == 0 {
		return s
	}
	if !r.sieved() {
		at, hits = r.candidates(s, 0)
	}
	out, size := r.rewrite(nil, s, at, hits, GrowthLimit(s))
	return Must(result(s, out, size, GrowthLimit(s)))
}

// MustAppend is MustMap onto the end of dst, whose room must not overlap s.
func (r *Replacer) MustAppend(dst []byte, s string) []byte {
	at, hits := r.candidates(s, 0)
	out, size := r.rewrite(dst, s, at, hits, GrowthLimit(s))
	if size == unchanged {
		return append(dst, s...)
	}
	if size > int64(GrowthLimit(s)) {
		panic(ErrTooLarge)
	}
	return out
}
