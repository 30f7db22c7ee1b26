// Package tclstring is Tcl's string command, with the answers of the real
// tclsh.
//
// There is one function for each subcommand, with its arguments in Tcl's order:
// "string range $s 1 end-1" is
//
//	tclstring.Range(s, 1, tclstring.End-1)
//
// The functions follow Tcl 8.6. For work that repeats, prepare a [Pattern], a
// [Mapper] or a [Text]. For an interpreter, [Command] takes the words of a call
// and gives Tcl's results and errors, in the [Dialect] of any release from 7.6
// to 9.0.
//
// # Characters
//
// Positions and lengths count characters, not bytes. A character is a Unicode
// code point, or a stray byte: one that is not part of valid UTF-8. A stray
// byte equals only itself, has no case, is in no class, and reaches the result
// unchanged. It never matches part of a valid character. Classes and cases are
// those of [UnicodeVersion], whatever the version of Go.
//
// # Cost
//
// Time is linear in the arguments and the result, unless a function says
// otherwise. A result that is part of an argument shares its memory, and a
// call that builds no new string allocates nothing on ordinary input.
//
// Everything but a Command and a Mapper's Transformer is safe for concurrent use.
package tclstring

import (
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// Length returns the number of characters in s. It reads all of s; a [Text]
// remembers the answer.
func Length(s string) int { return scan.Count(s) }

// ByteLength returns the size of s in Tcl 8.6's own encoding. That is len(s),
// except that NUL takes two bytes and a character beyond U+FFFF takes six.
func ByteLength(s string) int {
	size := len(s) + strings.Count(s, "\x00")
	for i := chars.ASCII.Span(s); i < len(s); i++ {
		if s[i] >= 0xF0 {
			if _, n := chars.Decode(s[i:]); n == 4 {
				size += 2
			}
		}
	}
	return size
}

// Cat joins its arguments.
func Cat(parts ...string) string { return must(concat(noLimit, parts...)) }

// concat joins parts, unless that is longer than limit.
func concat(limit int, parts ...string) (string, error) {
	size, longest := 0, ""
	for _, part := range parts {
		if len(part) > limit-size {
			return "", tooLarge(limit)
		}
		if size += len(part); len(part) > len(longest) {
			longest = part
		}
	}
	if size == len(longest) {
		return longest, nil
	}
	return strings.Join(parts, ""), nil
}

// Repeat returns count copies of s, and "" if count is not positive. A result
// of more than 2,147,483,647 bytes is refused with [ErrTooLarge].
func Repeat(s string, count int) (string, error) { return repeat(s, int64(count), maxValue) }

func repeat(s string, count int64, limit int) (string, error) {
	switch {
	case s == "" || count <= 0:
		return "", nil
	case count > int64(limit/len(s)):
		return "", tooLarge(limit)
	}
	return strings.Repeat(s, int(count)), nil
}

// Reverse returns the characters of s in reverse order.
func Reverse(s string) string {
	if chars.Skip(s, 1) == len(s) {
		return s
	}
	out := make([]byte, len(s))
	scan.Reverse(out, s)
	return chars.String(out)
}
