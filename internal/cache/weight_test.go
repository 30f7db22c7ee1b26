//go:build !race

package cache

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/syntax"
	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// TestWhatIsKeptIsCounted tries each step that copies a text on its way to the compiled
// form: substituting escapes, converting from the encoding, and folding.
func TestWhatIsKeptIsCounted(t *testing.T) {
	const (
		copies = 3
		size   = 33_000 // bytes: just past a size class, which the allocator rounds up most
	)
	units := []string{"a", "A", `\u0041`, "\u212a", "\u023a", "😀", "\xe9", "\x00"}
	lists := []string{`a %d a\t%s x`, `a %d a x b \t%s`, `a %d é\t%s x`, `a %d a \t%s`}
	if testing.Short() {
		units = units[len(units)-2:]
	}

	check := func(name string, use func(c *Cache, i int)) {
		_, c := opened()
		c.Pattern(chars.UTF8, "", chars.Exact) // allocates the admission counters, whose size is fixed

		held := heap.Held(func() *Cache {
			for i := range copies * patternPrice {
				use(c, i/patternPrice)
			}
			return c
		})
		if held > c.compiled.bytes || len(c.compiled.kept) == 0 {
			t.Errorf("%s: %d values hold %d bytes, counted as %d", name, len(c.compiled.kept), held, c.compiled.bytes)
		}
	}

	for e := range chars.Bytes + 1 {
		for n, unit := range units {
			long := strings.Repeat(unit, size/len(unit))
			fold := chars.Unicode15.Fold(n < 5)
			for _, list := range lists {
				check(fmt.Sprintf("encoding %d, %+q in %q", e, unit, list), func(c *Cache, i int) {
					c.Mapping(&syntax.Grammar{Encoding: e}, fmt.Sprintf(list, i, long), fold)
				})
			}
			check(fmt.Sprintf("encoding %d, %+q in a pattern", e, unit), func(c *Cache, i int) {
				c.Pattern(e, fmt.Sprint("*?é", long, "*", i), fold)
			})
		}
	}
}
