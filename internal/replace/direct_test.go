package replace

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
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

func TestAOneShotMapComparesOnlyKeysThatStartAlike(t *testing.T) {
	var pairs []pair
	for r := 'А'; r <= 'Я'; r++ {
		pairs = append(pairs, pair{string(r) + "#", ""})
	}

	initials := appendInitials(nil, pairs, chars.NoCase15)
	n, _, steps := firstKey(pairs, initials, "яблоко", 0, chars.NoCase15, math.MaxInt)
	if most := int64(3*callSteps + len(pairs)/keysPerStep + len("я")); n != literal.None || steps > most {
		t.Errorf("pair %d matches after %d steps; want none after %d", n, steps, most)
	}

	line := strings.Repeat("яблоко и груша ", 14)
	if got := testing.AllocsPerRun(2, func() { Map(pairs, line, chars.NoCase15, math.MaxInt) }); got > 0 {
		t.Errorf("a line is compiled for, with %v allocations", got)
	}
}
