package syntax

import "strings"

// An Index is an offset from the first character or the last. An offset beyond
// int64 is given as the nearest that fits.
type Index struct {
	Offset  int64
	FromEnd bool
}

// ParseIndex reads an index.
func (g *Grammar) ParseIndex(s string) (index Index, ok bool) {
	if at(s, 0) == 'e' {
		return g.parseFromEnd(s)
	}

	var m integer
	i := m.read(g, s, skipSpace(s, 0))
	if i == 0 || !m.fits(g.IntegerWidth()) {
		return index, false
	}
	if skipSpace(s, i) == len(s) {
		return Index{Offset: m.value()}, true
	}
	if g.NoSums {
		return index, false
	}
	index.Offset, ok = g.addTerm(s, &m, s[i], i+1)
	return index, ok
}

// parseFromEnd reads an index that starts as "end" does.
func (g *Grammar) parseFromEnd(s string) (index Index, ok bool) {
	index.FromEnd = true
	switch {
	case g.NoEnd:
		return index, false
	case s == "end":
		return index, true
	case !strings.HasPrefix(s, "end"):
		return index, !g.NoShortEnd && strings.HasPrefix("end", s)
	}

	operator, i := s[len("end")], len("end-")
	if g.NoOffsets || g.NoSums && operator != '-' {
		return index, false
	}
	if n, ok := PlainNumber(s[i:], Magnitude32); ok && operator == '-' {
		return Index{-n, true}, true
	}
	if g.NoSums { // C reads the number, and takes spaces before it
		i = skipSpace(s, i)
	}
	index.Offset, ok = g.addTerm(s, new(integer), operator, i)
	return index, ok
}

// addTerm returns m plus or minus the integer that s[i:] is, as operator says.
func (g *Grammar) addTerm(s string, m *integer, operator byte, i int) (total int64, ok bool) {
	var n integer
	if operator != '+' && operator != '-' || !n.readRest(g, s, i) || !n.fits(g.IntegerWidth()) {
		return 0, false
	}
	if operator == '-' {
		n.negative = !n.negative
	}
	return sum(s, m, &n), true
}

// PlainNumber reads decimal digits with no leading zero, if they are too few to overflow the width
// w. It is a shortcut for the form that nearly every index and integer has, and that every grammar
// reads alike.
func PlainNumber(s string, w Width) (n int64, ok bool) {
	mostDigits := 18
	if w == Magnitude32 {
		mostDigits = 9
	}
	if s == "" || len(s) > mostDigits || s[0] == '0' && len(s) > 1 {
		return 0, false
	}

	for _, c := range []byte(s) {
		if c-'0' > 9 {
			return 0, false
		}
		n = n*10 + int64(c-'0')
	}
	return n, true
}

// BadIndex returns the error for what ParseIndex refuses. It offers only the
// forms that g takes.
func (g *Grammar) BadIndex(s string) *Error {
	var forms string
	number := s // the part that may be a bad octal number
	switch {
	case g.NoEnd:
		forms = "integer"
	case g.NoOffsets:
		forms = "integer or end"
	case g.NoSums:
		forms = "integer or end?-integer?"
		number = strings.TrimPrefix(s, "end")
	default:
		forms = "integer?[+-]integer? or end?[+-]integer?"
		number = strings.TrimPrefix(s, "end-")
	}

	hint := octalHint(!g.TerseErrors && g.looksOctal(number))
	return NewError(`bad index "`+s+`": must be `+forms+hint, "TCL", "VALUE", "INDEX")
}

// looksOctal reports whether s is the prefix of an octal integer, then decimal digits.
func (g *Grammar) looksOctal(s string) bool {
	i := skipSign(s, skipSpace(s, 0))
	if at(s, i) != '0' {
		return false
	}
	i++
	if lower(at(s, i)) == 'o' && !g.CNumbers {
		i++
	}
	rest := strings.TrimLeft(s[i:], "0123456789")
	return skipSpace(rest, 0) == len(rest)
}
