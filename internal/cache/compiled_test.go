package cache

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/syntax"
)

func TestCompilationsWaitAndStayBounded(t *testing.T) {
	for _, most := range []bounds{{maxCompiled, maxCompiledBytes}, {3, maxCompiledBytes}, {maxCompiled, 1 << 20}} {
		testCompilations(t, most)
	}
}

func testCompilations(t *testing.T, most bounds) {
	_, c := opened()
	c.compiled.most = most
	g, other := new(syntax.Grammar), &syntax.Grammar{ByteEscapes: true}
	for i := range 1000 {
		text := fmt.Sprint("key ", i, strings.Repeat("x", i/900*(i%7)*50_000))
		if c.Pattern(chars.UTF8, text, chars.Exact) != nil || c.Mapping(g, text, chars.Exact) != nil {
			t.Fatal("a value seen once is compiled")
		}
		for range mappingPrice - 2 {
			c.Mapping(g, text, chars.Exact)
		}
		if c.Mapping(g, text, chars.Exact) == nil || c.Mapping(other, text, chars.Exact) != nil {
			t.Fatal("a mapping seen again is not compiled, or serves another reading")
		}
		for range patternPrice {
			c.Pattern(chars.UTF8, text, chars.Exact)
			c.Mapping(g, "odd", chars.Exact)
		}
		total := 0
		for _, e := range c.compiled.kept {
			total += e.weigh(most.bytes)
		}
		if len(c.compiled.kept) > most.count || total > most.bytes || total != c.compiled.bytes {
			t.Fatalf("%d entries of %d bytes, counted as %d", len(c.compiled.kept), total, c.compiled.bytes)
		}
	}
}

func TestAMappingThatOutgrowsTheCacheLosesOnlyItsAutomaton(t *testing.T) {
	_, c := opened()
	c.compiled.most.bytes = 200 << 10
	g := new(syntax.Grammar)
	run := strings.Repeat("a", 15_000)
	list := run + "b x a y"

	c.Mapping(g, list, chars.Exact)
	mapping := c.Mapping(g, list, chars.Exact)
	mapping.Map(run+run, 2*len(run))
	if mapping.Size() < c.compiled.most.bytes {
		t.Fatalf("with its automaton, the mapping takes only %d bytes", mapping.Size())
	}

	c.Reweigh()
	if c.Mapping(g, list, chars.Exact) != mapping || c.compiled.bytes != c.compiled.latest.weigh(c.compiled.most.bytes) {
		t.Errorf("the mapping is not kept, or is miscounted as %d bytes", c.compiled.bytes)
	}
}
