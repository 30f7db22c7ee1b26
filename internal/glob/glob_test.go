package glob

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// check holds every way of matching to the slow one, and returns its answer.
func check(t *testing.T, pattern, s string, nocase bool) bool {
	t.Helper()
	fold := chars.Unicode18.Fold(nocase)
	mapping := fold.Apply
	want := oracle.SlowMatch(pattern, s, mapping)
	tokens := parse(nil, pattern, fold)
	program := Compile(pattern, fold)
	got := map[string]bool{
		"one-shot":  Match(pattern, s, fold),
		"program":   program.Match(s),
		"automaton": newAutomaton(tokens, fold).run(s) >= 0,
	}
	if l := layoutOf(pattern); program.middle != spilling && program.middle != noStar {
		if middle := pattern[l.headEnd:l.tailStart]; matchMiddle(middle, s, fold) != oracle.SlowMatch(middle, s, mapping) {
			t.Fatalf("%+q on %+q, fold %v: the parts are misjudged", middle, s, fold)
		}
	}
	for way, matched := range got {
		if matched != want {
			t.Fatalf("%s: %+q on %+q, fold %v: got %v", way, pattern, s, fold, matched)
		}
	}
	for i := 0; program.more != nil && i < len(program.more.searches); i++ {
		part := &program.more.searches[i]
		if quick, fallback := part.end(s), part.fallbackEnd(s, 0); quick != fallback {
			t.Fatalf("%+q on %+q, fold %v: a part ends at %d or at %d", pattern, s, fold, quick, fallback)
		}
	}
	return want
}

func TestAgainstSlowMatch(t *testing.T) {
	t.Parallel()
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

func TestLargeSetsAndManyStars(t *testing.T) {
	for _, s := range []string{"語1", "文x", "Z1", "\u212a1", "-1", strings.Repeat("a-", 400), strings.Repeat("a-", 200)} {
		for _, pattern := range []string{"*[一-龥k-z][0-9]*", "*[a-語]?*", "*[]*", "*a[]*", strings.Repeat("*a", 300) + "*"} {
			check(t, pattern, s, false)
			check(t, pattern, s, true)
		}
	}
}

func FuzzMatch(f *testing.F) {
	f.Add("*[xa-]b]c", "xb]c", false)
	f.Add("*k?[а-я]*\xff", "x\u212a\u0130Я\xff", true)
	f.Add("*?a?b*[a-]]", strings.Repeat("a", int(CompileCost("")))+"b\xc3", true)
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
	long := strings.Repeat("это не то, ", 7000) // past a kernel's chunk
	for pattern, want := range map[string]bool{
		long + "*": true, "*" + long: true, long + "!*": false, "*!" + long + "*": true, "*это то*": false,
		"*НЕ ТО, !*": false, "*не ??, !*": true, "*[а-я]о не [а-я]о!*": false,
	} {
		if p := Compile(pattern, chars.Exact); p.Match(long+long+"!"+long) != want {
			t.Errorf("%.40s: got %v", pattern, !want)
		}
	}
}

// TestBothSidesOfCompiling has subjects up to those for which a one-shot Match compiles.
func TestBothSidesOfCompiling(t *testing.T) {
	g := oracle.NewGenerator(9)
	g.Tcl9, g.Strays = true, true
	for i := range 1500 {
		g.NewAlphabet()
		unit, end := g.TextUpTo(4), g.TextUpTo(8)
		s := strings.Repeat(unit, 1<<(i%11)) + end
		pattern := g.Pattern(unit) + "*?" + Quote(unit) + g.Pattern(end) + []string{"", "*", "*[a-]]*", "*[" + end}[i%4]
		check(t, pattern, s, g.IntN(2) == 0)
	}
}

// TestPlainEnds changes each character of a head and a tail, of every size up to three words.
func TestPlainEnds(t *testing.T) {
	t.Parallel()
	const text = `K\i*x@[k.exe-0123456789abc`
	for size := 1; size <= len(text); size++ {
		end := text[:size]
		for _, pattern := range []string{Quote(end), Quote(end) + "*", "*" + Quote(end), Quote(end) + "*x*" + Quote(end)} {
			if Compile(pattern, chars.Exact).ends != exactEnds || Compile(pattern, chars.NoCase15).ends != asciiEnds {
				t.Errorf("%s is not compared as plain text", pattern)
			}

			for i := range size {
				for _, c := range []string{"", "`", "\u212a", "\u0130", string(end[i] ^ 0x20), "\xaa"} {
					changed := end[:i] + c + end[i+1:]
					for _, s := range []string{changed, changed + "x" + end, end + "x" + changed} {
						check(t, pattern, s, false)
						check(t, pattern, s, true)
					}
				}
			}
		}
	}
}
