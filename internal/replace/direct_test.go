package replace

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

// No key matches here, so only compiling allocates.
func TestAOneShotMapCompilesOnlyWhereThatPays(t *testing.T) {
	run := strings.Repeat("a", 100_000)
	for name, c := range map[string]struct {
		pairs    []pair
		s        string
		compiles bool
	}{
		"a line":        {[]pair{{"<", ""}, {">", ""}}, run[:100], false},
		"a book":        {[]pair{{"<", ""}, {">", ""}}, run, true},
		"one key":       {[]pair{{"<b>", ""}}, run, false},
		"many checks":   {slices.Repeat([]pair{{run[:100] + "b", ""}}, 50), run[:130], true},
		"costly checks": {[]pair{{run[:500] + "b", ""}, {">", ""}}, run[:1000], true},
	} {
		if got := testing.AllocsPerRun(2, func() { Map(c.pairs, c.s, chars.Exact, math.MaxInt) }); (got > 0) != c.compiles {
			t.Errorf("%s: %v allocations", name, got)
		}
	}
}
