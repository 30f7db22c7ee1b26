package command

import (
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

func TestOnlyPatternsThatGainByItAreCached(t *testing.T) {
	for pattern, want := range map[string]bool{"*.go": false, "*word*": false, "*a*b*": true, "*a?b*": true, "*[ab]": true} {
		var c Runner
		for range 50 {
			c.Exec([]string{"match", pattern, "abc"})
		}
		if cached := c.cache.Pattern(chars.UTF8, pattern, chars.Exact) != nil; cached != want {
			t.Errorf("%s: cached is %v", pattern, cached)
		}
	}
}
