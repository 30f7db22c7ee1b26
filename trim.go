package tclstring

import "github.com/tclstring/tclstring/internal/chars"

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
	// The usual set is known by its address, which saves reading it. Within
	// ASCII it is a test on each byte.
	if len(set) == len(Whitespace) && chars.Address(set) == chars.Address(Whitespace) {
		if s == "" || s[0]-'!' < 0x80-'!' && s[len(s)-1]-'!' < 0x80-'!' {
			return s
		}
		for left && s != "" && isBlank(s[0]) {
			s = s[1:]
		}
		for right && s != "" && isBlank(s[len(s)-1]) {
			s = s[:len(s)-1]
		}
		if s == "" || s[0]|s[len(s)-1] < 0x80 {
			return s
		}
	}
	return chars.Trim(s, set, left, right)
}

func isBlank(c byte) bool { return c <= ' ' && (c == ' ' || c-'\t' <= '\r'-'\t' || c == 0) }
