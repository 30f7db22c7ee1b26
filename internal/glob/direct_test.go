package glob

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// Only compiling allocates.
func TestAOneShotMatchCompilesOnlyWhereThatPays(t *testing.T) {
	long := strings.Repeat("a", 100_000)
	for _, c := range []struct {
		pattern, s string
		compiles   bool
	}{
		{"*[a]?[b]*", long[:100], false},
		{"*[a]?[b]*", long, true},
		{"*[a]?[b]*.html", long, false}, // the tail comes first
		{"*[0-9]*.[ch]", long, false},
		{"*aab*aac*", long, false},
		{"*[a-z]?#*", long, false},
		{"*[a-z0-9_-]#*", long, false},
		{"*[a-z_-]", long, false},
		{"*" + strings.Repeat("a?", 50) + "[b]*", long, true},
		{"*" + strings.Repeat("[a_-]", 50) + "[b]*", long, true},
		{strings.Repeat("*[a_-]", 50) + "*b*", long[:100], true}, // too deep to backtrack
	} {
		if got := testing.AllocsPerRun(2, func() { Match(c.pattern, c.s, chars.Exact) }); (got > 0) != c.compiles {
			t.Errorf("%s on %d bytes: %v allocations", c.pattern, len(c.s), got)
		}
	}
}

func TestSpillingSetsAgainstSlowMatch(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(3)
	tokens := []string{"*", "*", "?", "a", "b", "я", "]", "[a-]", "[b_-]", "[ab]", "[я^-]", "[k-]", `\]`, "\xd1"}
	characters := []string{"a", "a", "b", "]", "^", "_", "*", "я", "Я", "\u212a", "\xd1"}
	join := func(most int, from []string) (s string) {
		for range g.IntN(most + 1) {
			s += from[g.IntN(len(from))]
		}
		return s
	}

	for i := range 20_000 {
		check(t, "*"+join(7, tokens), join([]int{5, 30}[i%2], characters), i%3 == 0)
	}
}

func TestLongHeadsAgainstSlowMatch(t *testing.T) {
	g := oracle.NewGenerator(4)
	g.Tcl9, g.Strays = true, true
	for range 500 {
		g.NewAlphabet()
		head := strings.Repeat("語", 40) + g.TextUpTo(12)
		end := g.TextUpTo(6)
		check(t, Quote(head)+strings.Repeat("?", g.IntN(6))+g.Pattern(end), head+g.TextUpTo(5)+end, g.IntN(2) == 0)
	}
}
