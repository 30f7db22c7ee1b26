package scan

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

func checkUTF8(t *testing.T, dst []byte, s string) {
	var chars []string
	valid := utf8.ValidString(s)
	for i := 0; i < len(s); {
		_, size := utf8.DecodeRuneInString(s[i:])
		for k := range size {
			if got := Start(s, i+k); got != i {
				t.Fatalf("Start(%q, %d) = %d, want %d", s, i+k, got, i)
			}
		}
		if valid && i < 200 && SkipStarts(s, len(chars)) != i {
			t.Fatalf("SkipStarts(%q, %d) = %d, want %d", s, len(chars), SkipStarts(s, len(chars)), i)
		}
		chars = append(chars, s[i:i+size])
		i += size
	}
	if got := Count(s); got != len(chars) {
		t.Fatalf("Count(%q) = %d, want %d", s, got, len(chars))
	}
	units := len(chars)
	for i, c := range chars {
		if len(c) == utf8.UTFMax {
			units++
		} else if c == "\xed" && StartsSurrogate(strings.Join(chars[i:min(i+3, len(chars))], "")) {
			units -= 2
		}
	}
	if got := CountUnits(s); got != units {
		t.Fatalf("CountUnits(%q) = %d, want %d", s, got, units)
	}
	if Valid(s) != valid {
		t.Fatalf("Valid(%q) = %v", s, !valid)
	}
	slices.Reverse(chars)
	if Reverse(dst, s); string(dst) != strings.Join(chars, "") {
		t.Fatalf("Reverse(%q) = %q", s, dst)
	}
}

func TestEveryPairOfLeadingBytes(t *testing.T) {
	eachKernelSet(t, func(t *testing.T) {
		for lead := 0x7F; lead <= 0xFF; lead++ {
			var s []byte
			for next := range 256 {
				for _, rest := range []string{"\x80\xbf", "\xbf-", "-\x80"} {
					s = append(append(s, byte(lead), byte(next)), rest...)
				}
			}
			checkUTF8(t, make([]byte, len(s)), string(s))
		}
	})
}
