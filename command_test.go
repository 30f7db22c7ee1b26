package tclstring

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring/internal/oracle"
)

func TestSetVar(t *testing.T) {
	var c Command
	if got, err := c.Exec("is", "digit", "-failindex", "v", "12"); got != "1" || err != nil {
		t.Errorf("with nothing to set: %q, %v", got, err)
	}
	if _, err := c.Exec("is", "digit", "-failindex", "v", "1x"); err == nil || !strings.Contains(err.Error(), "SetVar") {
		t.Errorf("without SetVar: %v", err)
	}
	refusal := errors.New("variable is array")
	c.SetVar = func(string, string) error { return refusal }
	if _, err := c.Exec("is", "digit", "-failindex", "v", "1x"); err != refusal {
		t.Errorf("with a SetVar that fails: %v", err)
	}
}

func TestUnknownDialect(t *testing.T) {
	if _, err := (&Command{Dialect: 99}).Exec("length", ""); err == nil || errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func TestMaxResultIsExact(t *testing.T) {
	want := &Error{"result exceeds max size for a Tcl value (5 bytes)", []string{"TCL", "MEMORY"}}
	for _, call := range []string{"cat|abc|def", "repeat|é|3", "map|a xyz|aa", "map|a b|aaaaaa", "map|x y|abcdef", "replace|abcd|0|0|xyz", "insert|abc|1|def"} {
		args := strings.Split(call, "|")
		if got, err := (&Command{Dialect: Tcl90, MaxResult: 6}).Exec(args...); len(got) != 6 || err != nil {
			t.Errorf("%s at its limit: %q, %v", call, got, err)
		}
		_, err := (&Command{Dialect: Tcl90, MaxResult: 5}).Exec(args...)
		if got, _ := errors.AsType[*Error](err); !cmp.Equal(want, got) || !errors.Is(err, ErrTooLarge) {
			t.Errorf("%s past its limit: %v", call, err)
		}
	}
	for _, limit := range []int{-1, math.MaxInt} {
		if _, err := (&Command{MaxResult: limit}).Exec("repeat", "abc", "1000000000"); !errors.Is(err, ErrTooLarge) {
			t.Errorf("MaxResult %d: %v", limit, err)
		}
	}
}

// TestWarmEqualsFresh repeats calls on a few long strings, through one slice
// and changing dialects, and holds the answers to a new Command's and the
// typed functions'.
func TestWarmEqualsFresh(t *testing.T) {
	g := oracle.NewGenerator(3)
	g.Tcl9, g.Strays = true, true
	var warm Command
	var args []string
	for range 60 {
		g.NewAlphabet()
		whole := g.TextUpTo(600)
		subjects := []string{whole, whole[:len(whole)/2], whole[len(whole)/2:], g.TextUpTo(600), strings.Repeat("ab c", 90)}
		patterns := []string{g.Pattern(whole), "*" + g.Excerpt(whole) + "*"}
		lists := []string{g.Element(g.Excerpt(whole)) + ` \x0041`, `a \501 B -`, g.List()}
		for range 400 {
			s := subjects[g.IntN(len(subjects))]
			index := func() string {
				return []string{fmt.Sprint(g.IntN(len(s) + 9)), fmt.Sprint("end-", g.IntN(len(s)+9)), g.Index()}[g.IntN(3)]
			}
			option := []string{"-nocase"}[:g.IntN(2)]
			at := g.IntN(len(s) + 1)
			args = append(args[:0], [][]string{
				{"length", s}, {"index", s, index()}, {"range", s, index(), index()},
				{"range", s, fmt.Sprint(at), fmt.Sprint(at + g.IntN(6))},
				{"first", g.Excerpt(s), s, index()}, {"last", g.Excerpt(s), s, index()},
				{"wordstart", s, index()}, {"wordend", s, index()},
				append(append([]string{"match"}, option...), patterns[g.IntN(2)], s),
				append(append([]string{"map"}, option...), lists[g.IntN(3)], s),
			}[g.IntN(10)]...)
			warm.Dialect = []Dialect{Tcl86, Tcl86, Tcl85, Tcl90}[g.IntN(4)]
			got := answer(t, &warm, args)
			replay(t, warm.Dialect, []oracle.Case{got})
		}
	}
	if warm.texts.clock < 1000 || len(warm.patterns.kept) < 20 || len(warm.mappings.kept) < 20 {
		t.Error("the caches were hardly used")
	}
}

func TestCachesWaitAndStayBounded(t *testing.T) {
	var c Command
	long := strings.Repeat("я", 1000)
	c.Exec("length", long)
	c.Exec("match", "a*", "a")
	c.Exec("map", "a b", "a")
	if c.texts.clock != 0 || c.patterns.kept != nil || c.mappings.kept != nil {
		t.Error("a value seen once is kept")
	}
	for i := range 600 {
		padding := strings.Repeat("x", i/300*(i%7)*20_000)
		pattern, list, s := fmt.Sprint(i, "*", padding), fmt.Sprint(i, " x", padding), fmt.Sprint(i, long)
		for range 8 {
			c.Exec("match", pattern, "")
			c.Exec("map", list, "")
			c.Exec("length", s)
		}
		checkBounds(t, &c.patterns, patternPolicy)
		checkBounds(t, &c.mappings, mappingPolicy)
		if c.texts.find(s, 0) == nil || c.mappings.latest.source.text != list {
			t.Fatal("a value seen again is not kept")
		}
	}
}

func TestPassersByDoNotCrowdOutALongString(t *testing.T) {
	var c Command
	long := strings.Repeat("я", 100_000)
	for i := range 10 {
		c.Exec("index", long, "50000")
		for j := range 100 {
			c.Exec("length", long[2*(100*i+j):][:200])
		}
	}
	if c.texts.kept[maxTexts-1].s != long {
		t.Error("the long string is not kept")
	}
}

func checkBounds[T compiled](t *testing.T, c *compilations[T], p policy) {
	total := 0
	for _, entry := range c.kept {
		total += len(entry.source.text)
	}
	if len(c.kept) > maxCompilations || total > p.maxBytes || total != c.bytes {
		t.Fatalf("%d entries of %d bytes, counted as %d", len(c.kept), total, c.bytes)
	}
}

func TestKeptTextsAreBoundedInBytes(t *testing.T) {
	var c Command
	huge := strings.Repeat("a", maxTextBytes+1)
	for _, s := range []string{huge[:100<<10], huge[:maxTextBytes/2], huge[1 : maxTextBytes/2], huge} {
		c.Exec("length", s)
		c.Exec("length", s)
	}
	var sizes []int
	for _, k := range c.texts.kept {
		if k.s != "" {
			sizes = append(sizes, len(k.s))
		}
	}
	if len(sizes) != 2 || sizes[0]+sizes[1] != maxTextBytes-1 {
		t.Errorf("texts of %v bytes are kept, want the two halves", sizes)
	}
}
