// Package rules holds the subcommands on plain values. The typed functions and
// the command both call these, so each rule is written once. The rules of match
// and map are their engines, in the packages glob and replace.
package rules

import (
	"math"
	"strconv"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
	"github.com/tclstring/tclstring/internal/syntax"
)

// MaxValue is the most bytes that a Tcl 8 value has.
const MaxValue = math.MaxInt32

// TooLarge returns the error for a result past a limit.
func TooLarge(limit int) *syntax.Error {
	return syntax.NewError("result exceeds max size for a Tcl value ("+strconv.Itoa(limit)+" bytes)", "TCL", "MEMORY")
}

// ByteLength returns the size of s in Tcl 8.6's own encoding.
func ByteLength(s string) int {
	size := len(s) + strings.Count(s, "\x00")
	for i := chars.Unicode15.Span(chars.ASCII, s); i < len(s); i++ {
		if s[i] >= 0xF0 {
			if _, n := chars.Decode(s[i:]); n == 4 {
				size += 2
			}
		}
	}
	return size
}

// Concat joins parts, or reports that the result would be longer than limit.
func Concat(limit int, parts ...string) (result string, fits bool) {
	size, longest := 0, ""
	for _, part := range parts {
		if len(part) > limit-size {
			return "", false
		}
		if size += len(part); len(part) > len(longest) {
			longest = part
		}
	}
	if size == len(longest) {
		return longest, true
	}
	return strings.Join(parts, ""), true
}

// Repeat returns count copies of s, within a limit as Concat does.
func Repeat(s string, count int64, limit int) (result string, fits bool) {
	switch {
	case s == "" || count <= 0:
		return "", true
	case count > int64(limit/len(s)):
		return "", false
	}
	return strings.Repeat(s, int(count)), true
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
