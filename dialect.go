package tclstring

import (
	"strconv"
	"strings"

	"github.com/tclstring/tclstring/internal/syntax"
)

// A Dialect is a release of Tcl whose answers are wanted.
type Dialect uint8

// The dialects. Their values are not in order of release.
const (
	Tcl86 Dialect = iota // the zero value, and what the plain functions follow
	Tcl76
	Tcl84 // also Tcl 8.2 and 8.3
	Tcl85
	Tcl90
)

// A release says how a dialect differs from Tcl 8.6, and what it lacks of the
// names that any dialect has.
type release struct {
	version      string
	lacks        nameSet // subcommands
	lacksClasses nameSet
	basic        bool   // no options and no optional indices
	oldSpace     bool   // fewer characters are space, and only four are trimmed
	fewerControl bool   // private-use characters are not control
	lastUsage    string // where it is not that of first
	syntax.Grammar
}

var releases = [...]release{
	Tcl76: {
		version: "7.6", basic: true, oldSpace: true,
		lacks: 1<<cmdInsert | 1<<cmdCat | 1<<cmdReverse | 1<<cmdByteLength | 1<<cmdEqual |
			1<<cmdIs | 1<<cmdMap | 1<<cmdRepeat | 1<<cmdReplace | 1<<cmdToTitle,
		Grammar: syntax.Grammar{ByteEscapes: true, CNumbers: true, NoSums: true, NoOffsets: true, NoEnd: true},
	},
	Tcl84: {
		version: "8.4", oldSpace: true,
		lacks:        1<<cmdInsert | 1<<cmdCat | 1<<cmdReverse,
		lacksClasses: 1<<Dict | 1<<Entier | 1<<List | 1<<WideInteger,
		Grammar:      syntax.Grammar{ByteEscapes: true, CNumbers: true, NoSums: true},
	},
	Tcl85: {
		version: "8.5", oldSpace: true,
		lacks: 1<<cmdInsert | 1<<cmdCat, lacksClasses: 1<<Dict | 1<<Entier,
		Grammar: syntax.Grammar{ByteEscapes: true},
	},
	Tcl86: {version: "8.6", lacks: 1 << cmdInsert, lacksClasses: 1 << Dict},
	Tcl90: {
		version: "9.0", fewerControl: true, lacks: 1 << cmdByteLength,
		lastUsage: "needleString haystackString ?lastIndex?",
		Grammar: syntax.Grammar{
			DecimalZero: true, Underscores: true, BigIntegers: true,
			TerseErrors: true, NoShortEnd: true, LoneSurrogates: true,
		},
	},
}

func (d Dialect) known() bool { return int(d) < len(releases) }

// release takes a value that is no dialect for Tcl86.
func (d Dialect) release() *release {
	if !d.known() {
		d = Tcl86
	}
	return &releases[d]
}

// ParseDialect reads a version of Tcl, such as "8.5" or "8.6.13". Versions 8.2
// and 8.3 give [Tcl84].
func ParseDialect(version string) (Dialect, error) {
	minor, patch := version[:min(len(version), 3)], version[min(len(version), 3):]
	if minor == "8.2" || minor == "8.3" {
		minor = Tcl84.String()
	}
	// Tcl numbers its patch levels as in 8.6.13, 9.0b1 and 7.6p2.
	if patch == "" || len(patch) > 1 && strings.Contains(".abp", patch[:1]) && strings.Trim(patch[1:], "0123456789") == "" {
		for d := range releases {
			if releases[d].version == minor {
				return Dialect(d), nil
			}
		}
	}
	return Tcl86, badDialect(version)
}

func badDialect(version string) error {
	return newError(`bad dialect "`+version+`": must be 7.6, 8.2, 8.3, 8.4, 8.5, 8.6, or 9.0`,
		"TCL", "LOOKUP", "INDEX", "dialect", version)
}

// String returns the version, such as "8.6".
func (d Dialect) String() string {
	if !d.known() {
		return "Dialect(" + strconv.Itoa(int(d)) + ")"
	}
	return releases[d].version
}

// ParseIndex reads an index by the rules of d. One too large for a Pos gives a
// Pos that lies outside every string on the same side. Tcl 7.6 takes only
// integers here, since "end" is special to its range subcommand.
func (d Dialect) ParseIndex(expr string) (Pos, error) { return parseIndex(&d.release().Grammar, expr) }

// Is reports whether s is in a class by the rules of d, and is otherwise like
// the function [Is]. It also answers for a class that d lacks.
func (d Dialect) Is(class Class, s string, opts ...IsOption) bool {
	_, ok := d.release().check(class, s, strict(opts))
	return ok
}

// FailIndex tells where s leaves a class by the rules of d, and is otherwise
// like the function [FailIndex].
func (d Dialect) FailIndex(class Class, s string, opts ...IsOption) (at Pos, failed bool) {
	failAt, ok := d.release().check(class, s, strict(opts))
	if ok {
		return 0, false
	}
	return failPosition(s, failAt), true
}

// Whitespace returns what d trims by default.
func (d Dialect) Whitespace() string {
	if d.release().oldSpace {
		return " \t\n\r"
	}
	return Whitespace
}
