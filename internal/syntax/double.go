package syntax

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
	if isInteger && s[i] == '0' { // it may be in another base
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
	if whole == i && end <= i+1 { // there is no digit on either side of the point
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
	switch n := matchingLetters(s, i, "infinity"); {
	case n == len("infinity"):
		return i + n
	case n >= len("inf"):
		return i + len("inf")
	case matchingLetters(s, i, "nan") < len("nan"):
		return 0
	}

	i += len("nan")
	if at(s, i) != '(' {
		return i
	}
	end := i + 1
	for end < len(s) && s[end] != ')' {
		end++
	}
	if end < len(s) && g.isPayload(s[i+1:end]) {
		return end + 1
	}
	return i
}

// isPayload reports whether s may stand in the parentheses after NaN: for C a
// name, for Tcl a few hex digits among spaces.
func (g *Grammar) isPayload(s string) bool {
	const mostDigits = 13
	digits := 0
	for _, c := range []byte(s) {
		switch {
		case digit(c) < 16:
			digits++
		case g.CNumbers && (c == '_' || lower(c)-'a' < 26):
		case !g.CNumbers && isSpace(c):
		default:
			return false
		}
	}
	return g.CNumbers || 1 <= digits && digits <= mostDigits
}

func (g *Grammar) isNaN(s string) bool {
	_, ok := g.CheckDouble(s)
	return ok && lower(s[skipSign(s, skipSpace(s, 0))]) == 'n'
}

// checkCDouble checks a number as C's strtod reads it, for Tcl 8.4 and earlier. strtod takes
// hex fractions, knows no octal, and refuses what a double cannot hold.
func (g *Grammar) checkCDouble(s string) (failAt int, ok bool) {
	start := skipSpace(s, 0)
	if end, huge := g.readsHuge(s, start); huge && end == len(s) {
		return OutOfRange, false // it could be a double, but would be used as an integer
	}

	i := skipSign(s, start)
	end, base := g.skipCFloat(s, i)
	if end > 0 {
		if _, inRange := floatOf(s[i:end], base); !inRange {
			return OutOfRange, false
		}
		return checkRest(s, end)
	}

	end = g.skipNonFinite(s, i)
	if payload := i + len("nan("); at(s, payload-1) == '(' && end > payload {
		if _, huge := g.readsHuge(s, payload); huge {
			return OutOfRange, false
		}
	}
	return checkRest(s, end)
}

// skipCFloat returns the end of the hex or decimal number at s[i:], or 0, and its base.
func (g *Grammar) skipCFloat(s string, i int) (end int, base uint8) {
	if at(s, i) == '0' && lower(at(s, i+1)) == 'x' {
		if end, _ = g.skipFloat(s, i+2, 16, 'p'); end > 0 {
			return end, 16
		}
	}
	end, _ = g.skipFloat(s, i, 10, 'e')
	return end, 10
}

// readsHuge reports whether an integer of more than 64 bits stands at s[i:], and its end.
func (g *Grammar) readsHuge(s string, i int) (end int, huge bool) {
	var n integer
	end = n.read(g, s, i)
	return end, n.huge
}
