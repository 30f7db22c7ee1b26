package syntax

import (
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

// TestParseFloatIsNearest holds long numerals to exact arithmetic.
func TestParseFloatIsNearest(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	digits := func(alphabet string) string {
		var b strings.Builder
		for range 1 + r.IntN(4) {
			b.WriteString(strings.Repeat(string(alphabet[r.IntN(len(alphabet))]), 1+r.IntN(1<<r.IntN(11))))
		}
		return b.String()
	}
	for i := range 3000 {
		s := digits("00159") + "." + digits("00159")
		s += "e" + strconv.Itoa(r.IntN(700)-350-strings.Index(s, "."))
		if i%4 == 0 {
			s = "0x" + digits("0018f")
		}
		exact, _ := new(big.Rat).SetString(s)
		want, _ := exact.Float64()
		if got, err := new(Grammar).ParseFloat(s); got != want || err != nil {
			t.Fatalf("%s is %v, %v, want %v", s, got, err, want)
		}
	}
}
