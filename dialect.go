package tclstring

import (
	"slices"
	"strconv"

	"github.com/tclstring/tclstring/internal/command"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/rules"
)

// A Dialect is a release of Tcl whose answers are wanted.
type Dialect uint8

// The dialects. Their values are not in order of release.
const (
	Tcl86 Dialect = release.Tcl86 // the zero value, and what the plain functions follow
	Tcl76 Dialect = release.Tcl76
	Tcl84 Dialect = release.Tcl84 // also Tcl 8.2 and 8.3
	Tcl85 Dialect = release.Tcl85
	Tcl90 Dialect = release.Tcl90
)

func (d Dialect) known() bool { return int(d) < len(release.Table) }

// release takes a value that is no dialect for Tcl86.
func (d Dialect) release() *release.Release {
	if !d.known() {
		d = Tcl86
	}
	return &release.Table[d]
}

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

// ParseIndex reads an index by the rules of d. One too large for a Pos gives a
// Pos that lies outside every string on the same side. Tcl 7.6 takes only
// integers here, since "end" is special to its range subcommand.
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
	return Pos(rules.FailPosition(s, failAt)), true
}

// Whitespace returns what d trims by default.
func (d Dialect) Whitespace() string { return rules.DefaultTrim(d.release()) }
