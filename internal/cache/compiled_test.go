package cache

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

func TestCompilationsWaitAndStayBounded(t *testing.T) {
	_, c := opened()
	parse := func(list string) ([][2]string, bool) { return [][2]string{{"a", list}}, list != "" }
	for i := range 1000 {
		text := fmt.Sprint(i, strings.Repeat("x", i/900*(i%7)*50_000))
		if c.Pattern(text, chars.Exact) != nil || c.Mapping(text, 0, chars.Exact, parse) != nil {
			t.Fatal("a value seen once is compiled")
		}
		if c.Mapping(text, 0, chars.Exact, parse) == nil || c.Mapping(text, 1, chars.Exact, parse) != nil {
			t.Fatal("a mapping seen again is not compiled, or serves another reading")
		}
		for range patternSightings {
			c.Pattern(text, chars.Exact)
			c.Mapping("", 0, chars.Exact, parse)
		}
		total := 0
		for _, e := range c.compiled.kept {
			total += e.weigh()
		}
		if len(c.compiled.kept) > maxCompiled || total > maxCompiledBytes || total != c.compiled.bytes {
			t.Fatalf("%d entries of %d bytes, counted as %d", len(c.compiled.kept), total, c.compiled.bytes)
		}
	}
}
