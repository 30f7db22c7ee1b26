package scan

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// checkQGrams wants exactly the positions whose marks are set, and among them
// those of every literal.
func checkQGrams(t *testing.T, r *rand.Rand, s string) {
	stride := 1 << r.IntN(5)
	least, most := Widths(stride)
	g := NewQGrams(3, least+r.IntN(most-least+1), stride, r.IntN(2) == 0)
	covered := g.width + stride - 1

	literal := sample(r, s, 80)
	literal += strings.Repeat("a", max(covered-len(literal), 0))
	g.Add(literal)

	got := make([]bool, len(s))
	for from := 0; from < len(s); {
		blocks := make([]Candidates, 1+r.IntN(4))
		g.Mark(s[from:], blocks)
		for _, h := range blocks {
			mark(got, from, h.Mask)
			from += Block
		}
	}
	for i := range got {
		want := i+covered <= len(s) && isMarked(&g, s[i|(stride-1):], i%stride)
		if got[i] != want || !want && strings.HasPrefix(s[i:], literal) {
			t.Fatalf("q-grams of %q, width %d and stride %d, on %q: position %d gives %v", literal, g.width, stride, s, i, got[i])
		}
	}
}

// isMarked reports whether the q-gram that starts s marks position k of its stride.
func isMarked(g *QGrams, s string, k int) bool {
	if g.stride < longStride {
		return g.marks[g.hash(PaddedWord(s))]>>k&1 != 0
	}

	size := uint64(len(g.marks) - 1)
	a, b := longHash(Word(s, 0)&g.mask, Word(s, g.width-8)&g.mask)
	return (g.marks[int(a%size)+k/8]&g.marks[int(b%size)+k/8])>>(k%8)&1 != 0
}
