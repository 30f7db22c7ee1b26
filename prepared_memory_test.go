//go:build !race

package tclstring

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring/internal/testing/oracle"
	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file measures what a Pattern, a PatternSet, a Mapper, a stream and a Text hold. Where a test holds one
// factor over sizes far apart, that fits its inputs, and is no promise for others.

func TestTextTableIsSmall(t *testing.T) {
	const size = 1 << 20
	for s, most := range map[string]int{strings.Repeat("a", size): size / 50, strings.Repeat("a", size) + "é": size / 8} {
		if got := heap.Allocated(func() { sinkPos = Pos(NewText(s).Length()) }); got > most {
			t.Errorf("a Text of %d bytes took %d more, want at most %d", len(s), got, most)
		}
	}
}

// An alphabet is the two characters that a costly text is made of, and a case option.
type alphabet struct {
	char, other string
	fold        CaseOption
}

var alphabets = []alphabet{
	{"a", "b", false}, {"k", "i", NoCase}, {"я", "ю", NoCase}, {"Ⱥ", "Ⱦ", NoCase},
	{"𐐨", "😀", NoCase}, {"\xc3", "\xff", false},
}

// eachCase runs test for each alphabet and each count. The last count needs the flag -large.
func eachCase(t *testing.T, counts []int, test func(t *testing.T, s alphabet, n int)) {
	if !*large {
		counts = counts[:len(counts)-1]
	}
	for _, s := range alphabets {
		for _, n := range counts {
			t.Run(fmt.Sprintf("%+q×%d", s.char, n), func(t *testing.T) { test(t, s, n) })
		}
	}
}

func (s alphabet) run(n int) string { return strings.Repeat(s.char, n) }

// words returns some of a size, in just the two characters.
func (s alphabet) words(count, size int) []string {
	words := randomWords(count, size, "01")
	for i := range words {
		words[i] = strings.NewReplacer("0", s.char, "1", s.other).Replace(words[i])
	}
	return words
}

// Each value is used in a way that builds its lazy parts.
func TestAPatternStaysWithinItsSize(t *testing.T) {
	rep := strings.Repeat
	eachCase(t, []int{30, 300, 3000}, func(t *testing.T, s alphabet, n int) {
		a, b := s.char, s.other
		for name, c := range map[string]struct{ pattern, subject string }{
			"escapes":       {"*" + rep(`\`+a, n) + "*", s.run(2 * n)},
			"many stars":    {rep("*"+a, n) + "*", ""},
			"sets":          {"*" + rep("["+a+"]", n) + "*", ""},
			"a literal":     {"*" + s.run(10*n) + b + "*", s.run(30 * n)},
			"wildcards":     {rep("*?????"+b, n), rep(s.run(100)+b, n)},
			"automatons":    {rep("*"+a+"?["+b+"]", min(n, 300)) + "*", rep(s.run(1000)+b, min(n, 300))},
			"large sets":    {rep("*[a-語]?[!-一]", min(n, 1000)) + "*", rep(s.run(300)+"!", min(n, 1000))},
			"spilling sets": {rep("["+a+"-]]", n), ""},
		} {
			var allocated int
			held := heap.Held(func() (p *Pattern) {
				allocated = heap.Allocated(func() {
					p = CompilePattern(c.pattern, s.fold)
					p.Match(c.subject)
				})
				return p
			})
			within(t, name+", in passing,", allocated, 1000*len(c.pattern)+mib)
			within(t, name, held, 64*len(c.pattern)+2*kib*strings.Count(c.pattern, "*")+mib)
		}
	})
}

func TestUsualPatternsAreSmall(t *testing.T) {
	for _, pattern := range []string{"abc*", "*.ext", "*word*", "я*😀", "*\xff*"} {
		all := make([]*Pattern, 50_000) // so many that what the runtime allocates meanwhile does not count
		held := heap.Held(func() []*Pattern {
			for i := range all {
				all[i] = CompilePattern(pattern)
			}
			return all
		})
		within(t, pattern, held, 82*len(all))
	}
}

// costlyLists returns lists of each kind that takes much memory for its size.
func costlyLists(count int) map[string][]string {
	lists := map[string][]string{}
	add := func(name string, parts ...string) { lists[name] = append(lists[name], strings.Join(parts, "")) }

	for _, shape := range oracle.ListShapes {
		lists[shape], _ = oracle.NewGenerator(1).PatternList(shape, count, 0)
	}
	for i, word := range randomWords(count, 12, "ABCDEFGHIJKL") {
		add("many stars", "*", strings.Join(strings.Split(word, ""), "?*"), "*")
		add("no literals", "*[", strings.Join(strings.Split(word, ""), "]*["), "]*")
		add("every size", "*"[:i%2], (word + word)[:1+i%23], "*"[:i/2%2])
		add("scattered characters", "*"[:i%2], string(unicode.MaxRune-33*rune(i)), "a"[:i/2%2], "*")
		add("escapes that grow when folded", "*", strings.Repeat(`\Ⱥ`, 60), word, "*")
	}
	for _, s := range alphabets {
		for _, word := range s.words(count, 11) {
			add(fmt.Sprintf("words of %+q", s.char), "*", word, "*")
		}
	}
	return lists
}

// TestAPatternSetStaysWithinItsSize has the bound that the doc comment of PatternSet gives.
func TestAPatternSetStaysWithinItsSize(t *testing.T) {
	counts := []int{1, 4, 130, 2100}
	if *large {
		counts = append(counts, 20_000)
	}

	for name, list := range costlyLists(slices.Max(counts)) {
		for _, count := range counts {
			for _, s := range alphabets[:2] {
				patterns := list[:count]
				held := heap.Held(func() *PatternSet { return CompilePatterns(patterns, s.fold) })
				most := 300*count + 2*len(strings.Join(patterns, "")) + s.tables()
				within(t, fmt.Sprint(count, " of ", name, ", NoCase ", s.fold), held, most)
			}
		}
	}
}

func TestLookupsAddAtMostAPatternForEachPattern(t *testing.T) {
	patterns := costlyLists(500)["no literals"]
	var each []*Pattern
	most := heap.Held(func() []*Pattern {
		for _, pattern := range patterns {
			each = append(each, CompilePattern(pattern))
		}
		return each
	})

	set := CompilePatterns(patterns)
	added := heap.Held(func() *PatternSet {
		for range 100 {
			set.Match("no such letters")
		}
		return set
	})
	if added < most/2 || added > most {
		t.Errorf("lookups add %d bytes, and the Patterns take %d", added, most)
	}
}

func TestASmallSetIsSmall(t *testing.T) {
	const copies = 1000
	for _, patterns := range [][]string{{"*word*"}, {"name", "*.ext", `C:\\dir\\*`}, randomWords(24, 8, lowerCase)} {
		all := make([]*PatternSet, copies)
		allocated := heap.Allocated(func() {
			for i := range all {
				all[i] = CompilePatterns(patterns)
			}
		})
		within(t, fmt.Sprint(patterns), allocated/copies, 64+140*len(patterns))
	}
}

func TestAKeyKeepsNoUnescapedCopy(t *testing.T) {
	var patterns []string
	for _, word := range randomWords(100, 8, lowerCase) {
		patterns = append(patterns, word+strings.Repeat(`\*`, 10_000)+"*")
	}
	within(t, "the set", heap.Held(func() *PatternSet { return CompilePatterns(patterns) }), 100*kib)
}

// tables returns the most bytes in the tables of a prefilter.
func (s alphabet) tables() int {
	if s.fold {
		return 12 * mib
	}
	return mib
}

func TestAMapperStaysWithinItsSize(t *testing.T) {
	var scattered []string
	for r := rune(0x1000); r < 0x10FFFF; r += 64 {
		scattered = append(scattered, string(r))
	}

	eachCase(t, []int{10, 600, 10_000}, func(t *testing.T, s alphabet, n int) {
		words := randomWords(n, 10, lowerCase+s.char)
		for name, c := range map[string]struct {
			keys    []string
			subject string
			perByte int
		}{
			"words":         {words, "", 2},
			"case-variants": {s.words(min(n, 2000), 14), "", 2},
			"a deep trie":   {s.words(n, 40), "", 2},
			"characters":    {scattered[:n], "", 2},
			"an automaton":  {append(words, s.run(3000)+s.other), s.run(30_000), 128},
		} {
			var mapping Mapping
			for _, key := range c.keys {
				mapping = append(mapping, [2]string{key, ""})
			}
			held := heap.Held(func() *Mapper {
				m := CompileMapping(mapping, s.fold)
				m.Map(c.subject)
				return m
			})
			within(t, name, held, 400*len(c.keys)+c.perByte*len(strings.Join(c.keys, ""))+s.tables())
		}
	})
}

func TestAStreamHoldsWhatItsLongestKeyNeeds(t *testing.T) {
	eachCase(t, []int{300, 3000, 12_000}, func(t *testing.T, s alphabet, n int) {
		key := s.run(n) + s.other
		mapper := CompileMapping(Mapping{{key, ""}, {s.char, "c"}}, s.fold)
		texts := []string{s.run(8 * n)}
		if s.char == "k" {
			texts = append(texts, strings.Repeat("\u212a", 8*n))
		}

		for _, text := range texts {
			source := []byte(text)
			mapper.Append(nil, source) // builds the automaton
			for _, cut := range []int{1, 101, len(key), len(source)} {
				held := heap.Held(func() io.Writer {
					w := transform.NewWriter(io.Discard, mapper.Transformer())
					for at := 0; at < len(source); at += cut {
						w.Write(source[at:min(at+cut, len(source))])
					}
					return w
				})
				within(t, fmt.Sprint("a stream cut by ", cut), held, 400*len(key)+256*kib)
			}
		}
	})
}
