package replace

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

func TestEveryByteIsLookedUpOnlyWhereKeysAreDense(t *testing.T) {
	r := compile([]pair{{" ", "&nbsp;"}}, chars.Exact)
	for s, want := range map[string]bool{
		"name" + strings.Repeat(" ", 60) + "value": true,
		strings.Repeat("sixteen-letters ", 7):      false,
		"a b c d":                                  false,
	} {
		var c shortCandidates
		if c.low, c.high = r.prefilter.Short(s); r.byByte.isDense(s, c) != want {
			t.Errorf("%q is dense: %v", s, !want)
		}
	}
}
