// Package syntax reads Tcl's numbers, booleans, indices and lists. Every
// reader takes linear time and constant stack.
package syntax

import (
	"unicode/utf16"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Grammar says how a release of Tcl differs from 8.6, which is the zero value.
type Grammar struct {
	Encoding chars.Encoding // of the host's words

	CNumbers    bool // numbers are what C's strtol and strtod read: no 0b, no 0o
	DecimalZero bool // 010 is ten, and so is 0d10
	Underscores bool // they may stand between digits
	BigIntegers bool // see the methods that return a Width
	TerseErrors bool // messages quote little of a bad number, and give no hints

	NoSums     bool // M+N, M-N and end+N are not indices
	NoOffsets  bool // end-N is not an index
	NoEnd      bool // end is not an index
	NoShortEnd bool // e and en do not abbreviate end

	ByteEscapes    bool // in a list, \x takes every hex digit, \400 is a byte, and there is no \U
	BareHash       bool // a list may start with #
	LoneSurrogates bool // in a list, \ud83d\ude00 is not one character
}

// An Error is a Tcl error: its message and the words of its errorCode.
type Error struct {
	Message string
	Code    []string
}

// NewError returns the error with a message and a code.
func NewError(message string, code ...string) *Error { return &Error{message, code} }

// Error returns the message.
func (e *Error) Error() string { return e.Message }

// Spaces is the white space that may surround a number, and that separates the elements of a list.
const Spaces = " \t\n\v\f\r"

var spaceBytes = scan.ByteSetOf(Spaces)

func isSpace(c byte) bool { return spaceBytes.Has(c) }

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

// lower returns the lower case of an ASCII letter. For any other byte, the result is not a
// letter.
func lower(c byte) byte { return c | 0x20 }

// matchingLetters returns how many leading letters of a lower-case word stand at s[i:], in
// either case.
func matchingLetters(s string, i int, word string) int {
	n := 0
	for n < len(word) && lower(at(s, i+n)) == word[n] {
		n++
	}
	return n
}

// The most bytes that a message quotes.
const (
	maxQuotedValue = 50
	maxQuotedJunk  = 20
)

// excerpt returns the whole characters of s that fit in limit bytes of Tcl's
// own encoding.
func (g *Grammar) excerpt(s string, limit int) string {
	end := 0
	for end < len(s) {
		r, size := g.Encoding.Decode(s, end)
		switch {
		case r == 0:
			limit -= 2
		case utf16.IsSurrogate(r):
			limit -= 3
		default:
			limit -= chars.Size(r)
		}
		if limit < 0 {
			break
		}
		end += size
	}
	return g.Encoding.Slice(s, 0, end)
}

// Boolean reads 0, 1, or an unambiguous prefix of a word for yes or no.
func Boolean(s string) (value, ok bool) {
	if s == "0" || s == "1" {
		return s == "1", true
	}

	matches := 0
	for i, word := range [...]string{"false", "true", "no", "yes", "off", "on"} {
		if matchingLetters(s, 0, word) == len(s) {
			value = i%2 == 1
			matches++
		}
	}
	return value, matches == 1
}
