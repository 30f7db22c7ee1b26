package replace

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/oracle"
)

func TestRereadingYieldsToTheAutomaton(t *testing.T) {
	for _, c := range []string{"a", "k", "я"} {
		pairs := []pair{{strings.Repeat(c, 900) + "b", "long"}, {c, "1"}}
		s := strings.Repeat(c, 2000) + "b\u212a" + strings.Repeat(c, 1000) + "B"
		check(t, pairs, s, false)
		check(t, pairs, s, true)
		r := compile(pairs, chars.Exact)
		f := finder{Replacer: r, text: s}
		if f.find(nil, len(s)); !f.usesAutomaton {
			t.Errorf("keys of %q were checked forward to the end", c)
		}
	}
}

// TestLongDenseTexts has characters across every place where a chunk ends.
func TestLongDenseTexts(t *testing.T) {
	g := oracle.NewGenerator(7)
	g.Tcl9, g.Strays = true, true
	for i := range 60 {
		g.NewAlphabet()
		var s string
		for len(s) < 40_000 {
			s += strings.Repeat("~", g.IntN(2)*g.IntN(9000)) + g.TextUpTo(2000)
		}
		pairs := g.Mapping(g.TextUpTo(100), 6)
		for j := range pairs {
			if characters := oracle.Split(pairs[j][0]); i%2 == 0 {
				pairs[j][0] = strings.Join(characters[:min(len(characters), 1)], "")
			}
		}
		check(t, pairs, s, g.IntN(2) == 0)
	}
	for size := 2*literal.MaxChunk - 140; size < 2*literal.MaxChunk+3; size++ {
		check(t, []pair{{"語", "-"}}, strings.Repeat("~", size)+"語語~", false)
	}
}

func TestSparseKeys(t *testing.T) {
	g := oracle.NewGenerator(3)
	for range 100 {
		var s string
		for range 6 {
			s += strings.Repeat(".", []int{g.IntN(80), 980 + g.IntN(130)}[g.IntN(2)]) + []string{"Quay", "зима"}[g.IntN(2)]
		}
		check(t, []pair{{"Quay", "1"}, {"зима", "2"}}, s, g.IntN(2) == 0)
	}
}

func TestAStepReadsOneChunkAtMost(t *testing.T) {
	s := "key" + strings.Repeat(" ", 100*literal.MaxChunk)
	for _, key := range []string{"k", "key"} {
		f := finder{Replacer: compile([]pair{{key, ""}}, chars.Exact), text: s}
		if found := f.step(make([]match, 0, 8), 8); len(found) != 1 || f.cursor.Reached() > literal.MaxChunk {
			t.Errorf("%d matches after %d bytes", len(found), f.cursor.Reached())
		}
	}
}
