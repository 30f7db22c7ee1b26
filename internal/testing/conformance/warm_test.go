package conformance

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// TestWarmEqualsFresh repeats calls on substrings of a growing string, cut
// anywhere, in changing dialects and in each encoding.
func TestWarmEqualsFresh(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(3)
	g.Tcl9, g.Strays = true, true
	var warm Command
	for round := range 240 {
		g.NewAlphabet()
		warm.Encoding = Encoding(round % 4)
		whole := g.TextUpTo(300) + strings.Repeat([]string{"ab c", "\xc0\x80é", "\xed\xa0\xbd\xed\xb8\x80", "\xed\xa0\xbd-", "😀", "한"}[g.IntN(6)], 30) + g.TextUpTo(300)
		patterns := []string{g.Pattern(whole), "*" + g.Excerpt(whole) + "*"}
		lists := []string{g.Element(g.Excerpt(whole)) + ` \x0041`, `a \501 B \xe9`, g.List()}
		for size := 64; size < len(whole); size += g.IntN(12) {
			from := g.IntN(size) * g.IntN(2)
			s := whole[from : size-g.IntN(size-from)*(g.IntN(3)/2)]
			index := func() string {
				return []string{fmt.Sprint(g.IntN(len(s) + 9)), fmt.Sprint("end-", g.IntN(len(s)+9)), g.Index()}[g.IntN(3)]
			}
			option := []string{"-nocase"}[:g.IntN(2)]
			at := g.IntN(len(s) + 1)
			args := [][]string{
				{"length", s}, {"index", s, index()}, {"range", s, index(), index()},
				{"range", s, fmt.Sprint(at), fmt.Sprint(at + g.IntN(6))},
				{"first", g.Excerpt(s), s, index()}, {"last", g.Excerpt(s), s, index()},
				{"replace", s, "0", index()}, {"replace", s, index(), "end"}, {"replace", s, index(), index()},
				{"wordstart", s, index()}, {"wordend", s, index()},
				append(append([]string{"match"}, option...), patterns[g.IntN(2)], s),
				append(append([]string{"map"}, option...), lists[g.IntN(3)], s),
			}[g.IntN(13)]
			warm.Dialect = dialects[g.IntN(len(dialects))]
			got := answer(t, &warm, args)
			if warm.Encoding == UTF8 {
				replay(t, warm.Dialect, []oracle.Case{got})
			} else if !same(got, answer(t, &Command{Dialect: warm.Dialect, Encoding: warm.Encoding}, args)) {
				t.Fatalf("%v: a warm Command differs on %+q", warm.Encoding, args)
			}
		}
	}
}
