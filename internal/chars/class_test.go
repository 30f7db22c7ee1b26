package chars

import (
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func checkClasses(t *testing.T, s string) {
	split := oracle.Split(s)
	for class := range classes {
		n := slices.IndexFunc(append(oracle.Runes(s, nil), -1), func(r rune) bool { return r < 0 || !Unicode18.Has(class, r) })
		if got, want := Unicode18.ClassPrefix(class, s), len(strings.Join(split[:n], "")); got != want {
			t.Fatalf("class %d covers %d of %+q, want %d", class, got, s, want)
		}
	}
}

// TestEveryCharacterOfTheBMPInValidText puts each character where the table of members decides.
func TestEveryCharacterOfTheBMPInValidText(t *testing.T) {
	t.Parallel()
	for _, class := range []Class{Lower, Alpha, Print} {
		padding := strings.Repeat("é", minValidated)
		for r := rune(0); r < 0x10000; r++ {
			s := padding + string(r) + padding
			if got, want := Unicode15.ClassPrefix(class, s) == len(s), Unicode15.Has(class, []rune(s)[minValidated]); got != want {
				t.Fatalf("%U in class %d: got %v", r, class, got)
			}
		}
	}
}
