package glob

import (
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

func TestTheAnchorStartsTheMostSelectiveRun(t *testing.T) {
	for part, want := range map[string]int{"abc": 0, "?[a-z]?:[0-9]": 3, "a?bc": 2, "[a-z]?[一-龥]": 0, "??[一-龥]": 2} {
		tokens := parse(nil, part, chars.Exact)
		if got := chooseAnchor(tokens[:len(tokens)-1]); got != want {
			t.Errorf("%s is anchored at %d, want %d", part, got, want)
		}
	}
}
