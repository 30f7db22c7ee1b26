package scan

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// checkQGrams wants exactly the positions whose marks are set, and among them
// those of every literal.
func checkQGrams(t *testing.T, r *rand.Rand, s string) {
	w := Window{Offset: r.IntN(2) * r.IntN(20), Stride: 1 << r.IntN(5)}
	least, most := Widths(w.Stride)
	w.Width = least + r.IntN(most-least+1)

	g := NewQGrams(3, w, r.IntN(2) == 0)
	literal := sample(r, s, 80)
	literal += strings.Repeat("a", max(w.End()-len(literal), 0))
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
		want := i+w.End() <= len(s) && isMarked(&g, s[w.Offset+(i|(w.Stride-1)):], i%w.Stride)
		if got[i] != want || !want && strings.HasPrefix(s[i:], literal) {
			t.Fatalf("q-grams of %q in %+v, on %q: position %d gives %v", literal, w, s, i, got[i])
		}
	}
}

// isMarked reports whether the q-gram that starts s marks position k of its stride.
func isMarked(g *QGrams, s string, k int) bool {
	if g.Stride < longStride {
		return g.marks[g.hash(PaddedWord(s))]>>k&1 != 0
	}

	size := uint64(len(g.marks) - 1)
	a, b := longHash(Word(s, 0)&g.mask, Word(s, g.Width-8)&g.mask)
	return (g.marks[int(a%size)+k/8]&g.marks[int(b%size)+k/8])>>(k%8)&1 != 0
}
