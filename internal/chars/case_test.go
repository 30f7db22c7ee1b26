package chars

import (
	"testing"

	"github.com/tclstring/tclstring/internal/scan"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func checkCases(t *testing.T, s string) {
	runes := oracle.Runes(s, nil)
	for _, c := range [][2]Case{{ToLower, ToLower}, {ToUpper, ToUpper}, {ToTitle, AfterTitle}} {
		var want []byte
		for i, r := range runes {
			want = Append(want, Unicode18.Apply(c[min(i, 1)], r))
		}
		if got := Unicode18.Convert("X"+s+"x", 1, 1+len(s), c[0], c[1]); got != "X"+string(want)+"x" {
			t.Fatalf("case %d of %+q is %+q, want %+q", c[0], s, got, want)
		}
	}
}

func TestCaselessLeads(t *testing.T) {
	for u := range Unicode(len(versions)) {
		for r := ThreeByteRune(scan.FirstCaseless); r < ThreeByteRune(scan.LastCaseless+1); r++ {
			if versions[u].traits(r).deltas != [cases]rune{} {
				t.Fatalf("Unicode %v: %U has a case", u, r)
			}
		}
	}
}
