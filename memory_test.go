//go:build !race

package tclstring

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"unsafe"

	"golang.org/x/text/transform"
)

// This file measures the bounds of docs/limits.md, in bytes really held.

const mib = 1 << 20

// heldBy returns the bytes that stay alive through what job returns.
func heldBy[T any](job func() T) int {
	live := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC() // pools empty in two steps
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	before := live()
	kept := job()
	defer runtime.KeepAlive(kept)
	return live() - before
}

func randomWords(n, size int, letters string) []string {
	random, alphabet := rand.New(rand.NewPCG(uint64(n), 1)), strings.Split(letters, "")
	words := make([]string, n)
	for i := range words {
		for range size {
			words[i] += alphabet[random.IntN(len(alphabet))]
		}
	}
	return words
}

const lowerCase = "abcdefghijklmnopqrstuvwxyz"

func TestResultsKeepLittleMoreThanTheirLength(t *testing.T) {
	run, kelvins := strings.Repeat("a", 2*mib), strings.Repeat("\u212a", mib)
	dense, escapes, stars := run[:100_000]+strings.Repeat("-", 4*mib), strings.Repeat(`\u0041`, mib/4), strings.Repeat("*", mib)
	for name, job := range map[string]func() string{
		"a shrinking map":  func() string { return Map(Mapping{{"aa", ""}}, run+"b") },
		"a dense head":     func() string { return Map(Mapping{{"a", "bcd"}}, dense) },
		"a shrinking case": func() string { return ToLower(kelvins) },
		"appending": func() string {
			out := CompileMapping(Mapping{{"a", "bcd"}}).Append(nil, []byte(dense))
			return unsafe.String(&out[0], len(out))
		},
		"quoting": func() string { return QuotePattern(stars) },
		"escapes": func() string {
			mapping, _ := ParseMapping("a " + escapes)
			return mapping[0][1]
		},
	} {
		var size int
		if held := heldBy(func() string { s := job(); size = len(s); return s }); held > size+size/4+16<<10 {
			t.Errorf("%s: a result of %d bytes keeps %d", name, size, held)
		}
	}
	runtime.KeepAlive([]string{run, kelvins, dense, escapes, stars})
}

func TestLateRefusalTakesLittle(t *testing.T) {
	s := strings.Repeat("a", 100_000) + strings.Repeat("-", 20*mib) + strings.Repeat("b", 3000)
	list := "a xyz b " + strings.Repeat("v", mib)
	var err error
	if took := allocatedBy(func() { _, err = new(Command).Exec("map", list, s) }); took > 20*mib || !errors.Is(err, ErrTooLarge) {
		t.Errorf("took %d bytes, error %v", took, err)
	}
}

func TestIdleStringsAreLetGo(t *testing.T) {
	held := heldBy(func() *Command {
		c := new(Command)
		for range 8 {
			piece := strings.Repeat("я", 2*mib)[:100]
			for range 20 {
				c.Exec("length", piece)
			}
		}
		for range 65_536 {
			c.Exec("cat")
		}
		return c
	})
	if held > mib {
		t.Errorf("%d bytes are held", held)
	}
}

func TestCompiledValuesAreBounded(t *testing.T) {
	words, run := randomWords(4000, 10, lowerCase), strings.Repeat("a", 3000)
	for name, call := range map[string]func(i int) []string{
		"many keys": func(i int) []string { return []string{"map", fmt.Sprint(i, " x ", strings.Join(words, " ")), ""} },
		"automatons": func(i int) []string {
			return []string{"map", fmt.Sprint(i, " x ", run[:1000], "b y a z ", strings.Join(words[:2000], ""), " v"), run}
		},
		"wildcards": func(i int) []string {
			return []string{"match", strings.Repeat("*a?????b", 60) + fmt.Sprint("*", i, "*"), strings.Repeat(run[:150]+"b", 60)}
		},
	} {
		held := heldBy(func() *Command {
			c := new(Command)
			for i := range 200 {
				args := call(i)
				for range map[string]int{"map": 3, "match": 9}[args[0]] {
					c.Exec(args...)
				}
			}
			return c
		})
		if held > 32*mib || held < 2*mib {
			t.Errorf("%s: %d bytes are held", name, held)
		}
	}
}

// TestPreparedValuesStayWithinTheirSizes holds the dearest shapes that are known
// to the figures in the docs. Each is used in a way that builds its lazy parts.
func TestPreparedValuesStayWithinTheirSizes(t *testing.T) {
	rep := strings.Repeat
	run, keys := rep("a", 3000), randomWords(20_000, 10, lowerCase)
	for name, c := range map[string]struct {
		pattern, subject string
		fold             CaseOption
	}{
		"escapes":        {rep(`\a`, 50_000), "", false},
		"many stars":     {rep("*a", 50_000) + "*", "", NoCase},
		"sets":           {rep("[a]", 30_000), "", false},
		"a literal":      {"*" + rep("a", 100_000) + "b*", rep("a", 300_000), NoCase},
		"wildcards":      {rep("*?????b", 10_000), rep(run[:100]+"b", 10_000), false},
		"automatons":     {rep("*a?[b]", 300) + "*", rep(run+"b", 300), false},
		"large sets":     {rep("*[a-語]?[!-一]", 1000) + "*", rep(run+"!", 1000), NoCase},
		"two-ended sets": {rep("[a-]]", 20_000), "", false},
	} {
		held := heldBy(func() *Pattern { p := CompilePattern(c.pattern, c.fold); p.Match(c.subject); return p })
		if most := 64*len(c.pattern) + 2048*strings.Count(c.pattern, "*") + 1<<20; held > most {
			t.Errorf("%s: a pattern of %d bytes holds %d", name, len(c.pattern), held)
		}
	}
	var scattered []string
	for r := rune(0x1000); r < 0x10FFFF; r += 64 {
		scattered = append(scattered, string(r))
	}
	for name, c := range map[string]struct {
		keys    []string
		subject string
		fold    CaseOption
		perByte int
	}{
		"words":        {keys, "", false, 2},
		"few words":    {keys[:600], "", NoCase, 2},
		"spellings":    {randomWords(2000, 14, "ik"), "", NoCase, 2},
		"a deep trie":  {randomWords(20_000, 40, "ab"), "", false, 2},
		"prefixes":     {strings.Fields(strings.ReplaceAll(strings.Join(randomWords(2000, 40, "abc"), "c"), "cc", " ")), "", false, 2},
		"characters":   {scattered, "", false, 2},
		"an automaton": {append(keys, run+"b"), rep(run, 10), false, 50},
	} {
		var mapping Mapping
		for _, key := range c.keys {
			mapping = append(mapping, [2]string{key, ""})
		}
		size := len(strings.Join(c.keys, ""))
		held := heldBy(func() *Mapper { m := CompileMapping(mapping, c.fold); m.Map(c.subject); return m })
		if held > 400*len(c.keys)+c.perByte*size+map[CaseOption]int{false: mib, NoCase: 12 * mib}[c.fold] {
			t.Errorf("%s: %d keys of %d bytes hold %d", name, len(c.keys), size, held)
		}
		runtime.KeepAlive(mapping)
	}
}

func TestUsualPatternsAreSmall(t *testing.T) {
	var patterns []string
	for _, name := range randomWords(200_000, 9, lowerCase) {
		patterns = append(patterns, "*."+name+".com")
	}
	held := heldBy(func() *PatternSet { return CompilePatterns(patterns) })
	if held > 200*len(patterns) {
		t.Errorf("a set of %d patterns holds %d bytes", len(patterns), held)
	}
	for _, pattern := range []string{"abc*", "*.ext", "*word*"} {
		var all [1000]*Pattern
		if held := heldBy(func() []*Pattern {
			for i := range all {
				all[i] = CompilePattern(pattern)
			}
			return all[:]
		}); held > 82*len(all) {
			t.Errorf("%s holds %d bytes", pattern, held/len(all))
		}
	}
	runtime.KeepAlive(patterns)
}

// TestPassingMemory has the calls that take memory beside their result, with the
// most that they may allocate for each byte of their argument.
func TestPassingMemory(t *testing.T) {
	const size = 300_000
	run, digits := strings.Repeat("a", size), strings.Repeat("7", size)
	text, hex := run+run+run, "0x"+strings.Repeat("f", size*830_482/1_000_000)
	var set []rune
	for r := rune(0x10000); len(set) < size/4; r++ {
		set = append(set, r)
	}
	members, needle, difference := string(set), run+"b", digits+"-"+hex
	for name, c := range map[string]struct {
		perByte int
		call    func()
	}{
		"First":        {13, func() { First(needle, text, 0) }},
		"Last":         {25, func() { Last(needle, text, End) }},
		"Trim":         {12, func() { Trim(members, members) }},
		"a number":     {0, func() { Tcl84.ParseFloat("." + digits[:1000]); Tcl90.ParseFloat(digits); Tcl90.ParseIndex(digits) }},
		"a difference": {100, func() { Tcl90.ParseIndex(difference) }},
		"an encoding":  {4, func() { (&Command{Encoding: UTF16Units}).Exec("match", "*?x*", members) }},
	} {
		took := allocatedBy(c.call)
		if took > c.perByte*size+32<<10 {
			t.Errorf("%s allocates %d bytes for each", name, took/size)
		}
	}
}

func TestAStreamHoldsWhatItsLongestKeyNeeds(t *testing.T) {
	const size = 50_000
	text := []byte(strings.Repeat("a", 20*size))
	mapper := CompileMapping(Mapping{{string(text[:size]) + "b", ""}, {"a", "c"}}, NoCase)
	mapper.Append(nil, text) // builds the automaton
	held := heldBy(func() io.Writer {
		w := transform.NewWriter(io.Discard, mapper.Transformer())
		w.Write(text)
		return w
	})
	if held > 100*size+256<<10 {
		t.Errorf("%d bytes are held", held)
	}
	runtime.KeepAlive(text)
}

func TestShortResultsKeepNoConvertedWord(t *testing.T) {
	word := "😀" + strings.Repeat("a", mib)
	held := heldBy(func() (results []string) {
		for range 100 {
			result, _ := (&Command{Encoding: ModifiedUTF8}).Exec("index", word, "5")
			results = append(results, result)
		}
		return results
	})
	if held > 16<<10 {
		t.Errorf("100 characters keep %d bytes", held)
	}
	runtime.KeepAlive(word)
}

func TestStringsAreBoundedInEveryEncoding(t *testing.T) {
	held := heldBy(func() *Command {
		c := &Command{Encoding: ModifiedUTF8}
		for range 5 {
			s := strings.Repeat("\xc0\x80", 15*mib)
			for range 20 {
				c.Exec("length", s)
			}
		}
		return c
	})
	if held > 128*mib || held < 90*mib {
		t.Errorf("%d MiB are held", held/mib)
	}
}
