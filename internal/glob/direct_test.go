package glob

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

// Only compiling allocates.
func TestAOneShotMatchCompilesOnlyWhereThatPays(t *testing.T) {
	long := strings.Repeat("a", 100_000)
	for _, c := range []struct {
		pattern, s string
		compiles   bool
	}{
		{"*a?b*", long[:100], false},
		{"*a?b*", long, true},
		{"*a?b*.html", long, false}, // the tail comes first
		{"*[0-9]*.[ch]", long, false},
		{"*aab*aac*", long, false},
	} {
		if got := testing.AllocsPerRun(2, func() { Match(c.pattern, c.s, chars.Exact) }); (got > 0) != c.compiles {
			t.Errorf("%s on %d bytes: %v allocations", c.pattern, len(c.s), got)
		}
	}
}
