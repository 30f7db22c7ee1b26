package rules

import (
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func TestTrimAgainstPlainLoops(t *testing.T) {
	g := oracle.NewGenerator(1)
	g.Tcl9, g.Strays = true, true
	for i := range 3000 {
		g.NewAlphabet()
		s := g.TextUpTo(100)
		set, ends := []string{g.Excerpt(s), g.Vary(s), Whitespace}[i%3], Ends(1+g.IntN(3))
		split, members := oracle.Split(s), oracle.Split(set)
		for ends&Left != 0 && len(split) > 0 && slices.Contains(members, split[0]) {
			split = split[1:]
		}
		for ends&Right != 0 && len(split) > 0 && slices.Contains(members, split[len(split)-1]) {
			split = split[:len(split)-1]
		}
		if got := (Subject{S: s}).Trim(Subject{S: set}, ends); got != strings.Join(split, "") {
			t.Fatalf("Trim(%+q, %+q, %d) = %+q", s, set, ends, got)
		}
	}
}

func TestWhitespaceIsTheClassSpaceAndNUL(t *testing.T) {
	for r := range rune(0x10000) {
		s := string(r)
		if trimmed := (Subject{S: s}).Trim(Subject{S: Whitespace}, Both) == ""; trimmed != strings.Contains(Whitespace, s) {
			t.Errorf("%U: trimmed is %v", r, trimmed)
		}
	}
}

func TestOnlyALongSetThatIsSearchedOftenGetsAnIndex(t *testing.T) {
	for _, c := range []struct {
		size, searches int
		indexed        bool
	}{{10, 1000, false}, {1000, 10, false}, {1000, 1000, true}} {
		m := members{set: strings.Repeat("д", c.size)}
		for range c.searches {
			m.has('я')
		}
		if (m.index != nil) != c.indexed {
			t.Errorf("%+v: the index is %v", c, m.index)
		}
	}
}
