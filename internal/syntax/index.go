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
	if n, ok := plainNumber(s); ok {
		return Index{Offset: n}, true
	}
	var m integer
	i := len("end")
	if index.FromEnd = at(s, 0) == 'e'; index.FromEnd {
		if g.NoEnd || !strings.HasPrefix(s, "end") {
			return index, !g.NoEnd && !g.NoShortEnd && strings.HasPrefix("end", s)
		}
		if i == len(s) {
			return index, true
		}
		if n, ok := plainNumber(s[i+1:]); ok && s[i] == '-' {
			return Index{-n, true}, !g.NoOffsets
		}
	} else {
		if i = m.read(g, s, skipSpace(s, 0)); i == 0 || !m.fits(g.IntegerWidth()) {
			return index, false
		}
		if skipSpace(s, i) == len(s) {
			return Index{Offset: m.value()}, true
		}
	}

	operator := s[i]
	switch {
	case !g.NoSums && (operator == '+' || operator == '-'):
		i++
	case !g.NoOffsets && index.FromEnd && operator == '-':
		i = skipSpace(s, i+1)
	default:
		return index, false
	}
	var n integer
	if !n.readRest(g, s, i) || !n.fits(g.IntegerWidth()) {
		return index, false
	}
	n.negative = n.negative != (operator == '-')
	index.Offset = sum(s, &m, &n)
	return index, true
}

// plainNumber reads what nearly every index holds, and every grammar reads
// alike: up to nine decimal digits with no leading zero.
func plainNumber(s string) (n int64, ok bool) {
	if s == "" || len(s) > 9 || s[0] == '0' && len(s) > 1 {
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
	forms, number := "integer?[+-]integer? or end?[+-]integer?", strings.TrimPrefix(s, "end-")
	switch {
	case g.NoEnd:
		forms, number = "integer", s
	case g.NoOffsets:
		forms, number = "integer or end", s
	case g.NoSums:
		forms, number = "integer or end?-integer?", strings.TrimPrefix(s, "end")
	}
	return NewError(`bad index "`+s+`": must be `+forms+octalHint(!g.TerseErrors && g.looksOctal(number)), "TCL", "VALUE", "INDEX")
}

// looksOctal reports whether s is the prefix of an octal integer, then decimal digits.
func (g *Grammar) looksOctal(s string) bool {
	i := skipSign(s, skipSpace(s, 0))
	if at(s, i) != '0' {
		return false
	}
	if i++; lower(at(s, i)) == 'o' && !g.CNumbers {
		i++
	}
	rest := strings.TrimLeft(s[i:], "0123456789")
	return skipSpace(rest, 0) == len(rest)
}
