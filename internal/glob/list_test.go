package glob

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/oracle"
)

// checkList holds a List to a loop of Match, and returns the number of matches.
func checkList(t *testing.T, patterns []string, nocase bool, subjects ...string) (matches int) {
	t.Helper()
	fold := chars.Unicode15.Fold(nocase)
	l := CompileList(patterns, fold)
	for _, s := range subjects {
		var got, want []int
		for i, pattern := range patterns {
			if Match(pattern, s, fold) {
				want = append(want, i)
			}
		}
		l.Each(s, func(i int) bool { got = append(got, i); return true })
		if !slices.Equal(got, want) || l.First(s) != append(want, -1)[0] {
			t.Fatalf("%+.60q on %+.300q, nocase %v: got %v and %d, want %v", patterns, s, nocase, got, l.First(s), want)
		}
		matches += len(want)
	}
	return matches
}

func TestListAgainstALoop(t *testing.T) {
	g := oracle.NewGenerator(6)
	g.Tcl9, g.Strays = true, true
	matches := 0
	for i := range 2500 {
		g.NewAlphabet()
		subjects := []string{g.TextUpTo(10), g.TextUpTo(40), g.TextUpTo([]int{20, 200}[i%2]), ""}
		patterns := make([]string, g.IntN([]int{8, 30, 150}[i%3]))
		for j := range patterns {
			s := subjects[g.IntN(len(subjects))]
			patterns[j] = []string{g.Pattern(s), "*" + g.Pattern(g.Excerpt(s)) + "*", "*" + Quote(g.Vary(s)), patterns[g.IntN(j+1)]}[g.IntN(4)]
		}
		matches += checkList(t, patterns, g.IntN(2) == 0, subjects...)
	}
	if matches < 10_000 {
		t.Errorf("only %d matches: the generator is lopsided", matches)
	}
}

func TestListWithManyLiteralsInASubject(t *testing.T) {
	var patterns []string
	var all string
	for i := range 3000 {
		patterns = append(patterns, fmt.Sprintf("*<%d>*%s", i%2000, strings.Repeat("?", i%3)), fmt.Sprint("*", strings.Repeat("a", i%70), "*", i))
		all += fmt.Sprintf("<%d>", i*7%2500)
	}
	checkList(t, patterns, false, all[:400], all, strings.Repeat("a", 3000)+"17", strings.Repeat("-", 70_000)+"<5>-")
}

func FuzzList(f *testing.F) {
	f.Add("*.com|a*|*K?*||[xa-]b]c|*\xc3\\\xa9*|*.com", "ak.com", true)
	f.Fuzz(func(t *testing.T, patterns, s string, nocase bool) {
		checkList(t, strings.Split(patterns, "|"), nocase, s, patterns)
	})
}
