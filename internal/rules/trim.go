package rules

import (
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/release"
)

// Whitespace is what Tcl trims by default from 8.6 on: the class space, and NUL.
const Whitespace = " \t\n\v\f\r\x00\u0085\u00a0\u1680\u180e" +
	"\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b" +
	"\u2028\u2029\u202f\u205f\u2060\u3000\ufeff"

// DefaultTrim returns what a release trims by default.
func DefaultTrim(r *release.Release) string {
	if r.OldSpace {
		return " \t\n\r"
	}
	return Whitespace
}

// Ends are those of a string that are trimmed.
type Ends uint8

// The ends.
const (
	Left Ends = 1 << iota
	Right
	Both = Left | Right
)

// Trim removes the characters of set from the ends of s, in linear time.
func Trim(s, set string, ends Ends) string {
	// Most calls have the usual set, and ASCII past the space at both ends.
	if s != "" && int8(s[0]) > ' ' && int8(s[len(s)-1]) > ' ' && set == Whitespace {
		return s
	}
	return trim(s, set, ends)
}

func trim(s, set string, ends Ends) string {
	m := members{set: set}
	for ends&Left != 0 && s != "" {
		r, size := chars.Decode(s)
		if !m.has(r, s[:size]) {
			break
		}
		s = s[size:]
	}
	for ends&Right != 0 && s != "" {
		r, size := chars.DecodeLast(s)
		if !m.has(r, s[len(s)-size:]) {
			break
		}
		s = s[:len(s)-size]
	}
	return s
}

// members answers whether a character is in a string.
type members struct {
	set      string
	searches int
	index    map[rune]bool // built once a long set has been searched often
}

func (m *members) has(r rune, encoded string) bool {
	const long, often = 128, 32
	if m.searches++; m.searches == often && len(m.set) > long {
		m.index = map[rune]bool{}
		for rest := m.set; rest != ""; {
			member, size := chars.Decode(rest)
			m.index[member], rest = true, rest[size:]
		}
	}
	switch {
	case m.index != nil:
		return m.index[r]
	case r < utf8.RuneSelf:
		return strings.IndexByte(m.set, byte(r)) >= 0
	case len(encoded) > 1:
		return strings.Contains(m.set, encoded)
	}
	return chars.Index(m.set, encoded) >= 0
}
