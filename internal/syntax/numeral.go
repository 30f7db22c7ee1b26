package syntax

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
)

// This file gives the values of numerals that double.go has found well formed.

// float returns the nearest float64 to the magnitude of an integer whose base
// is a power of two.
func (n *integer) float(s string) float64 {
	const beyond = 2000 // bits: enough to overflow
	width := bits.TrailingZeros8(n.base)
	var top uint64 // the leading bits, the last of them set if any later one is
	dropped := 0
	for _, c := range []byte(s[n.start:n.end]) {
		switch d := uint64(digit(c)); {
		case c == '_':
		case top>>(64-width) == 0:
			top = top<<width | d
		default:
			top |= min(d, 1)
			dropped = min(dropped+width, beyond)
		}
	}
	return math.Ldexp(float64(top), dropped)
}

// A notation is how a base writes a fraction and an exponent.
type notation struct {
	prefix   string // before the point
	mark     byte   // before the exponent
	perDigit int64  // what a digit adds to the exponent
}

var (
	decimal = notation{"0.", 'e', 1}
	hex     = notation{"0x0.", 'p', 4}
)

const (
	keptDigits  = 780     // more digits than it takes to round any float64 correctly
	maxExponent = 5000    // overflows or underflows, whatever the digits
	farExponent = 1 << 50 // larger than any number of digits in a string can make up for
)

// appendNormal appends an unsigned numeral as 0.DIGITS with a small exponent,
// which strconv is sure to read right. It appends nothing for zero.
func appendNormal(dst []byte, numeral string, base uint8) []byte {
	n := decimal
	if base == 16 {
		n = hex
		numeral = numeral[len("0x"):]
	}
	mark := 0
	for mark < len(numeral) && lower(numeral[mark]) != n.mark {
		mark++
	}

	out, places := appendDigits(append(dst, n.prefix...), numeral[:mark])
	if len(out) == len(dst)+len(n.prefix) {
		return dst
	}

	exponent := places * n.perDigit
	if mark < len(numeral) {
		var written integer
		written.read(&Grammar{DecimalZero: true, Underscores: true}, numeral, mark+1)
		exponent += min(max(written.value(), -farExponent), farExponent)
	}
	exponent = min(max(exponent, -maxExponent), maxExponent)
	return strconv.AppendInt(append(out, n.mark), exponent, 10)
}

// appendDigits appends the significant digits of a mantissa. Past keptDigits, a single digit
// stands for all further ones that are not zero, which preserves the rounding. places is the
// number of significant digits before the point, or minus the number of zeros between the point
// and the first of them.
func appendDigits(dst []byte, mantissa string) (_ []byte, places int64) {
	digits := 0
	inFraction := false
	for _, c := range []byte(mantissa) {
		switch {
		case c == '_':
		case c == '.':
			inFraction = true
		case c == '0' && digits == 0:
			if inFraction {
				places--
			}
		default:
			if !inFraction {
				places++
			}
			if digits < keptDigits || digits == keptDigits && c != '0' {
				dst = append(dst, c)
				digits++
			}
		}
	}
	return dst, places
}

// floatOf returns the nearest float64 to an unsigned numeral in base 10 or 16.
// inRange is false where C's strtod reports overflow or underflow: for a value
// that is too large, or is below the normal ones and not exact.
func floatOf(numeral string, base uint8) (value float64, inRange bool) {
	const smallestNormal = 0x1p-1022

	var buf [32]byte
	normal := string(appendNormal(buf[:0], numeral, base))
	if normal == "" {
		return 0, true
	}
	value, _ = strconv.ParseFloat(normal, 64)
	if value == 0 || value >= smallestNormal {
		return value, value != 0 && value <= math.MaxFloat64
	}

	exact, _ := new(big.Rat).SetString(strings.Clone(normal))
	return value, exact.Cmp(new(big.Rat).SetFloat64(value)) == 0
}
