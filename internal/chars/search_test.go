package chars

import (
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func checkSearches(t *testing.T, s, needle string) {
	text, want := oracle.Runes(s, nil), oracle.Runes(needle, nil)
	first, last, offset := -1, -1, 0
	for i, c := range oracle.Split(s) {
		if slices.Equal(text[i:min(i+len(want), len(text))], want) {
			if last = offset; first < 0 {
				first = offset
			}
		}
		offset += len(c)
	}
	if i, j := UTF8.Index(s, 0, needle), UTF8.LastIndex(s, len(s), needle); i != first || j != last {
		t.Fatalf("%+q in %+q: at %d and %d, want %d and %d", needle, s, i, j, first, last)
	}
}

func TestRepetitiveSearches(t *testing.T) {
	run := strings.Repeat("я", 90)
	for _, needle := range []string{run, run + "b", "b" + run, run + "\xd1"} {
		for _, middle := range []string{"", "b", "\xd1"} {
			checkSearches(t, strings.Repeat(run, 9)+middle+strings.Repeat(run, 9), needle)
		}
	}
}

// TestSearchesFarFromTheEnds has needles around the place where a search goes on with Teddy.
func TestSearchesFarFromTheEnds(t *testing.T) {
	const near = 2048
	for _, needle := range []string{"x", "xyz", "яблоко", "\xd1", "\x8f-"} {
		for size := near - 14; size < near+4; size++ {
			for _, filling := range []string{"-", "я-", "xy-z"} {
				padding := strings.Repeat(filling, size)[:size]
				checkSearches(t, padding+needle+padding, needle)
			}
		}
	}
}
