package glob

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// TestEveryShortPattern covers the ways in which sets spill into each other.
func TestEveryShortPattern(t *testing.T) {
	t.Parallel()
	const letters = "[]-*a"
	var each func(pattern string)
	each = func(pattern string) {
		for _, s := range []string{"a", "^", "-", "a]", "^a", "]-", "aa]"} {
			check(t, "*["+pattern, s, false)
		}
		for i := 0; i < len(letters) && len(pattern) < 6; i++ {
			each(pattern + letters[i:i+1])
		}
	}
	each("")
}

func TestSpillsAcrossWords(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(2)
	for range 300 {
		before, between := g.IntN(140), g.IntN(70)
		pattern := strings.Repeat("?", before) + "[xa-]" + strings.Repeat("0-]", between) + strings.Repeat("q", g.IntN(70)) + "b]c"
		for _, ending := range []string{"bc", "^c", "5c", "xc", "zc"} {
			check(t, pattern, strings.Repeat(".", before)+ending, false)
		}
	}
}
