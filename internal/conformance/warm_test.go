package conformance

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/oracle"
)

// TestWarmEqualsFresh repeats calls on a few long strings, through one slice
// and changing dialects, and holds the answers to a new Command's and the
// typed functions'.
func TestWarmEqualsFresh(t *testing.T) {
	g := oracle.NewGenerator(3)
	g.Tcl9, g.Strays = true, true
	var warm Command
	var args []string
	for range 60 {
		g.NewAlphabet()
		whole := g.TextUpTo(600)
		subjects := []string{whole, whole[:len(whole)/2], whole[len(whole)/2:], g.TextUpTo(600), strings.Repeat("ab c", 90)}
		patterns := []string{g.Pattern(whole), "*" + g.Excerpt(whole) + "*"}
		lists := []string{g.Element(g.Excerpt(whole)) + ` \x0041`, `a \501 B -`, g.List()}
		for range 400 {
			s := subjects[g.IntN(len(subjects))]
			index := func() string {
				return []string{fmt.Sprint(g.IntN(len(s) + 9)), fmt.Sprint("end-", g.IntN(len(s)+9)), g.Index()}[g.IntN(3)]
			}
			option := []string{"-nocase"}[:g.IntN(2)]
			at := g.IntN(len(s) + 1)
			args = append(args[:0], [][]string{
				{"length", s}, {"index", s, index()}, {"range", s, index(), index()},
				{"range", s, fmt.Sprint(at), fmt.Sprint(at + g.IntN(6))},
				{"first", g.Excerpt(s), s, index()}, {"last", g.Excerpt(s), s, index()},
				{"wordstart", s, index()}, {"wordend", s, index()},
				append(append([]string{"match"}, option...), patterns[g.IntN(2)], s),
				append(append([]string{"map"}, option...), lists[g.IntN(3)], s),
			}[g.IntN(10)]...)
			warm.Dialect = []Dialect{Tcl86, Tcl86, Tcl85, Tcl90}[g.IntN(4)]
			got := answer(t, &warm, args)
			replay(t, warm.Dialect, []oracle.Case{got})
		}
	}
}
