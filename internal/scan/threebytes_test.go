package scan

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// checkThreeBytes wants no needle before the position that FirstCandidate gives, and the last
// probed byte there.
func checkThreeBytes(t *testing.T, r *rand.Rand, s string) {
	needle := sample(r, s, 1<<r.IntN(8))
	got, want := FirstCandidate(s, needle), strings.Index(s, needle)

	last := min(len(needle), offsetLimit) - 1
	missed := want >= 0 && (got < 0 || got > want)
	baseless := got >= 0 && (got+len(needle) > len(s) || s[got+last] != needle[last])
	if missed || baseless || len(needle) <= 3 && got != want {
		t.Fatalf("Probe(%q, %q) = %d, with the needle at %d", s, needle, got, want)
	}
	if got := IndexByte(s, needle[0]); got != strings.Index(strings.Clone(s), needle[:1]) {
		t.Fatalf("IndexByte(%q, %q) = %d", s, needle[0], got)
	}
}
