package scan

import (
	"math/rand/v2"
	"testing"
)

func checkMismatch(t *testing.T, r *rand.Rand, s string) {
	isLetter := func(b byte) bool { return 'a' <= b|CaseBit && b|CaseBit <= 'z' }
	fold := r.IntN(2) == 0
	other := []byte(s + "x")[:len(s)+r.IntN(2)]
	for i, b := range other {
		if fold && isLetter(b) && r.IntN(2) == 0 {
			other[i] ^= CaseBit
		}
	}
	want := min(r.IntN(len(s)+1+len(s)/4), len(s))
	if want < len(s) {
		other[want] ^= CaseBit
		if fold && isLetter(other[want]) {
			other[want] ^= 1
		}
	}
	if x, y := Mismatch(s, string(other), fold), Mismatch(string(other), s, fold); x != want || y != want {
		t.Fatalf("Mismatch(%q, %q, %v) = %d, swapped %d, want %d", s, other, fold, x, y, want)
	}
}
