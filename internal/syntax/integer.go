package syntax

import (
	"math"
	"math/bits"
	"strings"
)

// A Width is a range of integers.
type Width uint8

// The widths. Tcl 8 takes whatever fits in 32 or 64 bits before the sign is applied.
const (
	Unlimited   Width = iota
	Magnitude32       // ±4294967295
	Magnitude64       // ±18446744073709551615
	Signed64
)

// IntegerWidth returns the range of the class integer, and of each number in an index.
func (g *Grammar) IntegerWidth() Width { return g.width(Magnitude32, Unlimited) }

// WideWidth returns the range of the class wideinteger.
func (g *Grammar) WideWidth() Width { return g.width(Magnitude64, Signed64) }

// countWidth returns the range of a count or a length.
func (g *Grammar) countWidth() Width { return g.width(Magnitude32, Signed64) }

func (g *Grammar) width(usual, big Width) Width {
	if g.BigIntegers {
		return big
	}
	return usual
}

// An integer is a parsed integer of any size. It is huge if its magnitude exceeds 64 bits.
type integer struct {
	start, end int    // the offsets of its digits; a string here would make the text escape to the heap
	magnitude  uint64 // valid unless huge
	base       uint8
	negative   bool
	huge       bool
}

func (n *integer) fits(w Width) bool {
	switch w {
	case Magnitude32:
		return !n.huge && n.magnitude <= math.MaxUint32
	case Magnitude64:
		return !n.huge
	case Signed64:
		return !n.huge && (n.magnitude <= math.MaxInt64 || n.negative && n.magnitude == 1<<63)
	}
	return true
}

// value returns the nearest int64.
func (n *integer) value() int64 {
	switch {
	case n.negative && n.fits(Signed64):
		return -int64(n.magnitude)
	case n.negative:
		return math.MinInt64
	case n.fits(Signed64):
		return int64(n.magnitude)
	}
	return math.MaxInt64
}

// digit returns the value of a hex digit, and 255 for any other byte.
func digit(c byte) uint8 { return digitPlusOne[c] - 1 }

var digitPlusOne = [256]uint8{
	'0': 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
	'A': 11, 12, 13, 14, 15, 16,
	'a': 11, 12, 13, 14, 15, 16,
}

// skipDigits returns the end of the digits at s[start:].
func (g *Grammar) skipDigits(s string, start int, base uint8) (end int) {
	end = start
	for i := start; i < len(s); i++ {
		if digit(s[i]) < base {
			end = i + 1
		} else if s[i] != '_' || !g.Underscores || i == start {
			break
		}
	}
	return end
}

// radix returns the base of the unsigned integer at s[i:], and where its digits start.
func (g *Grammar) radix(s string, i int) (base uint8, digits int) {
	if at(s, i) != '0' {
		return 10, i
	}
	switch letter := lower(at(s, i+1)); {
	case letter == 'x':
		base = 16
	case letter == 'o' && !g.CNumbers:
		base = 8
	case letter == 'b' && !g.CNumbers:
		base = 2
	case letter == 'd' && g.DecimalZero:
		base = 10
	}

	switch {
	case digit(at(s, i+2)) < base: // a prefix counts only before a digit
		return base, i + 2
	case g.DecimalZero:
		return 10, i
	}
	return 8, i
}

// read fills n with the longest signed integer at s[i:], and returns its end,
// or 0 if there is none.
func (n *integer) read(g *Grammar, s string, i int) (end int) {
	n.negative = at(s, i) == '-'
	n.base, i = g.radix(s, skipSign(s, i))
	end = g.skipDigits(s, i, n.base)
	if end == i {
		return 0
	}

	n.start, n.end = i, end
	for ; i < end && !n.huge; i++ {
		if s[i] == '_' {
			continue
		}
		high, low := bits.Mul64(n.magnitude, uint64(n.base))
		n.magnitude = low + uint64(digit(s[i]))
		n.huge = high != 0 || n.magnitude < low
	}
	return end
}

// readRest reports whether s[i:] is an integer, with any spaces after it.
func (n *integer) readRest(g *Grammar, s string, i int) bool {
	end := n.read(g, s, i)
	return end > 0 && skipSpace(s, end) == len(s)
}

// OutOfRange is the fail index of a value that is well formed but not acceptable, such as an
// integer that is too large.
const OutOfRange = -1

// CheckInteger reports whether s is an integer of width w between spaces. If
// not, failAt is where it goes wrong.
func (g *Grammar) CheckInteger(s string, w Width) (failAt int, ok bool) {
	if _, ok := PlainNumber(s, w); ok {
		return len(s), true
	}

	var n integer
	end := n.read(g, s, skipSpace(s, 0))
	failAt, ok = checkRest(s, end)

	if !n.fits(w) && (ok || g.CNumbers) {
		return OutOfRange, false
	}
	if g.Underscores && g.stumbles(s, end) {
		checkUpTo := func(end int) (int, bool) { return g.CheckInteger(s[:end], Unlimited) }
		return backOff(s, end, checkUpTo), false
	}
	return failAt, ok
}

// checkRest reports whether only spaces follow a number that ends at end.
func checkRest(s string, end int) (failAt int, ok bool) {
	if end == 0 {
		return 0, false
	}
	end = skipSpace(s, end)
	return end, end == len(s)
}

// stumbles reports whether a number runs into a misplaced underscore.
func (g *Grammar) stumbles(s string, end int) bool {
	if end == 0 || at(s, end) != '_' {
		return false
	}

	// Tcl lets underscores pass between a decimal number and a parenthesis.
	base, _ := g.radix(s, skipSign(s, skipSpace(s, 0)))
	return base != 10 || !strings.HasPrefix(strings.TrimLeft(s[end:], "_"), "(")
}

// backOff returns the fail index of a number that runs into a misplaced underscore at s[end].
// Tcl 9 also rejects the character before the underscore.
func backOff(s string, end int, checkUpTo func(end int) (int, bool)) int {
	if end >= 2 && (s[end-2] == '_' || lower(s[end-2]) == 'd') {
		return end - 1 // it keeps an underscore before that, or the d of 0d
	}
	failAt, _ := checkUpTo(end - 1)
	return failAt
}
