package chars

import (
	"slices"
	"testing"
)

func TestCaseVariantsInvertFold(t *testing.T) {
	for u := range Unicode(len(versions)) {
		fold, count := u.Fold(true), 0
		var buf [MaxCaseVariants + 1]rune
		for r := range rune(Max + 1) {
			variants := CaseVariants(buf[:0], r, fold)
			if len(variants) > MaxCaseVariants || slices.ContainsFunc(variants, func(c rune) bool { return fold.Apply(c) != r }) {
				t.Fatalf("Unicode %v: %U has the case variants %U", u, r, variants)
			}
			count += len(variants)
		}
		if count != Max+1 {
			t.Errorf("Unicode %v: %d characters are case variants, want each once", u, count)
		}
	}
}

func TestOddCapitalsFoldToSmallLetters(t *testing.T) {
	for u := range Unicode(len(versions)) {
		for _, odd := range versions[u].oddCapitals {
			if !u.Has(Lower, odd.folded) {
				t.Errorf("Unicode %v: CaseVariants would miss %U", u, odd.char)
			}
		}
	}
}
