package tclstring

import (
	"strconv"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
	"github.com/tclstring/tclstring/internal/syntax"
)

// UnicodeVersion is the version of Unicode behind classes and cases, in every
// dialect and with every version of Go.
const UnicodeVersion = "15.0.0"

// A Class is a class of "string is". Most are sets of characters, and hold the
// strings made of those. The others hold the ways to write a kind of value.
type Class uint8

// The classes, in the order that Tcl lists them. Numbers may have ASCII white
// space around them.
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

var classNames = []string{
	Alnum: "alnum", Alpha: "alpha", ASCII: "ascii", Control: "control", Boolean: "boolean",
	Dict: "dict", Digit: "digit", Double: "double", Entier: "entier", False: "false",
	Graph: "graph", Integer: "integer", List: "list", Lower: "lower", Print: "print",
	Punct: "punct", Space: "space", True: "true", Upper: "upper", WideInteger: "wideinteger",
	WordChar: "wordchar", XDigit: "xdigit",
}

var characterSets = [...]chars.Class{
	Alnum: chars.Alnum, Alpha: chars.Alpha, ASCII: chars.ASCII, Control: chars.ControlOrPrivate,
	Digit: chars.Digit, Graph: chars.Graph, Lower: chars.Lower, Print: chars.Print, Punct: chars.Punct,
	Space: chars.Space, Upper: chars.Upper, WordChar: chars.Word, XDigit: chars.XDigit,
}

// ParseClass reads the name of a class, or an abbreviation that Tcl 8.6 takes.
func ParseClass(name string) (Class, error) {
	if name == classNames[Dict] {
		return Dict, nil
	}
	return releases[Tcl86].class(name)
}

func (r *release) class(word string) (Class, error) {
	i, err := vocabulary{classNames, r.lacksClasses}.choose("class", word)
	return Class(i), err
}

// String returns Tcl's name for the class.
func (c Class) String() string {
	if int(c) >= len(classNames) {
		return "Class(" + strconv.Itoa(int(c)) + ")"
	}
	return classNames[c]
}

// Contains reports whether the string of just r is in the class. It makes a
// Class a runes.Set of golang.org/x/text.
func (c Class) Contains(r rune) bool { return utf8.ValidRune(r) && Is(c, string(r)) }

// Is reports whether s is in a class. The empty string is in every class,
// unless the option [Strict] is given.
func Is(class Class, s string, opts ...IsOption) bool {
	_, ok := releases[Tcl86].check(class, s, strict(opts))
	return ok
}

// FailIndex is [Is] with Tcl's -failindex: if s is not in the class, at is the
// position where it goes wrong. That is -1 for an integer that is only too
// large or a [Dict] of odd length, and 0 for whatever is no boolean.
func FailIndex(class Class, s string, opts ...IsOption) (at Pos, failed bool) {
	return Tcl86.FailIndex(class, s, opts...)
}

// check reports whether s is in a class. If not, failAt is the byte offset
// where it goes wrong, or syntax.OutOfRange.
func (r *release) check(class Class, s string, strict bool) (failAt int, ok bool) {
	if int(class) >= len(classNames) {
		return 0, false
	}
	if s == "" {
		return 0, !strict || class == List || class == Dict
	}
	set := characterSets[class]
	switch class {
	case Boolean, True, False:
		value, ok := syntax.Boolean(s)
		return 0, ok && (class == Boolean || value == (class == True))
	case Double:
		return r.CheckDouble(s)
	case Entier:
		return r.CheckInteger(s, syntax.Unlimited)
	case Integer:
		return r.CheckInteger(s, r.IntegerWidth())
	case WideInteger:
		return r.CheckInteger(s, r.WideWidth())
	case List, Dict:
		count, failAt, ok := r.CheckList(s)
		if ok && class == Dict && count%2 == 1 {
			return syntax.OutOfRange, false
		}
		return failAt, ok
	case Control:
		if r.fewerControl {
			set = chars.Control
		}
	case Space:
		if r.oldSpace {
			set = chars.OldSpace
		}
	}
	failAt = set.Span(s)
	return failAt, failAt == len(s)
}

// failPosition converts what check returns.
func failPosition(s string, failAt int) Pos {
	if failAt == syntax.OutOfRange {
		return -1
	}
	return Pos(scan.Count(s[:failAt]))
}
