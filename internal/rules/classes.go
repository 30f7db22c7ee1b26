package rules

import (
	"cmp"
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/syntax"
)

// A Class is a class of "string is": a set of characters, or else a kind of value.
type Class struct {
	Name       string
	Life       release.Life
	set        chars.Class
	value      func(g *syntax.Grammar, s string) (failAt int, ok bool)
	takesEmpty bool // the empty string passes even under -strict

	// listedAfter is the name that comes before this one in Tcl's messages, if that is
	// out of alphabetical order.
	listedAfter string
}

// Classes has every class. The constants of the API are indices into it, and are released,
// so a new class goes at the end.
var Classes = [...]Class{
	{Name: "alnum", set: chars.Alnum},
	{Name: "alpha", set: chars.Alpha},
	{Name: "ascii", set: chars.ASCII},
	{Name: "control", set: chars.ControlOrPrivate, listedAfter: "ascii"},
	{Name: "boolean", value: isBoolean},
	{Name: "dict", Life: release.Life{First: 90}, value: isDict, takesEmpty: true},
	{Name: "digit", set: chars.Digit},
	{Name: "double", value: (*syntax.Grammar).CheckDouble},
	{Name: "entier", Life: release.Life{First: 86}, value: isEntier},
	{Name: "false", value: isFalse},
	{Name: "graph", set: chars.Graph},
	{Name: "integer", value: isInteger},
	{Name: "list", Life: release.Life{First: 85}, value: isList, takesEmpty: true},
	{Name: "lower", set: chars.Lower},
	{Name: "print", set: chars.Print},
	{Name: "punct", set: chars.Punct},
	{Name: "space", set: chars.Space},
	{Name: "true", value: isTrue},
	{Name: "upper", set: chars.Upper},
	{Name: "wideinteger", Life: release.Life{First: 85}, value: isWideInteger},
	{Name: "wordchar", set: chars.Word},
	{Name: "xdigit", set: chars.XDigit},
}

// ListedClasses returns the indices of Classes in the order of Tcl's messages.
func ListedClasses() []int {
	order := make([]int, len(Classes))
	for i := range order {
		order[i] = i
	}

	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(Classes[a].sortKey(), Classes[b].sortKey()) })
	return order
}

func (c *Class) sortKey() string {
	if c.listedAfter != "" {
		return c.listedAfter + " " + c.Name
	}
	return c.Name
}

// Check reports whether s is in Classes[class]. If not, FailPosition turns failAt into Tcl's
// fail index.
func Check(r *release.Release, class int, s string, strict bool) (failAt int, ok bool) {
	if class >= len(Classes) {
		return 0, false
	}
	switch c := &Classes[class]; {
	case s == "":
		return 0, !strict || c.takesEmpty
	case c.value != nil:
		return c.value(&r.Grammar, s)
	case r.Encoding == chars.UTF8: // this spares a call, which is much of the time on a word
		failAt = r.Unicode.ClassPrefix(c.members(r), s)
	default:
		failAt = r.Encoding.SkipClass(r.Unicode, c.members(r), s, 0)
	}
	return failAt, failAt == len(s)
}

// Contains reports whether the string that consists of char is in Classes[class].
func Contains(r *release.Release, class int, char rune) bool {
	if class < len(Classes) && Classes[class].value == nil {
		return r.Unicode.Has(Classes[class].members(r), char)
	}
	_, ok := Check(r, class, string(char), false)
	return ok
}

func (c *Class) members(r *release.Release) chars.Class {
	switch {
	case c.set == chars.ControlOrPrivate && r.FewerControl:
		return chars.Control
	case c.set == chars.Space && r.OldSpace:
		return chars.OldSpace
	}
	return c.set
}

// FailPosition converts the offset that Check has returned to a position in characters.
func FailPosition(e chars.Encoding, s string, failAt int) Pos {
	if failAt == syntax.OutOfRange {
		return -1
	}
	return Pos(e.Count(s, 0, failAt))
}

func isBoolean(_ *syntax.Grammar, s string) (int, bool) {
	_, ok := syntax.Boolean(s)
	return 0, ok
}

func isTrue(_ *syntax.Grammar, s string) (int, bool) {
	value, ok := syntax.Boolean(s)
	return 0, ok && value
}

func isFalse(_ *syntax.Grammar, s string) (int, bool) {
	value, ok := syntax.Boolean(s)
	return 0, ok && !value
}

func isEntier(g *syntax.Grammar, s string) (int, bool) {
	return g.CheckInteger(s, syntax.Unlimited)
}

func isInteger(g *syntax.Grammar, s string) (int, bool) {
	return g.CheckInteger(s, g.IntegerWidth())
}

func isWideInteger(g *syntax.Grammar, s string) (int, bool) {
	return g.CheckInteger(s, g.WideWidth())
}

func isList(g *syntax.Grammar, s string) (int, bool) {
	_, failAt, ok := g.CheckList(s)
	return failAt, ok
}

func isDict(g *syntax.Grammar, s string) (int, bool) {
	count, failAt, ok := g.CheckList(s)
	if ok && count%2 == 1 {
		return syntax.OutOfRange, false
	}
	return failAt, ok
}
