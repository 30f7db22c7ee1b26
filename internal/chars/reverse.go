package chars

import (
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// Reverse returns the characters of s in reverse order, in canonical form. It keeps each
// surrogate pair whole.
func (e Encoding) Reverse(s string) string {
	s = e.Canonicalize(s)
	if s == "" {
		return s
	}
	if _, size := e.DecodeWhole(s); size == len(s) {
		return s
	}

	// Characters are read from the front of s, and written to the back of out[:free].
	out := make([]byte, len(s))
	free := len(out)
	afterLow := false // the latest character was a lone low surrogate
	for s != "" {
		if e != Bytes || s[0] < utf8.RuneSelf {
			if n := e.PlainPrefix(s); n > 0 {
				scan.Reverse(out[free-n:], s[:n])
				free, s, afterLow = free-n, s[n:], false
				continue
			}
		}

		r, size := e.DecodeWhole(s)
		if afterLow && isHigh(r) && e == Units {
			low := ThreeByteRune(Load32(String(out), free))
			free -= utf8.UTFMax - surrogateSize
			utf8.EncodeRune(out[free:], utf16.DecodeRune(r, low))
		} else {
			free -= size
			copy(out[free:], s[:size])
		}
		s, afterLow = s[size:], isLow(r)
	}

	if free > 0 { // surrogates have joined, and a slice would keep the unused front alive
		return string(out[free:])
	}
	return String(out)
}
