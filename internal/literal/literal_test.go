package literal

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/oracle"
	"github.com/tclstring/tclstring/internal/scan"
)

// prepare returns words as keys: folded, distinct and descending.
func prepare(words []string, fold chars.Fold) (keys []string) {
	for _, word := range words {
		if word != "" {
			keys = append(keys, fold.String(word))
		}
	}
	var sorted []string
	for _, i := range Order(keys) {
		sorted = append(sorted, keys[i])
	}
	return slices.Compact(sorted)
}

// check wants the trie to give the longest key at every offset, and each kind
// of prefilter to find every offset that has one.
func check(t *testing.T, words []string, s string, nocase bool) {
	fold := chars.Unicode15.Fold(nocase)
	keys := prepare(words, fold)
	if len(keys) == 0 {
		return
	}
	trie, starts := NewTrie(keys, fold), map[int]bool{}
	for i := range len(s) {
		want, wantSize := None, 0
		for k := 0; k < len(keys) && want == None && scan.IsStart(s, i); k++ {
			if size, ok := chars.Prefix(s[i:], keys[k], fold); ok {
				want, wantSize, starts[i] = k, size, true
			}
		}
		if key, size, _ := trie.Longest(s, i, nil); int(key) != want || size != wantSize {
			t.Fatalf("%+q at %d of %+q, nocase %v: key %d of %d bytes, want %d of %d", keys, i, s, nocase, key, size, want, wantSize)
		}
	}
	teddy, _ := newTeddy(keys, fold)
	plan := planQGrams(keys, fold, scan.VerifyCost)
	for _, f := range []Prefilter{{teddy: teddy}, {qgrams: plan.build(keys, fold)}} {
		var cursor Cursor
		found := 0
		for cursor.Reached() < len(s) {
			for _, h := range f.Next(&cursor, s, MaxChunk, make([]scan.Candidates, 3)) {
				for ; h.Mask != 0; h.Mask &= h.Mask - 1 {
					if i := scan.Lowest(h.At, h.Mask); starts[i] {
						found++
					} else {
						f.FalsePositive(&cursor, s, i)
					}
				}
			}
		}
		if found != len(starts) {
			t.Fatalf("%+q in %+q, nocase %v, %d q-gram passes: %d of %d are candidates", keys, s, nocase, len(f.qgrams), found, len(starts))
		}
	}
}

func TestAgainstPlainLoops(t *testing.T) {
	g := oracle.NewGenerator(1)
	g.Tcl9, g.Strays = true, true
	for i := range 1500 {
		g.NewAlphabet()
		s := g.TextUpTo([]int{30, 400}[i%2])
		words, shortest := make([]string, 1+g.IntN([]int{4, 20, 80}[i%3])), 1+g.IntN(14)
		for j := range words {
			at := g.IntN(len(s) + 1)
			words[j] = g.Vary(s[at:min(at+shortest+g.IntN([]int{5, 120}[g.IntN(8)/7]), len(s))])
		}
		check(t, words, s, g.IntN(2) == 0)
	}
}

func TestThePrefilterGoesByWhatTheKeysAre(t *testing.T) {
	g := oracle.NewGenerator(2)
	for _, c := range []struct {
		format string
		count  int
		want   string
	}{{"%s", 1, "Teddy"}, {"%s", 1000, "q-grams"}, {"&%s;", 1000, "Teddy"}, {"${%s}", 5000, "Teddy"}, {"%%%s%%", 200, "Teddy"}} {
		var words []string
		for range c.count {
			word := make([]byte, 5+g.IntN(5))
			for i := range word {
				word[i] = 'a' + byte(g.IntN(26))
			}
			words = append(words, fmt.Sprintf(c.format, word))
		}
		if f := NewPrefilter(prepare(words, chars.Exact), chars.Exact); (f.qgrams == nil) != (c.want == "Teddy") {
			t.Errorf("%d keys like %s: want the %s", c.count, c.format, c.want)
		}
	}
}

func FuzzLiterals(f *testing.F) {
	f.Add("light,lighter,lightning,\xa9,kiki,любовь,a,b,c", "Lightning \u212a\u0130ki é ЛЮБОВЬ", true)
	f.Fuzz(func(t *testing.T, words, s string, nocase bool) {
		if len(words)*len(s) > 1<<20 {
			t.Skip("too slow for the reference")
		}
		check(t, strings.Split(words, ","), s, nocase)
	})
}

// TestVerifyingIsLinear has keys that all match by their bytes, and end within a character.
func TestVerifyingIsLinear(t *testing.T) {
	var words []string
	for n := range 2000 {
		words = append(words, strings.Repeat("é", n)+"\xc3")
	}
	s := strings.Repeat("é", 3000)
	trie := NewTrie(prepare(words, chars.Exact), chars.Exact)
	if key, _, steps := trie.Longest(s, 0, nil); key != None || steps > 4*len(s) {
		t.Errorf("key %d after %d steps", key, steps)
	}
}

func TestAFewShortKeysGetAPassOfTheirOwn(t *testing.T) {
	words := []string{"ab"}
	for i := range 2000 {
		words = append(words, fmt.Sprintf("%010x", i*7919))
	}
	p := planQGrams(prepare(words, chars.Exact), chars.Exact, scan.VerifyCost)
	if p.count != 2 || p.passes[0].shortest != 2 || p.passes[1].stride != maxStride {
		t.Errorf("the plan is %+v", p)
	}
}
