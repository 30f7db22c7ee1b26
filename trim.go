package tclstring

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
)

// Whitespace is what Tcl trims by default: the class [Space], and NUL.
const Whitespace = " \t\n\v\f\r\x00\u0085\u00a0\u1680\u180e" +
	"\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b" +
	"\u2028\u2029\u202f\u205f\u2060\u3000\ufeff"

// Trim removes from both ends of s the characters that are in chars. Pass
// [Whitespace] for Tcl's default.
func Trim(s, chars string) string { return trim(s, chars, true, true) }

// TrimLeft is [Trim] for the start of s alone.
func TrimLeft(s, chars string) string { return trim(s, chars, true, false) }

// TrimRight is [Trim] for the end of s alone.
func TrimRight(s, chars string) string { return trim(s, chars, false, true) }

func trim(s, set string, left, right bool) string {
	// The usual set is known by its address, which saves reading it. Its ASCII
	// members are found by a test on the byte.
	if chars.Address(set) != chars.Address(Whitespace) || len(set) != len(Whitespace) {
		return chars.Trim(s, set, left, right)
	}
	if s == "" || int8(s[0]) > ' ' && int8(s[len(s)-1]) > ' ' {
		return s // both ends are ASCII, and past the space
	}
	from, to := 0, len(s)
	for left && from < to && isBlank(s[from]) {
		from++
	}
	for right && from < to && isBlank(s[to-1]) {
		to--
	}
	if from < to && s[from]|s[to-1] >= utf8.RuneSelf {
		return trimWideSpace(s[from:to], left, right)
	}
	return s[from:to]
}

func isBlank(c byte) bool { return c <= ' ' && (c == ' ' || c-'\t' <= '\r'-'\t' || c == 0) }

func trimWideSpace(s string, left, right bool) string {
	if left {
		s = s[chars.SpaceOrNUL.Span(s):]
	}
	if right {
		s = s[:chars.SpaceOrNUL.SpanBack(s)]
	}
	return s
}
