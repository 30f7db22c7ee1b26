// Package rules holds the subcommands on plain values. The typed functions and
// the command both call these, so each rule is written once. The rules of match
// and map are their engines, in the packages glob and replace.
package rules

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/syntax"
)

// MaxValue is the most bytes that a Tcl 8 value has.
const MaxValue = math.MaxInt32

// TooLarge returns the error for a result past a limit.
func TooLarge(limit int) *syntax.Error {
	message := "result exceeds max size for a Tcl value (" + strconv.Itoa(limit) + " bytes)"
	return syntax.NewError(message, "TCL", "MEMORY")
}

// ByteLength returns the size of s in Tcl 8.6's own encoding.
func ByteLength(e chars.Encoding, s string) int {
	if e != chars.Bytes {
		return ClampInt(chars.Modified.CanonicalSize(s))
	}

	size := len(s)
	for _, b := range []byte(s) {
		if b == 0 || b >= utf8.RuneSelf {
			size++
		}
	}
	return size
}

// Concat joins parts in canonical form. It returns false if the result would be longer than
// limit.
func Concat(e chars.Encoding, limit int, parts ...string) (result string, fits bool) {
	if e.CountsUnits() && !joinAsTheyAre(e, parts) {
		return e.Join(slices.Values(slices.Clone(parts)), limit)
	}

	size, longest := 0, ""
	for _, part := range parts {
		if len(part) > limit-size {
			return "", false
		}
		size += len(part)
		if len(part) > len(longest) {
			longest = part
		}
	}
	if size == len(longest) {
		return longest, true
	}

	var out strings.Builder // unlike make, it does not clear its memory first
	out.Grow(size)
	for _, part := range parts {
		out.WriteString(part)
	}
	return out.String(), true
}

// joinAsTheyAre reports whether concatenating the bytes of parts gives a canonical result.
func joinAsTheyAre(e chars.Encoding, parts []string) bool {
	previous := ""
	for _, part := range parts {
		if !e.IsCanonical(part) || e.FormsPair(previous, part) {
			return false
		}
		previous = cmp.Or(part, previous)
	}
	return true
}

// Repeat returns count copies of s. It returns false if the result would be longer than limit.
func Repeat(e chars.Encoding, s string, count int64, limit int) (result string, fits bool) {
	if s == "" || count <= 0 {
		return "", true
	}
	s = e.Canonicalize(s)
	if !e.FormsPair(s, s) {
		if count > int64(limit/len(s)) {
			return "", false
		}
		return strings.Repeat(s, int(count)), true
	}

	// s starts with a low surrogate and ends with a high one, which join where two copies meet.
	// So the unit that repeats is the rest of s, followed by that low surrogate.
	_, size := e.Decode(s, 0)
	low, rest := s[:size], s[size:]
	period, _ := Concat(e, math.MaxInt, rest, low)
	if len(s) > limit || count-1 > int64((limit-len(s))/len(period)) {
		return "", false
	}

	var out strings.Builder
	out.Grow(len(s) + int(count-1)*len(period))
	out.WriteString(low)
	for range count - 1 {
		out.WriteString(period)
	}
	out.WriteString(rest)
	return out.String(), true
}
