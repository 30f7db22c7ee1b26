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

func TestDifferencesIgnoreOnlyTheCaseOfLetters(t *testing.T) {
	lower := func(b uint64) uint64 {
		if 'A' <= b && b <= 'Z' {
			return b + 'a' - 'A'
		}
		return b
	}

	for x := range uint64(256) {
		for y := range uint64(256) {
			for lane := range 8 {
				v := x * Ones
				w := v ^ (x^y)<<(8*lane) // y in one lane, and x in the others

				if exact := Differences(v, w, false); exact != v^w {
					t.Fatalf("Differences(%#x, %#x, false) = %#x", v, w, exact)
				}

				want := lane
				if lower(x) == lower(y) {
					want = 8
				}
				if got := FirstLane(Differences(v, w, true)); got != want {
					t.Fatalf("%#x and %#x first differ in lane %d with fold, want %d", v, w, got, want)
				}
			}
		}
	}
}
