package syntax

import (
	"strings"
)

// CheckDouble reports whether s is a number between spaces. If not, failAt is
// where it goes wrong.
func (g *Grammar) CheckDouble(s string) (failAt int, ok bool) {
	if g.CNumbers {
		return g.checkCDouble(s)
	}
	i := skipSign(s, skipSpace(s, 0))
	end, isInteger := g.skipFloat(s, i, 10, 'e')
	if end == 0 {
		return checkRest(s, g.skipNonFinite(s, i))
	}
	if isInteger && s[i] == '0' {
		base, digits := g.radix(s, i)
		end = g.skipDigits(s, digits, base)
	}
	if g.Underscores && g.stumbles(s, end) {
		return backOff(s, end, func(end int) (int, bool) { return g.CheckDouble(s[:end]) }), false
	}
	return checkRest(s, end)
}

// skipFloat returns the end of the digits, fraction and exponent at s[i:], or 0.
func (g *Grammar) skipFloat(s string, i int, base uint8, exponent byte) (end int, isInteger bool) {
	whole := g.skipDigits(s, i, base)
	end = whole
	if at(s, end) == '.' {
		end = g.skipDigits(s, end+1, base)
	}
	if whole == i && end <= i+1 {
		return 0, false
	}
	if lower(at(s, end)) == exponent {
		digits := skipSign(s, end+1)
		if after := g.skipDigits(s, digits, 10); after > digits {
			end = after
		}
	}
	return end, end == whole
}

// skipNonFinite returns the end of the Inf, Infinity or NaN at s[i:], or 0.
func (g *Grammar) skipNonFinite(s string, i int) int {
	switch n := spells(s, i, "infinity"); {
	case n == len("infinity"):
		return i + n
	case n >= len("inf"):
		return i + len("inf")
	case spells(s, i, "nan") < len("nan"):
		return 0
	}
	i += len("nan")
	if payload, _, closed := strings.Cut(s[i:], ")"); closed && at(s, i) == '(' && g.isPayload(payload[1:]) {
		return i + len(payload) + 1
	}
	return i
}

// isPayload reports whether s may stand in the parentheses after NaN: for C a
// name, for Tcl up to 13 hex digits among spaces.
func (g *Grammar) isPayload(s string) bool {
	digits := 0
	for _, c := range []byte(s) {
		switch {
		case digit(c) < 16:
			digits++
		case g.CNumbers && c != '_' && lower(c)-'a' >= 26, !g.CNumbers && !isSpace(c):
			return false
		}
	}
	return g.CNumbers || 1 <= digits && digits <= 13
}

func (g *Grammar) isNaN(s string) bool {
	_, ok := g.CheckDouble(s)
	return ok && lower(s[skipSign(s, skipSpace(s, 0))]) == 'n'
}

// checkCDouble is CheckDouble by C's strtod, which reads hex fractions, knows
// no octal, and refuses what a double cannot hold.
func (g *Grammar) checkCDouble(s string) (failAt int, ok bool) {
	start := skipSpace(s, 0)
	if n := new(integer); n.read(g, s, start) == len(s) && n.huge {
		return OutOfRange, false // it could be a double, but would be used as an integer
	}
	i := skipSign(s, start)
	end, base := 0, uint8(16)
	if at(s, i) == '0' && lower(at(s, i+1)) == 'x' {
		end, _ = g.skipFloat(s, i+2, base, 'p')
	}
	if end == 0 {
		base = 10
		end, _ = g.skipFloat(s, i, base, 'e')
	}
	if end == 0 {
		end = g.skipNonFinite(s, i)
		if payload := new(integer); at(s, i+len("nan")) == '(' && end > i+len("nan(") && payload.read(g, s, i+len("nan(")) > 0 && payload.huge {
			return OutOfRange, false
		}
	} else if _, inRange := floatOf(s[i:end], base); !inRange {
		return OutOfRange, false
	}
	return checkRest(s, end)
}
