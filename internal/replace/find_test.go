package replace

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"unsafe"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func TestRereadingYieldsToTheAutomaton(t *testing.T) {
	for _, c := range []string{"a", "k", "я"} {
		pairs := []pair{{strings.Repeat(c, 900) + "b", "long"}, {c, "1"}}
		s := strings.Repeat(c, 2000) + "b\u212a" + strings.Repeat(c, 1000) + "B"
		check(t, pairs, s, false)
		check(t, pairs, s, true)
		if !fallsBack(pairs, s) {
			t.Errorf("keys of %q were checked forward to the end", c)
		}
	}
}

// fallsBack reports whether mapping s builds the automaton.
func fallsBack(pairs []pair, s string) bool {
	r := compile(pairs, chars.Exact)
	before := r.Size()
	r.Map(s, math.MaxInt)
	return r.Size() > before
}

// TestDenseFalsePositivesYieldToTheAutomaton has a text in which every q-gram of the keys is
// common, and no key stands.
func TestDenseFalsePositivesYieldToTheAutomaton(t *testing.T) {
	t.Parallel()
	var pairs []pair
	for at := range 40 {
		pairs = append(pairs, pair{strings.Repeat("a", at) + "b" + strings.Repeat("a", 39-at), "-"})
	}

	for _, size := range []int{100, 150, 100_000} {
		s := strings.Repeat("a", size)
		if !fallsBack(pairs, s) {
			t.Errorf("every position of %d bytes was verified", size)
		}
		if got, _ := compile(pairs, chars.Exact).Map(s, size); unsafe.StringData(got) != unsafe.StringData(s) {
			t.Errorf("a text of %d bytes without a match was copied", size)
		}
		check(t, pairs, s+"b"+s, false)
	}
	if fallsBack(pairs, strings.Repeat(strings.Repeat("-", 500)+strings.Repeat("a", 45), 100)) {
		t.Error("sparse false positives went to the automaton")
	}
}

func TestIDsAgainstSlowMap(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(5)
	for i := range 400 {
		nocase := i%2 == 0
		keys, s := g.IDs([]int{2, 12, 90}[i%3], []int{100, 150, 1000, 1000, 10_000}[i%5], nocase)
		pairs := make([]pair, len(keys))
		for k, key := range keys {
			pairs[k] = pair{key, strconv.Itoa(k)}
		}
		check(t, pairs, s, nocase)
	}
}

// TestLongDenseTexts has characters across every place where a chunk ends.
func TestLongDenseTexts(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(7)
	g.Tcl9, g.Strays = true, true
	for i := range 60 {
		g.NewAlphabet()
		var s string
		for len(s) < 40_000 {
			s += strings.Repeat("~", g.IntN(2)*g.IntN(9000)) + g.TextUpTo(2000)
		}
		pairs := g.Mapping(g.TextUpTo(100), 6)
		for j := range pairs {
			if characters := oracle.Split(pairs[j][0]); i%2 == 0 {
				pairs[j][0] = strings.Join(characters[:min(len(characters), 1)], "")
			}
		}
		check(t, pairs, s, g.IntN(2) == 0)
	}
	for size := 2*literal.MaxChunk - 140; size < 2*literal.MaxChunk+3; size++ {
		check(t, []pair{{"語", "-"}}, strings.Repeat("~", size)+"語語~", false)
	}
}

func TestSparseKeys(t *testing.T) {
	g := oracle.NewGenerator(3)
	for range 100 {
		var s string
		for range 6 {
			s += strings.Repeat(".", []int{g.IntN(80), 980 + g.IntN(130)}[g.IntN(2)]) + []string{"Quay", "зима"}[g.IntN(2)]
		}
		check(t, []pair{{"Quay", "1"}, {"зима", "2"}}, s, g.IntN(2) == 0)
	}
}

func TestAStepReadsOneChunkAtMost(t *testing.T) {
	s := "key" + strings.Repeat(" ", 100*literal.MaxChunk)
	for _, key := range []string{"k", "key"} {
		f := finder{Replacer: compile([]pair{{key, ""}}, chars.Exact), text: s}
		if found := f.step(make([]match, 0, 8), 8); len(found) != 1 || f.scanned > literal.MaxChunk {
			t.Errorf("%d matches after %d bytes", len(found), f.scanned)
		}
	}
}

// TestOneLongKeyHasNoCandidatesAtNearMisses has near misses that differ from it in one byte each.
func TestOneLongKeyHasNoCandidatesAtNearMisses(t *testing.T) {
	const key = "https://example.com/v1/users/4711/orders"
	var text strings.Builder
	for i := range 10 * len(key) {
		text.WriteString(key[:i%len(key)] + "~" + key[i%len(key)+1:])
	}

	f := finder{Replacer: compile([]pair{{key, ""}}, chars.Exact), text: text.String()}
	if f.refill(); f.last != 0 || f.scanned != text.Len() {
		t.Errorf("%d blocks have candidates in the first %d bytes", f.last, f.scanned)
	}
}
