package scan

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// checkQGrams wants exactly the positions whose marks are set, and among them
// those of every literal.
func checkQGrams(t *testing.T, r *rand.Rand, s string) {
	g := NewQGrams(3, 1+r.IntN(8), 1<<r.IntN(3), r.IntN(2) == 0)
	literal := sample(r, s, 40) + "0123456789a"[:r.IntN(2)*11]
	if len(literal) < g.shortest {
		literal += "0123456789a"
	}
	g.Add(literal)
	got := make([]bool, len(s))
	for from := 0; from < len(s); {
		blocks := make([]Candidates, 1+r.IntN(4))
		g.Mark(s, from, blocks)
		for _, h := range blocks {
			mark(got, from, h.Mask)
			from += Block
		}
	}
	for i := range got {
		want := i+g.shortest <= len(s) && g.marks[g.hash(PaddedWord(s[i|(g.stride-1):]))]>>(i%g.stride)&1 != 0
		if got[i] != want || !want && strings.HasPrefix(s[i:], literal) {
			t.Fatalf("q-grams of %q, coverage %d and stride %d, on %q: position %d gives %v", literal, g.shortest, g.stride, s, i, got[i])
		}
	}
}
