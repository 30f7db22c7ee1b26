package rules

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/scan"
	"github.com/tclstring/tclstring/internal/syntax"
)

// Whitespace is what Tcl trims by default from 8.6 on: the class space, and NUL.
const Whitespace = syntax.Spaces + "\x00\u0085\u00a0\u1680\u180e" +
	"\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b" +
	"\u2028\u2029\u202f\u205f\u2060\u3000\ufeff"

// whitespaceBytes has every byte that a character of Whitespace has in some encoding.
var whitespaceBytes = scan.ByteSetOf(Whitespace + chars.LongNUL)

// DefaultTrim returns what a release trims by default.
func DefaultTrim(r *release.Release) string {
	if r.OldSpace {
		return " \t\n\r"
	}
	return Whitespace
}

// Ends tells which ends of a string are trimmed.
type Ends uint8

// The ends.
const (
	Left Ends = 1 << iota
	Right
	Both = Left | Right
)

// Trim removes the characters of set from the ends, in linear time. A surrogate pair counts as
// one character, both in the subject and in the set.
func (x Subject) Trim(set Subject, ends Ends) string {
	s := x.S
	isUsual := set.Encoding == chars.UTF8 && isWhitespace(set.S)
	if !isUsual && (len(set.S) > shortSet || x.Encoding != chars.UTF8) {
		return x.trimAny(set, ends)
	}

	// One byte decides whether an ASCII character is in the set, and rules out most other
	// characters.
	for ends&Left != 0 && s != "" && mayHave(set.S, isUsual, s[0]) {
		if s[0] >= utf8.RuneSelf {
			return Subject{S: s, Encoding: x.Encoding}.trimAny(set, ends)
		}
		s = s[1:]
	}
	for ends&Right != 0 && s != "" && mayHave(set.S, isUsual, s[len(s)-1]) {
		if s[len(s)-1] >= utf8.RuneSelf {
			return Subject{S: s, Encoding: x.Encoding}.trimAny(set, Right)
		}
		s = s[:len(s)-1]
	}
	return s
}

// shortSet is the most bytes in a set that Trim simply reads again for each character.
const shortSet = 32

func isWhitespace(set string) bool {
	// The set is usually the constant itself, and comparing addresses is quicker than comparing
	// bytes.
	return len(set) == len(Whitespace) && (chars.Address(set) == chars.Address(Whitespace) || set == Whitespace)
}

// mayHave reports whether some member of a set may contain the byte b. isUsual says that the
// set is Whitespace.
func mayHave(set string, isUsual bool, b byte) bool {
	if isUsual {
		return whitespaceBytes.Has(b)
	}
	for i := range len(set) {
		if set[i] == b {
			return true
		}
	}
	return false
}

// trimAny trims any set in any encoding, decoding each character.
func (x Subject) trimAny(set Subject, ends Ends) string {
	m := members{set: set.S, encoding: set.Encoding}

	s := x.S
	for ends&Left != 0 && s != "" {
		r, size := x.Encoding.DecodeWhole(s)
		if !m.has(r) {
			break
		}
		s = s[size:]
	}
	for ends&Right != 0 && s != "" {
		r, size := x.Encoding.DecodeLastWhole(s)
		if !m.has(r) {
			break
		}
		s = s[:len(s)-size]
	}
	return s
}

// members tells whether a character is in a set, which is given as a string.
type members struct {
	set      string
	encoding chars.Encoding
	searches int
	index    map[rune]bool // built once a long set has been searched often
}

func (m *members) has(r rune) bool {
	const (
		longSet = 128 // bytes
		often   = 32  // searches
	)

	m.searches++
	if m.searches == often && len(m.set) > longSet {
		m.buildIndex()
	}

	switch {
	case m.index != nil:
		return m.index[r]
	case 0 < r && r < utf8.RuneSelf:
		return scan.IndexByte(m.set, byte(r)) >= 0
	case m.encoding == chars.UTF8 && utf8.ValidRune(r):
		return scan.Index(m.set, string(r)) >= 0
	}
	for rest := m.set; rest != ""; {
		member, size := m.encoding.DecodeWhole(rest)
		if member == r {
			return true
		}
		rest = rest[size:]
	}
	return false
}

func (m *members) buildIndex() {
	m.index = map[rune]bool{}
	for rest := m.set; rest != ""; {
		member, size := m.encoding.DecodeWhole(rest)
		m.index[member] = true
		rest = rest[size:]
	}
}
