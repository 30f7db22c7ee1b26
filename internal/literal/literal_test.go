package literal

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
	"github.com/tclstring/tclstring/internal/testing/oracle"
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

// A place is where a key starts in a text.
type place struct {
	at  int
	key int32
}

// check wants the trie and the automaton to give the longest key at every offset, and each kind
// of prefilter to find every offset that has one. It returns those prefilters.
func check(t *testing.T, words []string, s string, nocase bool) []Prefilter {
	fold := chars.Unicode15.Fold(nocase)
	keys := prepare(words, fold)
	if len(keys) == 0 {
		return nil
	}

	trie := NewTrie(keys, fold)
	var places []place
	for i := range len(s) {
		want, wantSize := int32(None), 0
		for k := 0; k < len(keys) && want == None && scan.IsStart(s, i); k++ {
			if size, ok := chars.Prefix(s[i:], keys[k], fold); ok {
				want, wantSize = int32(k), size
				places = append(places, place{i, want})
			}
		}
		if key, size, _ := trie.Longest(s, i, nil); key != want || size != wantSize {
			t.Fatalf("%+q at %d of %+q, nocase %v: key %d of %d bytes, want %d of %d", keys, i, s, nocase, key, size, want, wantSize)
		}
	}

	if got := placesBackward(NewAutomaton(keys, fold), s); !slices.Equal(got, places) {
		t.Fatalf("%+q in %+q, nocase %v: the automaton finds %v, want %v", keys, s, nocase, got, places)
	}

	filters := everyPrefilter(keys, fold)
	for _, f := range filters {
		found := candidates(&f, s)
		for _, p := range places {
			if !found[p.at] {
				t.Fatalf("%+q in %+q, nocase %v, stride %d: %d is no candidate", keys, s, nocase, f.passes[0].stride, p.at)
			}
		}
	}
	return filters
}

// everyPrefilter returns the prefilter that the keys get, Teddy for them, and q-grams at each
// stride that they allow.
func everyPrefilter(keys []string, fold chars.Fold) []Prefilter {
	var m sample
	m.take(keys, fold)
	teddy, _ := m.teddyPass(keys, fold)

	filters := []Prefilter{NewPrefilter(keys, fold), build([]pass{teddy}, fold)}
	for stride := 1; stride <= scan.MaxStride; stride *= 2 {
		if qgrams, _ := m.qgramsPass(keys, stride); qgrams.keys != nil {
			filters = append(filters, build([]pass{qgrams}, fold))
		}
	}
	return filters
}

// candidates tells for each position of s whether Next finds it, and Short too if s is short.
func candidates(f *Prefilter, s string) []bool {
	found := make([]bool, len(s))
	for from := 0; from < len(s); {
		var blocks []scan.Candidates
		blocks, from = f.Next(s, from, MaxChunk, make([]scan.Candidates, 3))
		for _, b := range blocks {
			for ; b.Mask != 0; b.Mask &= b.Mask - 1 {
				found[scan.Lowest(b.At, b.Mask)] = true
			}
		}
	}

	if len(s) <= ShortText {
		low, high := f.Short(s)
		for i := range found {
			found[i] = found[i] && [2]uint64{low, high}[i/scan.Block]>>(i%scan.Block)&1 != 0
		}
	}
	return found
}

func placesBackward(a *Automaton, s string) (places []place) {
	for from := 0; from < len(s); {
		stretch := len(places)
		from = a.Backward(s, from, func(i int, key int32) { places = append(places, place{i, key}) })
		slices.Reverse(places[stretch:])
	}
	return places
}

func TestAgainstPlainLoops(t *testing.T) {
	t.Parallel()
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

// TestEveryWindowOnIDs has keys that share their starts and ends, so that windows lie far in.
func TestEveryWindowOnIDs(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(4)
	used := map[string]int{}
	for i := range 600 {
		nocase := i%2 == 0
		words, s := g.IDs([]int{3, 12, 60}[i%3], []int{100, 100, 300, 1500, 9000}[i%5], nocase)
		for _, f := range check(t, words, s, nocase) {
			used[fmt.Sprint("shifting variants: ", f.shifting != nil)]++
			used[fmt.Sprint("several passes: ", len(f.passes) > 1)]++
			for _, pass := range f.passes {
				used[fmt.Sprint("stride ", pass.stride, " with an offset: ", pass.offset > 0)]++
			}
		}
	}

	const strides = 6 // with 0, for Teddy
	if want := 2 * (2 + strides); len(used) != want {
		t.Errorf("only %d of %d kinds of window were used: %v", len(used), want, used)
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
		if f := NewPrefilter(prepare(words, chars.Exact), chars.Exact); f.passes[0].isTeddy() != (c.want == "Teddy") {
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
	if key, _, steps := trie.Longest(s, 0, nil); key != None || steps > 4*edgeSteps*len(s) {
		t.Errorf("key %d after %d steps", key, steps)
	}
}

func TestAFewShortKeysGetAPassOfTheirOwn(t *testing.T) {
	words := []string{"ab"}
	for i := range 2000 {
		words = append(words, fmt.Sprintf("%010x", i*7919))
	}
	passes := NewPrefilter(prepare(words, chars.Exact), chars.Exact).passes
	if len(passes) != 2 || passes[0].stride < 2 || !passes[1].isTeddy() {
		t.Errorf("%d passes, of which the first has stride %d", len(passes), passes[0].stride)
	}
}
