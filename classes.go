package tclstring

import (
	"strconv"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/command"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/rules"
)

// UnicodeVersion is the version of Unicode behind the classes and cases of the
// typed functions, with every version of Go. See also [Dialect.UnicodeVersion].
const UnicodeVersion = "15.0.0"

const typedUnicode, typedFold = chars.Unicode15, chars.NoCase15

// A Class is a class of "string is". Most classes are sets of characters, and a string is in
// one if all its characters are. The others are kinds of value, such as [Integer], and a string
// is in one if it is a valid way to write such a value.
type Class uint8

// The classes. Numbers may have ASCII white space around them.
const (
	Alnum       Class = iota // letters and decimal digits
	Alpha                    // letters
	ASCII                    // characters below U+0080
	Control                  // control, format and private-use characters
	Boolean                  // a value in True or False
	Dict                     // a list with an even number of elements (from Tcl 9.0)
	Digit                    // decimal digits of any script
	Double                   // an integer, a decimal number, Inf or NaN
	Entier                   // an integer of any size
	False                    // 0, false, no, off, or a unique prefix, in any case
	Graph                    // letters, marks, numbers, punctuation and symbols
	Integer                  // an integer within ±4294967295
	List                     // a well-formed Tcl list
	Lower                    // lower-case letters
	Print                    // Graph, and separators such as the space
	Punct                    // punctuation, but not symbols such as $ and +
	Space                    // white space, and U+180E, U+200B, U+2060 and U+FEFF
	True                     // 1, true, yes, on, or a unique prefix, in any case
	Upper                    // upper-case letters
	WideInteger              // an integer within ±18446744073709551615
	WordChar                 // Alnum, and connectors such as the underscore
	XDigit                   // 0-9, A-F and a-f
)

// An IsOption tells whether the empty string fails. Its zero value lets it pass.
type IsOption bool

// Strict is Tcl's -strict: the empty string is in no class but [List] and [Dict].
const Strict IsOption = true

// ParseClass reads the name of a class, or an abbreviation that Tcl 8.6 takes.
func ParseClass(name string) (Class, error) {
	class, err := command.ParseClass(release.Tcl86, name)
	return Class(class), public(err)
}

// String returns Tcl's name for the class.
func (c Class) String() string {
	if int(c) >= len(rules.Classes) {
		return "Class(" + strconv.Itoa(int(c)) + ")"
	}
	return rules.Classes[c].Name
}

// Contains reports whether the string that consists of r is in the class. With this method, a
// Class is a runes.Set of golang.org/x/text.
func (c Class) Contains(r rune) bool {
	return utf8.ValidRune(r) && rules.Contains(Tcl86.release(), int(c), r)
}

// Is reports whether s is in a class. The empty string is in every class,
// unless the option [Strict] is given.
func Is(class Class, s string, opts ...IsOption) bool { return Tcl86.Is(class, s, opts...) }

// FailIndex tests s as [Is] does, and also gives Tcl's -failindex: if s is not in the class, at
// is the position where it goes wrong. The position is -1 for an integer that is only too large
// and for a [Dict] of odd length. It is 0 for any string that fails [Boolean], [True] or
// [False].
func FailIndex(class Class, s string, opts ...IsOption) (at Pos, failed bool) {
	return Tcl86.FailIndex(class, s, opts...)
}
