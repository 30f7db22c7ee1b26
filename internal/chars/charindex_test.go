package chars

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func TestCharIndexAcrossSuperblocks(t *testing.T) {
	for _, unit := range []string{"😀", "aя語", "é\xff"} {
		checkWalks(t, strings.Repeat(unit, 2*perSuperblock+perBlock))
	}
}

// TestCharIndexOnSubstringsOfAGrowingText cuts and joins anywhere, also inside characters.
func TestCharIndexOnSubstringsOfAGrowingText(t *testing.T) {
	g := oracle.NewGenerator(2)
	g.Tcl9, g.Strays = true, true
	for range 400 {
		g.NewAlphabet()
		s := strings.Repeat("a", g.IntN(2)*g.IntN(100)) + g.TextUpTo(300)
		charIndex := CharIndex{SingleGoroutine: true}
		for size := 4; size <= len(s); size += 1 + g.IntN(1+g.IntN(80)) {
			charIndex.Extend(s[:size])
			for from, to, i := 0, size, 0; i < 3; i++ {
				charIndex.Select(from, to)
				substring := s[from:to]
				length := len(oracle.Split(substring))
				for _, n := range []int{0, 1, 2, 3, g.IntN(length), max(length-3, 0), length - 1, length} {
					if charIndex.Length() != length || charIndex.Offset(n) != UTF8.Skip(substring, 0, n) {
						t.Fatalf("%+q[%d:%d] has length %d, and character %d at %d", s[:size], from, to, charIndex.Length(), n, charIndex.Offset(n))
					}
				}
				from = g.IntN(size - 3)
				to = from + 4 + g.IntN(size-from-3)
			}
		}
	}
}

func TestACharIndexStepsFromItsBookmark(t *testing.T) {
	charIndex := CharIndex{SingleGoroutine: true}
	charIndex.Extend(strings.Repeat("aя語", 100))
	charIndex.Offset(30)

	charIndex.superblocks = nil // so that any look-up panics
	for n, want := range []int{61, 63, 66} {
		if got := charIndex.Offset(31 + n); got != want {
			t.Errorf("character %d is at %d, want %d", 31+n, got, want)
		}
	}
}
