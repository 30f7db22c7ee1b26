package chars

import (
	"slices"
	"testing"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func TestStrayBytesHaveNoTraits(t *testing.T) {
	for b := utf8.RuneSelf; b <= 0xFF; b++ {
		r, _ := Decode(string([]byte{byte(b)}))
		if got := *versions[Unicode18].traits(r); got != (traits{classes: 1<<staysLower | 1<<staysUpper}) {
			t.Errorf("byte %#x has the traits %v", b, got)
		}
	}
}

func TestFoldingAString(t *testing.T) {
	g := oracle.NewGenerator(3)
	g.Tcl9, g.Strays = true, true
	fold := Unicode18.Fold(true)
	for range 3000 {
		g.NewAlphabet()
		s := g.TextUpTo(20) + "\xc1\x81"[:g.IntN(3)]
		if got := UTF8.Runes(fold.String(s)); !slices.Equal(got, oracle.Runes(s, fold.Apply)) {
			t.Fatalf("%+q folds to %U", s, got)
		}
	}
}
