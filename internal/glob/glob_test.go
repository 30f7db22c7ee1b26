package glob

import (
	"math"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/oracle"
)

// check holds every way of matching to the slow one, and returns its answer.
func check(t *testing.T, pattern, s string, nocase bool) bool {
	t.Helper()
	fold := chars.Unicode18.Fold(nocase)
	mapping := fold.Apply
	want := oracle.SlowMatch(pattern, s, mapping)
	tokens, _, _ := parse(nil, nil, pattern, fold)
	program := Compile(pattern, fold)
	got := map[string]bool{
		"one-shot":  Match(pattern, s, fold),
		"program":   program.Match(s),
		"automaton": newAutomaton(tokens, fold).run(s) >= 0,
	}
	if matched, decided := direct(pattern, s, fold, math.MaxInt32); decided {
		got["direct"] = matched
	}
	for way, matched := range got {
		if matched != want {
			t.Fatalf("%s: %+q on %+q, fold %v: got %v", way, pattern, s, fold, matched)
		}
	}
	for i := 0; program.more != nil && i < len(program.more.middle); i++ {
		part := &program.more.middle[i]
		if quick, steady := part.end(s), part.steadyEnd(s, 0); quick != steady {
			t.Fatalf("%+q on %+q, fold %v: a part ends at %d or at %d", pattern, s, fold, quick, steady)
		}
	}
	return want
}

func TestAgainstSlowMatch(t *testing.T) {
	g := oracle.NewGenerator(1)
	g.Tcl9, g.Strays = true, true
	const rounds = 30_000
	matches := 0
	for i := range rounds {
		g.NewAlphabet()
		s := g.TextUpTo([]int{10, 20, 40, 20, 10, 200}[i%6])
		pattern := g.Pattern(s)
		if i%3 == 0 {
			pattern = "*" + g.Pattern(g.Excerpt(s)) + "*" + g.Pattern(g.Excerpt(s)) + "*"
		}
		if check(t, pattern, s, g.IntN(2) == 0) {
			matches++
		}
	}
	if matches < rounds/5 || matches > rounds*4/5 {
		t.Errorf("%d of %d match: the generator is lopsided", matches, rounds)
	}
}

// TestEveryShortPattern covers the ways in which sets spill into each other.
func TestEveryShortPattern(t *testing.T) {
	const letters = "[]-*a"
	var each func(pattern string)
	each = func(pattern string) {
		for _, s := range []string{"a", "^", "-", "a]", "^a", "]-", "aa]"} {
			check(t, "*["+pattern, s, false)
		}
		for i := 0; i < len(letters) && len(pattern) < 6; i++ {
			each(pattern + letters[i:i+1])
		}
	}
	each("")
}

func TestSpillsAcrossWords(t *testing.T) {
	g := oracle.NewGenerator(2)
	for range 300 {
		before, between := g.IntN(140), g.IntN(70)
		pattern := strings.Repeat("?", before) + "[xa-]" + strings.Repeat("0-]", between) + strings.Repeat("q", g.IntN(70)) + "b]c"
		for _, ending := range []string{"bc", "^c", "5c", "xc", "zc"} {
			check(t, pattern, strings.Repeat(".", before)+ending, false)
		}
	}
}

// TestNearMisses runs the searches out of their budgets, before and after a match.
func TestNearMisses(t *testing.T) {
	for _, c := range []string{"a", "k", "я", "\xff"} {
		run := strings.Repeat(c, 70)
		for _, part := range []string{run + "b", "b" + run, run + "?b", run + "[b-d]", strings.Repeat("?", 600) + "b"} {
			for _, end := range []string{"", "b", "cb\u212a", "B" + run} {
				for _, fold := range []bool{false, true} {
					check(t, "*"+part+"*", strings.Repeat(c, 700)+end, fold)
				}
			}
		}
	}
}

func TestLargeSetsAndManyStars(t *testing.T) {
	for _, s := range []string{"語1", "文x", "Z1", "\u212a1", "-1", strings.Repeat("a-", 400), strings.Repeat("a-", 200)} {
		for _, pattern := range []string{"*[一-龥k-z][0-9]*", "*[a-語]?*", "*[]*", "*a[]*", strings.Repeat("*a", 300) + "*"} {
			check(t, pattern, s, false)
			check(t, pattern, s, true)
		}
	}
}

func TestEscapeKeepsStrayBytesApart(t *testing.T) {
	if check(t, "*\xc3\\\xa9*", "é", false) {
		t.Error("two stray bytes match the character that they would spell")
	}
	run := strings.Repeat("a", 500)
	p := Compile("*"+run+"\xc3\\\xa9*", chars.Exact)
	if part := &p.more.middle[0]; part.steadyEnd(run+run+"é", 0) >= 0 || part.steady.Load().needle == nil {
		t.Error("such a literal is not searched for in linear time")
	}
}

func FuzzMatch(f *testing.F) {
	f.Add("*[xa-]b]c", "xb]c", false)
	f.Add("*k?[а-я]*\xff", "x\u212a\u0130Я\xff", true)
	f.Add(`\aKiiik*kka`, "aKiiiakka", false)
	f.Fuzz(func(t *testing.T, pattern, s string, fold bool) {
		if len(pattern)*len(s) > 1<<18 {
			t.Skip("too slow for the reference")
		}
		check(t, pattern, s, fold)
		if !check(t, Quote(s), s, fold) || check(t, Quote(pattern), s, false) != (pattern == s) {
			t.Fatalf("Quote is wrong for %+q or %+q", pattern, s)
		}
	})
}

func TestUsualPatternsReferOnlyToTheirText(t *testing.T) {
	for _, pattern := range []string{"", "abc", "abc*", "*.ext", "*word*", "a*b**c*d"} {
		if p := Compile(pattern, chars.Exact); p.more != nil || !check(t, pattern, strings.ReplaceAll(pattern, "*", "--------"), false) {
			t.Errorf("%s is not small", pattern)
		}
	}
}

func TestLongPatternsAndSubjects(t *testing.T) {
	long := strings.Repeat("это не то, ", 7000) // past an extent, and past a kernel's piece
	for pattern, want := range map[string]bool{
		long + "*": true, "*" + long: true, long + "!*": false, "*!" + long + "*": true, "*это то*": false,
		"*НЕ ТО, !*": false, "*не ??, !*": true, "*[а-я]о не [а-я]о!*": false,
	} {
		if p := Compile(pattern, chars.Exact); p.Match(long+long+"!"+long) != want {
			t.Errorf("%.40s: got %v", pattern, !want)
		}
	}
}
