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
