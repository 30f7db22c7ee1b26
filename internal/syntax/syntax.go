// Package syntax reads Tcl's numbers, booleans, indices and lists. Every
// reader takes linear time and constant stack.
package syntax

import "github.com/tclstring/tclstring/internal/chars"

// A Grammar holds what differs between the releases of Tcl.
type Grammar struct {
	// Numbers.
	Radixes     string // the letters that may follow a leading 0
	Octal       bool   // a leading 0 alone means base 8
	Underscores bool   // underscores may stand between digits
	CLibrary    bool   // numbers are what C's strtol and strtod read
	Integer     Width  // of the class integer, and of each number in an index
	Wide        Width  // of the class wideinteger
	Count       Width  // of a count or a length
	TerseErrors bool   // messages quote little of a bad number, and give no hints

	// Indices.
	End      bool // "end" is one
	ShortEnd bool // so are "e" and "en"
	EndMinus bool // so is end-N
	Sums     bool // so are end+N, M+N and M-N

	// Backslashes in lists.
	ByteEscapes    bool // \x takes every hex digit, \400 is a byte, and there is no \U
	JoinSurrogates bool // \ud83d\ude00 is one character
}

// An Error is a Tcl error: its message and the words of its errorCode.
type Error struct {
	Message string
	Code    []string
}

// NewError returns the error with a message and a code.
func NewError(message string, code ...string) *Error { return &Error{message, code} }

func isSpace(c byte) bool { return c == ' ' || c-'\t' <= '\r'-'\t' }

// skipSpace returns the offset of the first byte from i on that is not a space.
func skipSpace(s string, i int) int {
	for i < len(s) && isSpace(s[i]) {
		i++
	}
	return i
}

// skipSign returns the offset after the sign at s[i], if there is one.
func skipSign(s string, i int) int {
	if c := at(s, i); c == '+' || c == '-' {
		return i + 1
	}
	return i
}

// at returns s[i], or 0 past the end of s.
func at(s string, i int) byte {
	if i < len(s) {
		return s[i]
	}
	return 0
}

// lower is the lower case of an ASCII letter, and no letter for any other byte.
func lower(c byte) byte { return c | 0x20 }

// spells returns how many leading letters of a lower-case word stand at s[i:],
// in either case.
func spells(s string, i int, word string) int {
	n := 0
	for n < len(word) && lower(at(s, i+n)) == word[n] {
		n++
	}
	return n
}

// excerpt returns the whole characters of s that fit in limit bytes of Tcl's
// own encoding, where NUL takes two.
func excerpt(s string, limit int) string {
	end := 0
	for end < len(s) {
		r, size := chars.Decode(s[end:])
		if r == 0 {
			limit--
		}
		if end+size > limit {
			break
		}
		end += size
	}
	return s[:end]
}

// Boolean reads 0, 1, or an unambiguous prefix of a word for yes or no.
func Boolean(s string) (value, ok bool) {
	if s == "0" || s == "1" {
		return s == "1", true
	}
	matches := 0
	for i, word := range [...]string{"false", "true", "no", "yes", "off", "on"} {
		if spells(s, 0, word) == len(s) {
			value = i%2 == 1
			matches++
		}
	}
	return value, matches == 1
}
