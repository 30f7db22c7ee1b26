package chars

import (
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// Trim removes the characters of set from the chosen ends of s, in linear time.
func Trim(s, set string, left, right bool) string {
	m := members{set: set}
	for i := range len(set) {
		m.bytes.Add(set[i])
	}
	for left && s != "" {
		r, size := Decode(s)
		if !m.bytes.Has(s[0]) || r >= utf8.RuneSelf && !m.hasWide(r, s[:size]) {
			break
		}
		s = s[size:]
	}
	for right && s != "" && m.bytes.Has(s[len(s)-1]) {
		r, size := DecodeLast(s)
		if r >= utf8.RuneSelf && !m.hasWide(r, s[len(s)-size:]) {
			break
		}
		s = s[:len(s)-size]
	}
	return s
}

// members answers whether a character is in a string.
type members struct {
	set      string
	bytes    scan.ByteSet // every byte of set: the whole answer for ASCII
	searches int
	index    map[rune]bool // built once a long set has been searched often
}

func (m *members) hasWide(r rune, encoded string) bool {
	const long, often = 128, 32
	if m.searches++; m.searches == often && len(m.set) > long {
		m.index = map[rune]bool{}
		for rest := m.set; rest != ""; {
			member, size := Decode(rest)
			m.index[member], rest = true, rest[size:]
		}
	}
	switch {
	case m.index != nil:
		return m.index[r]
	case r < stray:
		return strings.Contains(m.set, encoded)
	}
	return Index(m.set, encoded) >= 0
}
