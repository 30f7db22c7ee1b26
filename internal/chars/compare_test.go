package chars

import (
	"cmp"
	"slices"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func checkCompare(t *testing.T, a, b string) {
	for _, fold := range []Fold{Exact, Unicode15.Fold(true), Unicode18.Fold(true)} {
		want := slices.Compare(oracle.Runes(a, fold.Apply), oracle.Runes(b, fold.Apply))
		if x, y, _ := UTF8.Difference(a, b, fold); cmp.Compare(x, y) != want || Compare(a, b, fold) != want {
			t.Fatalf("%+q and %+q, fold %v, differ in %U and %U", a, b, fold, x, y)
		}
	}
}
