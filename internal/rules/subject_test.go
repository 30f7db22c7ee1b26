package rules

import (
	"fmt"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func TestACharIndexChangesNoAnswer(t *testing.T) {
	g := oracle.NewGenerator(2)
	g.Tcl9, g.Strays = true, true
	for range 3000 {
		g.NewAlphabet()
		s := g.TextUpTo(80)
		pos := func() Pos { return []Pos{Pos(g.IntN(90) - 5), End + 5 - Pos(g.IntN(90))}[g.IntN(2)] }
		a, b, needle := pos(), pos(), g.Excerpt(s)
		answers := func(x Subject) string {
			return fmt.Sprint(x.Length(), x.Index(a), x.Range(a, b), x.First(needle, a), x.Last(needle, b),
				x.WordStart(chars.Unicode15, a), x.WordEnd(chars.Unicode15, b), x.Before(a))
		}
		var charIndex chars.CharIndex
		charIndex.Extend(s)
		if got, want := answers(Subject{S: s, CharIndex: &charIndex}), answers(Subject{S: s}); got != want {
			t.Fatalf("%+q at %v and %v: got %+q, want %+q", s, a, b, got, want)
		}
	}
}
