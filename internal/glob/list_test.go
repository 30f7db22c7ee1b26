package glob

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/testing/oracle"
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
		if !slices.Equal(got, want) || l.First(s) != append(want, -1)[0] || l.Any(s) != (want != nil) {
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
		if i%5 == 0 { // with ends that are far apart
			subjects[3] = subjects[0] + strings.Repeat("~", g.IntN(3000)) + subjects[1] + strings.Repeat("~", g.IntN(3000)) + subjects[0]
		}
		patterns := make([]string, g.IntN([]int{8, 30, 150}[i%3]))
		for j := range patterns {
			s := subjects[g.IntN(3)]
			patterns[j] = []string{g.Pattern(s), "*" + g.Pattern(g.Excerpt(s)) + "*", "*" + Quote(g.Vary(s)), patterns[g.IntN(j+1)], Quote(s) + "*"}[g.IntN(5)]
		}
		matches += checkList(t, patterns, g.IntN(2) == 0, subjects...)
	}
	if matches < 10_000 {
		t.Errorf("only %d matches: the generator is lopsided", matches)
	}
}

func TestListOfIDsAgainstALoop(t *testing.T) {
	g := oracle.NewGenerator(8)
	for i := range 300 {
		nocase := i%2 == 0
		patterns, s := g.IDs([]int{2, 12, 90}[i%3], []int{100, 150, 1000, 1000, 10_000}[i%5], nocase)
		for k, id := range patterns {
			patterns[k] = []string{"*", "*", ""}[g.IntN(3)] + id + []string{"*", "*", ""}[g.IntN(3)]
		}
		checkList(t, patterns, nocase, s, s[:len(s)/3], s[len(s)/2:])
	}
}

// TestDenseCandidatesYieldToTheAutomaton has a subject in which every q-gram of the literals is
// common.
func TestDenseCandidatesYieldToTheAutomaton(t *testing.T) {
	var patterns []string
	for at := range 40 {
		patterns = append(patterns, "*"+strings.Repeat("a", at)+"b"+strings.Repeat("a", 39-at)+"*")
	}

	for _, size := range []int{100, 150, 20_000} {
		s := strings.Repeat("a", size)
		l := CompileList(patterns, chars.Exact)
		before := l.fallback.Size()
		if l.Any(s) || l.fallback.Size() == before {
			t.Errorf("every position of %d bytes was verified", size)
		}
		checkList(t, patterns, false, s+"b", s+"baaa", s[:70]+"b"+s)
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

// reading returns how far a lookup reads from the start of s, up to its first match.
func reading(patterns []string, s string, o order) int {
	l := CompileList(patterns, chars.Exact)
	k := lookup{List: &l}
	if l.noLiteral >= 0 {
		k.queue.add(l.noLiteral, len(patterns))
	}
	k.search(s, o, func(int) bool { return false })
	return k.scanned
}

func TestALookupReadsOnlyWhatItsAnswerNeeds(t *testing.T) {
	s := "so plums " + strings.Repeat("and so on ", 50_000) + "pears"
	for name, c := range map[string]struct {
		patterns []string
		order    order
	}{
		"any word":         {[]string{"*figs*", "*pears*", "*plums*"}, anyOrder},
		"the first word":   {[]string{"*plums*", "*figs*", "*pears*"}, inOrder},
		"only ends":        {[]string{"[_-]x*", "ab*", "cd*", "*ef", "/gh/*/i*"}, inOrder},
		"an end, and then": {[]string{"ab*", "*pears", "*figs*"}, inOrder},
	} {
		if got := reading(c.patterns, s, c.order); got > 1000 {
			t.Errorf("%s: %d bytes are read", name, got)
		}
	}
}

// TestALookupTriesNoPatternWithoutItsLiteral would leave the automaton of a costly one built.
func TestALookupTriesNoPatternWithoutItsLiteral(t *testing.T) {
	costly := "*" + strings.Repeat("a?", 500) + "b*zebra*"
	for others := range 6 {
		l := CompileList(append([]string{costly}, strings.Fields("*c* *d* *e* *f* *g*")[:others]...), chars.Exact)
		if l.First(strings.Repeat("a", 40_000)) >= 0 || l.programs[0].more.searches[0].fallback.Load() != nil {
			t.Errorf("beside %d others, the pattern is tried", others)
		}
	}
}
