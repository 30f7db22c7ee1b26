package tclstring

import (
	"slices"
	"strconv"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/command"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
)

// A Dialect is a release of Tcl whose answers are wanted. Its methods take an unknown
// one for [Tcl86], except that String shows its number.
type Dialect uint8

// The dialects. Their values are not in order of release.
const (
	Tcl86 Dialect = release.Tcl86 // the zero value, and what the plain functions follow
	Tcl76 Dialect = release.Tcl76
	Tcl84 Dialect = release.Tcl84 // also Tcl 8.2 and 8.3
	Tcl85 Dialect = release.Tcl85
	Tcl90 Dialect = release.Tcl90
	Tcl91 Dialect = release.Tcl91 // answers as Tcl90 does
)

func (d Dialect) known() bool { return int(d) < len(release.Table) }

// row returns the row of d in release.Table. An unknown Dialect gets that of Tcl86.
func (d Dialect) row() int {
	if !d.known() {
		d = Tcl86
	}
	return int(d)
}

func (d Dialect) release() *release.Release { return &release.Table[d.row()] }

// ParseDialect reads a version of Tcl, such as "8.5" or "8.6.13". Versions 8.2
// and 8.3 give [Tcl84].
func ParseDialect(version string) (Dialect, error) {
	row, err := release.Find(version)
	return Dialect(row), public(err)
}

// String returns the version, such as "8.6".
func (d Dialect) String() string {
	if !d.known() {
		return "Dialect(" + strconv.Itoa(int(d)) + ")"
	}
	return d.release().Version()
}

// UnicodeVersion returns the version of Unicode behind the classes and cases of
// d: "15.0.0" up to Tcl 8.6, and "18.0.0" from 9.0 on.
func (d Dialect) UnicodeVersion() string { return d.release().Unicode.String() }

// Subcommands returns a new slice of the subcommands that d has, sorted.
func (d Dialect) Subcommands() []string { return command.Subcommands(d.row()) }

// ParseIndex reads an index by the rules of d. An index that is too large for a Pos gives one
// that lies outside every string, on the same side. Tcl 7.6 takes only integers here, since
// "end" is special to its range subcommand.
func (d Dialect) ParseIndex(expr string) (Pos, error) {
	p, err := command.ParseIndex(&d.release().Grammar, expr)
	return Pos(p), public(err)
}

// Is reports whether s is in a class by the rules of d, and is otherwise like
// the function [Is]. It also answers for a class that d lacks.
func (d Dialect) Is(class Class, s string, opts ...IsOption) bool {
	_, ok := rules.Check(d.release(), int(class), s, slices.Contains(opts, Strict))
	return ok
}

// FailIndex tells where s leaves a class by the rules of d, and is otherwise
// like the function [FailIndex].
func (d Dialect) FailIndex(class Class, s string, opts ...IsOption) (at Pos, failed bool) {
	failAt, ok := rules.Check(d.release(), int(class), s, slices.Contains(opts, Strict))
	if ok {
		return 0, false
	}
	return Pos(rules.FailPosition(chars.UTF8, s, failAt)), true
}

// Whitespace returns the characters that d trims by default.
func (d Dialect) Whitespace() string { return rules.DefaultTrim(d.release()) }

// ParseInt returns the value of a string that is an [Entier] under [Strict], so in Tcl 8.6
// " 010 " is 8. An integer that int64 cannot hold is an error, and never wraps.
func (d Dialect) ParseInt(s string) (int64, error) {
	n, err := d.release().ParseInt(s, syntax.Signed64)
	return n, public(err)
}

// ParseFloat returns the nearest float64 to a string that is a [Double] under [Strict], however
// long it is. That includes Tcl's integers, Inf and NaN. From Tcl 8.5 on, a number that is too
// large gives an infinity.
func (d Dialect) ParseFloat(s string) (float64, error) {
	f, err := d.release().ParseFloat(s)
	return f, public(err)
}

// ParseBool returns the value of a string that is a [Boolean] under [Strict]. The
// only numbers that it takes are 0 and 1. Tcl's "if" takes others too, so for a
// condition try [Dialect.ParseFloat] next: zero is false, NaN is an error, and any
// other number is true.
func (d Dialect) ParseBool(s string) (bool, error) {
	b, err := d.release().ParseBool(s)
	return b, public(err)
}

// SplitList returns the elements of a [List]. An element without backslashes to substitute
// shares the memory of s.
func (d Dialect) SplitList(s string) ([]string, error) {
	elements, err := d.release().SplitList(s)
	return elements, public(err)
}

// JoinList returns the elements as a list, quoted as Tcl's list command does.
// [Dialect.SplitList] undoes it.
func (d Dialect) JoinList(elements []string) string { return d.release().JoinList(elements) }
