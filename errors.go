package tclstring

import (
	"math"
	"slices"
	"strconv"

	"github.com/tclstring/tclstring/internal/replace"
	"github.com/tclstring/tclstring/internal/syntax"
)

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

// ErrTooLarge is the kind of error, for [errors.Is], that refuses a result for
// its size.
var ErrTooLarge error = replace.ErrTooLarge

const (
	maxValue = math.MaxInt32 // the most bytes that a Tcl 8 value has
	noLimit  = math.MaxInt
)

func newError(message string, code ...string) error { return &Error{message, code} }

func tooLarge(limit int) error {
	return newError("result exceeds max size for a Tcl value ("+strconv.Itoa(limit)+" bytes)", "TCL", "MEMORY")
}

// must is for a result under noLimit, which only one too long for an int exceeds.
func must(result string, err error) string {
	if err != nil {
		panic(err)
	}
	return result
}

// syntaxError converts an error, keeping nil nil.
func syntaxError(err *syntax.Error) error {
	if err == nil {
		return nil
	}
	return (*Error)(err)
}
