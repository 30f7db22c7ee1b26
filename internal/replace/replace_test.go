package replace

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func compile(pairs []pair, fold chars.Fold) *Replacer {
	r := Compile(pairs, fold)
	return &r
}

// check holds every way of mapping to the slow one, and returns the engine chosen.
func check(t *testing.T, pairs []pair, s string, nocase bool) string {
	t.Helper()
	fold := chars.Unicode18.Fold(nocase)
	mapping := fold.Apply
	want := oracle.SlowMap(pairs, s, mapping)
	r := compile(pairs, fold)
	expect := func(way, got string, ok bool) {
		t.Helper()
		if got != want || !ok {
			t.Fatalf("%s: %+.200q on %+.400q, fold %v:\n got %+.400q, %v\nwant %+.400q", way, pairs, s, fold, got, ok, want)
		}
	}
	got, ok := r.Map(s, len(want))
	expect("compiled", got, ok)
	got, ok = Map(pairs, s, fold, len(want))
	expect("one-shot", got, ok)
	out, ok := r.Append([]byte("<"), s, len(want))
	expect("append", string(out[1:]), ok && out[0] == '<')
	out, ok = r.Append(make([]byte, 0, max(len(s), len(want)-1)), s, len(want))
	expect("append in place", string(out), ok)
	expect("stream", streamed(t, r, s), true)

	var spliced strings.Builder
	copied := 0
	r.Each(s, func(index, start, end int, _ string) bool {
		if index != slices.IndexFunc(pairs, func(p pair) bool { return fold.String(p[0]) == fold.String(s[start:end]) }) {
			t.Fatalf("%+.200q on %+.400q: pair %d does not win at %d", pairs, s, index, start)
		}
		spliced.WriteString(s[copied:start] + pairs[index][1])
		copied = end
		return true
	})
	expect("matches", spliced.String()+s[copied:], true)

	if r.fallback != nil {
		var found []match
		for f := (finder{Replacer: r, text: s}); !f.done(); {
			found = f.fallBack(found)
		}
		out, what := target{limit: len(want)}.writeAll(s, r.pairs, found)
		if what == unchanged {
			out = []byte(s)
		}
		expect("backward", string(out), what != pastLimit)
	}

	if want == "" {
		return kind(r)
	}
	_, oneShotFits := Map(pairs, s, fold, len(want)-1)
	_, appendFits := r.Append(make([]byte, 0, 2*len(want)), s, len(want)-1)
	if _, ok := r.Map(s, len(want)-1); ok || oneShotFits || appendFits {
		t.Fatalf("%+.200q on %+.400q: a limit below %d is not kept", pairs, s, len(want))
	}
	return kind(r)
}

func kind(r *Replacer) string {
	switch {
	case r.trie == nil:
		return "none"
	case !r.trie.HasCharTable():
		return "trie"
	case r.trie.Walks():
		return "characters and trie"
	case r.swaps() != nil:
		return "swaps"
	}
	return "characters"
}

func TestAgainstSlowMap(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(1)
	g.Tcl9, g.Strays = true, true
	used := map[string]int{}
	for i := range 12_000 {
		g.NewAlphabet()
		s := g.TextUpTo([]int{10, 40, 300}[i%3])
		pairs := g.Mapping(s, []int{2, 2, 6, 20, 90}[i%5])
		if i%4 == 0 { // longer keys, which the prefilters can tell apart
			for i := range pairs {
				at := g.IntN(len(s) + 1)
				pairs[i][0] = g.Vary(s[at:min(at+3+g.IntN(20), len(s))])
			}
		}
		used[check(t, pairs, s, g.IntN(2) == 0)]++
	}
	for _, e := range []string{"none", "swaps", "characters", "characters and trie", "trie"} {
		if used[e] < 20 {
			t.Errorf("verifier %s ran %d times", e, used[e])
		}
	}
}

func TestChoose(t *testing.T) {
	for _, c := range []struct {
		pairs []pair
		fold  bool
		want  string
	}{
		{[]pair{{"", "x"}}, false, "none"},
		{[]pair{{"/", `\`}}, false, "swaps"},
		{[]pair{{"<", "&lt;"}, {"a", ""}}, true, "characters"},
		{[]pair{{"k", "q"}}, true, "characters"}, // the Kelvin sign is no byte
		{[]pair{{"\xa9", "c"}}, false, "trie"},
		{[]pair{{"ä", "ae"}, {"語", ""}, {"😀", ":)"}}, false, "characters"},
		{[]pair{{"ab", ""}, {"c", ""}}, false, "characters and trie"},
		{[]pair{{"ab", ""}, {"cd", ""}}, false, "trie"},
	} {
		if got := kind(compile(c.pairs, chars.Unicode18.Fold(c.fold))); got != c.want {
			t.Errorf("%q, fold %v: verifier %s, want %s", c.pairs, c.fold, got, c.want)
		}
	}
}

func FuzzMap(f *testing.F) {
	f.Add("abc,1,ab,2,a,3,1,0", "1abcaababcabababc", false)
	f.Add("ki,x,\xa9,y,\u2c65,z", "\u212a\u0130é\xa9\u023a", true)
	f.Add(strings.Repeat("abcde,,ik,1,", 20), "ABCDE\u0130K", true)
	f.Add("<,&lt;,\xc3,", strings.Repeat("<é\xc3", literal.ShortText/4), false)
	f.Add("<,&lt;", strings.Repeat("<", tinyText), true)
	f.Fuzz(func(t *testing.T, list, s string, fold bool) {
		if len(list)*len(s) > 1<<20 {
			t.Skip("too slow for the reference")
		}
		var pairs []pair
		for words := strings.Split(list, ","); len(words) >= 2; words = words[2:] {
			pairs = append(pairs, pair(words))
		}
		check(t, pairs, s, fold)
	})
}

// TestLongTexts reaches every prefilter, past the chunks that a kernel takes at a time.
func TestLongTexts(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(4)
	for i, letters := range []string{"abcdefghik", "абвгдрстуф", "的一是不了人我在有他", "aя語😀k"} {
		alphabet := oracle.Split(letters)
		word := func(size int) (w string) {
			for range size {
				w += alphabet[g.IntN(len(alphabet))]
			}
			return w
		}
		for j, keys := range []struct {
			count, size int
			prefix      string
		}{{3, 1, ""}, {12, 4, ""}, {50, 6, ""}, {50, 12, ""}, {40, 2, "${"}} {
			var pairs []pair
			for k := range keys.count {
				pairs = append(pairs, pair{keys.prefix + word(keys.size+g.IntN(keys.size)), fmt.Sprint(k)})
			}
			var b strings.Builder
			for b.Len() < 70_000 {
				b.WriteString(g.Vary(pairs[g.IntN(len(pairs))][0]) + word(g.IntN(40)))
			}
			check(t, pairs, b.String(), (i+j)%2 == 0)
		}
	}
}

// TestBothSidesOfEachThreshold has texts of every size around those at which the path changes.
func TestBothSidesOfEachThreshold(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(8)
	g.Tcl9, g.Strays = true, true
	for _, threshold := range []int{tinyText, literal.ShortText, stackBufferSize, compileSteps/2 + stepsPerPair, 2 * compileSteps} {
		for i := range 150 {
			g.NewAlphabet()
			unit := g.TextUpTo(20) + "<"
			s := strings.Repeat(unit, threshold/len(unit)+3)[:threshold-2+i%5]
			pairs := g.Mapping(unit, 2)
			if i%3 == 0 {
				pairs = []pair{{"<", "12345678"[:i%9]}, {"A", "12345678"[:i%2]}}
			}
			check(t, pairs, s, g.IntN(2) == 0)
		}
	}
}

func TestTheSizeCountsKeysAndValues(t *testing.T) {
	long := strings.Repeat("a", 100_000)
	if size := compile([]pair{{long, long}}, chars.Exact).Size(); size < 2*len(long) {
		t.Errorf("the size is %d", size)
	}
}
