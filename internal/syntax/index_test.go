package syntax

import (
	"math"
	"testing"
)

func TestParseIndex(t *testing.T) {
	tcl86, tcl84, tcl9 := &Grammar{}, &Grammar{CNumbers: true, NoSums: true}, &Grammar{DecimalZero: true, BigIntegers: true}
	for _, c := range []struct {
		g    *Grammar
		s    string
		want Index
		ok   bool
	}{
		{tcl86, "010", Index{8, false}, true},
		{tcl9, "010", Index{10, false}, true},
		{tcl86, "en", Index{0, true}, true},
		{tcl86, "end--0x10", Index{16, true}, true},
		{tcl86, "3-5", Index{-2, false}, true},
		{tcl84, "3-5", Index{}, false},
		{tcl86, "4294967296", Index{}, false},
		{tcl9, "99999999999999999999", Index{math.MaxInt64, false}, true},
		{tcl9, "0x10000000000000001-18446744073709551616", Index{1, false}, true},
	} {
		if got, ok := c.g.ParseIndex(c.s); ok != c.ok || ok && got != c.want {
			t.Errorf("%q in %+v: got %v, %v", c.s, *c.g, got, ok)
		}
	}
}
