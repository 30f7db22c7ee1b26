// Package tclstring is Tcl's string command, with the answers of the real
// tclsh.
//
// There is one function for each subcommand, with its arguments in Tcl's order:
// "string range $s 1 end-1" is
//
//	tclstring.Range(s, 1, tclstring.End-1)
//
// The functions follow Tcl 8.6. For work that repeats, prepare a [Pattern], a
// [PatternSet], a [Mapper] or a [Text]. For an interpreter, [Command] takes the
// words of a call and gives Tcl's results and errors, in the [Dialect] of any
// release from 7.6 to 9.1, and in the host's [Encoding]. For tests,
// [github.com/tclstring/tclstring/matchtest] holds output to text with wildcards.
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
// otherwise. A result that is part of an argument shares its memory, and any
// other keeps at most a quarter more than its length, plus 16 KiB.
//
// Everything but a Command and a Mapper's Transformer is safe for concurrent use.
package tclstring

import (
	"errors"
	"math"
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
)

// Length returns the number of characters in s. It reads all of s; a [Text]
// remembers the answer.
func Length(s string) int { return chars.Length(s) }

// ByteLength returns the size of s in Tcl 8.6's own encoding. That is len(s),
// except that NUL takes two bytes and a character beyond U+FFFF takes six.
func ByteLength(s string) int { return rules.ByteLength(chars.UTF8, s) }

// Cat joins its arguments.
func Cat(parts ...string) string { return must(rules.Concat(chars.UTF8, math.MaxInt, parts...)) }

// Repeat returns count copies of s, and "" if count is not positive. A result
// of more than 2,147,483,647 bytes is refused with [ErrTooLarge].
func Repeat(s string, count int) (string, error) {
	if result, fits := rules.Repeat(chars.UTF8, s, int64(count), rules.MaxValue); fits {
		return result, nil
	}
	return "", public(rules.TooLarge(rules.MaxValue))
}

// Reverse returns the characters of s in reverse order.
func Reverse(s string) string { return chars.UTF8.Reverse(s) }

// Whitespace is what Tcl trims by default: the class [Space], and NUL.
const Whitespace = rules.Whitespace

// Trim removes from both ends of s the characters that are in chars. Pass
// [Whitespace] for Tcl's default.
func Trim(s, chars string) string { return trim(s, chars, rules.Both) }

// TrimLeft removes from the start of s the characters that are in chars.
func TrimLeft(s, chars string) string { return trim(s, chars, rules.Left) }

// TrimRight removes from the end of s the characters that are in chars.
func TrimRight(s, chars string) string { return trim(s, chars, rules.Right) }

func trim(s, set string, ends rules.Ends) string {
	return rules.Subject{S: s}.Trim(rules.Subject{S: set}, ends)
}

// An Error is an error as Tcl reports it. It is returned as *Error.
type Error struct {
	Message string   // Tcl's text
	Code    []string // the words of Tcl's errorCode
}

// Error returns the message.
func (e *Error) Error() string { return e.Message }

// Is makes [errors.Is] find [ErrTooLarge] in an error with the code TCL MEMORY.
func (e *Error) Is(target error) bool {
	return target == ErrTooLarge && slices.Equal(e.Code, []string{"TCL", "MEMORY"})
}

// ErrTooLarge is the kind of error, for [errors.Is], that refuses a result or
// a pattern for its size.
var ErrTooLarge = errors.New("result too large")

// public converts an internal error to an *Error, or returns nil for nil.
func public(err *syntax.Error) error {
	if err == nil {
		return nil
	}
	return (*Error)(err)
}

// must returns result, and panics if it did not fit. It serves the functions that have no error
// to return.
func must[T string | []byte](result T, fits bool) T {
	if !fits {
		panic(ErrTooLarge)
	}
	return result
}
