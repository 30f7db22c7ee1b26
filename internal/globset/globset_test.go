package globset

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// checkSet holds a Set to a loop of Match, with and without an index if the patterns are few, and returns the number of matches.
func checkSet(t *testing.T, patterns []string, nocase bool, subjects ...string) (matches int) {
	t.Helper()
	fold := chars.Unicode15.Fold(nocase)
	sets := []Set{Compile(patterns, fold)}
	if sets[0].index == nil {
		sets = append(sets, indexed(patterns, fold))
	}

	for _, s := range subjects {
		var want []int
		for i, pattern := range patterns {
			if glob.Match(pattern, s, fold) {
				want = append(want, i)
			}
		}
		matches += len(want)

		for _, set := range sets {
			var got []int
			set.Each(s, func(i int) bool { got = append(got, i); return true })
			if !slices.Equal(got, want) || set.First(s) != append(want, -1)[0] || set.Any(s) != (want != nil) {
				t.Fatalf("%+.60q on %+.300q, nocase %v: got %v and %d, want %v", patterns, s, nocase, got, set.First(s), want)
			}
		}
	}
	return matches
}

// indexed returns a Set that has an index, however few its patterns are.
func indexed(patterns []string, fold chars.Fold) Set {
	return Set{sizes: math.MaxUint64, index: newIndex(patterns, fold)}
}

func TestSetAgainstALoop(t *testing.T) {
	t.Parallel()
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
			patterns[j] = []string{g.Pattern(s), "*" + g.Pattern(g.Excerpt(s)) + "*", "*" + glob.Quote(g.Vary(s)), patterns[g.IntN(j+1)], glob.Quote(s) + "*"}[g.IntN(5)]
		}
		matches += checkSet(t, patterns, g.IntN(2) == 0, subjects...)
	}
	if matches < 10_000 {
		t.Errorf("only %d matches: the generator is lopsided", matches)
	}
}

// spoil returns a text with one of the things that real lists seldom have.
func spoil(g *oracle.Generator, text string) string {
	oddities := []string{"\xff", "\xc3", "\xa9", "é", "É", "\u212a", "\u0130", "\u023a", "\u2c65", "?", "*", `\`, "[xa-]b]", "[.-]"}
	at := []int{0, len(text), g.IntN(len(text) + 1)}[g.IntN(3)]
	return text[:at] + oddities[g.IntN(len(oddities))] + text[at:]
}

// TestRealisticListsAgainstALoop has each shape of list alone, and mixtures of them.
func TestRealisticListsAgainstALoop(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(9)
	shapes := oracle.ListShapes
	matches := 0
	for i := range 20 * len(shapes) {
		var patterns, subjects []string
		for k := range 1 + i%3 {
			list, lookups := g.PatternList(shapes[(i+k*g.IntN(len(shapes)))%len(shapes)], []int{6, 80, 400}[g.IntN(3)], 12)
			patterns, subjects = append(patterns, list...), append(subjects, lookups...)
		}

		for _, s := range subjects {
			odd := spoil(g, s)
			long := s + strings.Repeat("~", []int{300, shortSubject - 2*len(s), shortSubject}[g.IntN(3)]+g.IntN(3)) + s
			subjects = append(subjects, []string{odd, g.Vary(s), g.Vary(odd), long}[g.IntN(4)])

			cut := g.IntN(len(odd))
			patterns = append(patterns, []string{odd, odd[:cut] + "*", "*" + odd[cut:], spoil(g, patterns[g.IntN(len(patterns))])}[g.IntN(4)])
		}
		g.Shuffle(len(patterns), func(i, j int) { patterns[i], patterns[j] = patterns[j], patterns[i] })
		matches += checkSet(t, patterns, i/len(shapes)%2 == 0, subjects...)
	}
	if matches < 3000 {
		t.Errorf("only %d matches: the generator is lopsided", matches)
	}
}

// TestKeysOfEverySizeAtTheEnds has characters of each size, and case variants that are longer and
// shorter than their folded form, up to past the longest key.
func TestKeysOfEverySizeAtTheEnds(t *testing.T) {
	for _, c := range [][2]string{{"a", "A"}, {"k", "\u212a"}, {"\u2c65", "\u023a"}, {"я", "Я"}, {"𐐨", "𐐀"}, {"\xa9", "\xa9"}} {
		for n := 1; n*len(c[0]) < maxKey+12; n++ {
			run, variant := strings.Repeat(c[0], n), strings.Repeat(c[1], n)
			subjects := []string{run, variant, run + "x", variant + "x", "x" + run, "\xc3" + variant, variant[len(c[1]):], variant + variant}
			for _, patterns := range [][]string{{run}, {run + "*"}, {"*" + run}, {"*." + run, variant}} {
				checkSet(t, patterns, false, subjects...)
				checkSet(t, patterns, true, subjects...)
			}
		}
	}
}

func TestSetOfIDsAgainstALoop(t *testing.T) {
	g := oracle.NewGenerator(8)
	for i := range 300 {
		nocase := i%2 == 0
		patterns, s := g.IDs([]int{2, 12, 90}[i%3], []int{100, 150, 1000, 1000, 10_000}[i%5], nocase)
		for k, id := range patterns {
			patterns[k] = []string{"*", "*", ""}[g.IntN(3)] + id + []string{"*", "*", ""}[g.IntN(3)]
		}
		checkSet(t, patterns, nocase, s, s[:len(s)/3], s[len(s)/2:])
	}
}

// nearRuns returns patterns for which every position in a run of the letter a is a candidate.
func nearRuns() (patterns []string) {
	for at := range 40 {
		patterns = append(patterns, "*"+strings.Repeat("a", at)+"b"+strings.Repeat("a", 39-at)+"*")
	}
	return patterns
}

func TestDenseCandidatesYieldToTheAutomaton(t *testing.T) {
	patterns := nearRuns()
	for _, size := range []int{100, 150, 20_000} {
		s := strings.Repeat("a", size)
		set := Compile(patterns, chars.Exact)
		before := set.index.fallback.Size()
		if set.Any(s) || set.index.fallback.Size() == before {
			t.Errorf("every position of %d bytes was verified", size)
		}
		checkSet(t, patterns, false, s+"b", s+"baaa", s[:70]+"b"+s)
	}
}

// TestTheSearchGoesOnWhereTheAutomatonStops has a run of dense candidates, and a key far behind it.
// If the automaton takes over near the end of the run, a prefilter of one pass has already passed
// that key.
func TestTheSearchGoesOnWhereTheAutomatonStops(t *testing.T) {
	for _, keySize := range []int{3, 8, 40} {
		key, run := strings.Repeat("z", keySize), strings.Repeat("a", keySize)
		set := indexed([]string{"*" + key + "*", "*" + run + "*"}, chars.Exact)
		for size := 0; size < 30_000; size += 200 {
			subject := strings.Repeat("a", size) + strings.Repeat("~", 5000) + key
			if got := set.First(subject); got != 0 {
				t.Fatalf("after a run of %d bytes, the key %q gives First = %d, want 0", size, key, got)
			}
		}
	}
}

func TestSetWithManyLiteralsInASubject(t *testing.T) {
	var patterns []string
	var all string
	for i := range 3000 {
		patterns = append(patterns, fmt.Sprintf("*<%d>*%s", i%2000, strings.Repeat("?", i%3)), fmt.Sprint("*", strings.Repeat("a", i%70), "*", i))
		all += fmt.Sprintf("<%d>", i*7%2500)
	}
	checkSet(t, patterns, false, all[:400], all, strings.Repeat("a", 3000)+"17", strings.Repeat("-", 70_000)+"<5>-")
}

func FuzzSet(f *testing.F) {
	f.Add("*.com|a*|*K?*||[xa-]b]c|*\xc3\\\xa9*|*.com", "ak.com", true)
	f.Fuzz(func(t *testing.T, patterns, s string, nocase bool) {
		checkSet(t, strings.Split(patterns, "|"), nocase, s, patterns)
	})
}

func TestTheZeroSetIsEmpty(t *testing.T) {
	var s Set
	if s.Any("") || s.First(strings.Repeat("a", 5000)) != -1 {
		t.Error("something matches")
	}
}
