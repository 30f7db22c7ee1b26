package scan

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"
)

var cyrillic = NewAlphabet(0xD1, func(r rune) uint16 {
	return binary.LittleEndian.Uint16(utf8.AppendRune(nil, unicode.ToUpper(r)))
})

// checkFlipCase goes on as a caller does, which converts the reported characters itself.
func checkFlipCase(t *testing.T, dst []byte, s string, a byte) {
	want := []byte(s)
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		if a <= s[i] && s[i] < a+26 {
			want[i] ^= CaseBit
		} else if 0x400 <= r && r < 0x480 {
			utf8.EncodeRune(want[i:], unicode.ToUpper(r))
		}
		i += size
	}
	for from := 0; from < len(s); {
		at, leads := FlipCase(dst[from:], s[from:], a, &cyrillic)
		at += from
		for from = at + Block; leads != 0; leads &= leads - 1 {
			i := Lowest(at, leads)
			if s[i] < 0xC0 || FirstCaseless <= s[i] && s[i] <= LastCaseless {
				t.Fatalf("FlipCase(%q) reports byte %d", s, i)
			}
			_, size := utf8.DecodeRuneInString(s[i:])
			from = max(from, i+copy(dst[i:], want[i:i+size]))
		}
	}
	if string(dst) != string(want) {
		t.Fatalf("FlipCase(%q, %q) gives %q", s, a, dst)
	}
}

func TestFlipCaseReportsWhatItDoesNotKnow(t *testing.T) {
	eachKernelSet(t, func(t *testing.T) {
		for lead := 0xC0; lead <= 0xFF; lead++ {
			s := []byte(strings.Repeat("-", 3*Block))
			s[Block+5], s[Block+6] = byte(lead), 0x90
			at, leads := FlipCase(make([]byte, len(s)), string(s), 'a', new(Alphabet))
			if cased := lead < FirstCaseless || lead > LastCaseless; cased != (at == Block && leads == 1<<5) {
				t.Errorf("%#x gives %d, %b", lead, at, leads)
			}
		}
	})
}
