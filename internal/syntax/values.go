package syntax

import (
	"math"
	"strings"
)

// This file parses the values that the classes of "string is" accept, and words Tcl's errors
// for the strings that they reject.

// ParseInt reads an integer of width w, to the nearest int64.
func (g *Grammar) ParseInt(s string, w Width) (int64, *Error) {
	if plain, ok := PlainNumber(s, w); ok {
		return plain, nil
	}

	var n integer
	isInteger := n.readRest(g, s, skipSpace(s, 0))
	switch {
	case isInteger && n.fits(w):
		return n.value(), nil
	case isInteger || !g.TerseErrors && !g.CNumbers && g.isNaN(s):
		const message = "integer value too large to represent"
		return 0, NewError(message, "ARITH", "IOVERFLOW", message)
	case g.TerseErrors:
		return 0, g.expected("integer", s, "")
	}

	hint := octalHint(g.CNumbers && g.looksOctal(s))
	return 0, NewError(`expected integer but got "`+s+`"`+hint, "TCL", "VALUE", "INTEGER")
}

// ParseCount reads a count or a length.
func (g *Grammar) ParseCount(s string) (int64, *Error) { return g.ParseInt(s, g.countWidth()) }

// ParseFloat returns the value of a string that CheckDouble accepts.
func (g *Grammar) ParseFloat(s string) (float64, *Error) {
	if _, ok := g.CheckDouble(s); !ok {
		return 0, g.expected("floating-point number", s, octalHint(g.startsBadOctal(s)))
	}

	s = strings.Trim(s, Spaces)
	unsigned := s[skipSign(s, 0):]
	var n integer
	isInteger := n.readRest(g, s, 0)

	var value float64
	switch {
	case lower(unsigned[0]) == 'i':
		value = math.Inf(1)
	case lower(unsigned[0]) == 'n':
		value = math.NaN()
	case isInteger && n.magnitude == 0 && !n.huge:
		return 0, nil // an integer has no negative zero
	case isInteger && n.base != 10:
		value = n.float(s)
	case isInteger:
		value, _ = floatOf(s[n.start:n.end], 10)
	case lower(at(unsigned, 1)) == 'x':
		value, _ = floatOf(unsigned, 16)
	default:
		value, _ = floatOf(unsigned, 10)
	}
	if s[0] == '-' {
		value = -value
	}
	return value, nil
}

// startsBadOctal reports whether s starts with an octal integer that has an 8
// or a 9, and that no fraction or exponent begins to make a decimal number.
func (g *Grammar) startsBadOctal(s string) bool {
	i := skipSign(s, skipSpace(s, 0))
	if g.DecimalZero || g.CNumbers || at(s, i) != '0' {
		return false
	}
	end := g.skipDigits(s, i, 10)
	return g.skipDigits(s, i, 8) < end && at(s, end) != '.' && lower(at(s, end)) != 'e'
}

// ParseBool returns the value of a string that Boolean accepts.
func (g *Grammar) ParseBool(s string) (bool, *Error) {
	value, ok := Boolean(s)
	if !ok {
		return false, g.expected("boolean value", s, octalHint(g.startsBadOctal(s)))
	}
	return value, nil
}

// expected returns the error for a string that is not a value of the given kind.
func (g *Grammar) expected(kind, s, hint string) *Error {
	got := `"` + g.excerpt(s, maxQuotedValue) + `"` + hint
	if g.TerseErrors && g.looksLikeList(s) {
		got = "a list"
	}
	return NewError("expected "+kind+" but got "+got, "TCL", "VALUE", "NUMBER")
}

func octalHint(apt bool) string {
	if apt {
		return " (looks like invalid octal number)"
	}
	return ""
}
