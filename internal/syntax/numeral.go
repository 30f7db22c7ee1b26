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
			top, dropped = top|min(d, 1), min(dropped+width, beyond)
		}
	}
	return math.Ldexp(float64(top), dropped)
}

// keptDigits is more than any two float64s, or the point between them, need.
const keptDigits = 780

// appendNormal appends an unsigned numeral as 0.DIGITS with a small exponent,
// which strconv is sure to read right. Past keptDigits, one digit stands for
// all that are not zero. It appends nothing for zero.
func appendNormal(dst []byte, numeral string, base uint8) []byte {
	prefix, mark, step := "0.", byte('e'), int64(1) // step: what a digit adds to the exponent
	if base == 16 {
		numeral, prefix, mark, step = numeral[len("0x"):], "0x0.", 'p', 4
	}
	start := len(dst)
	dst = append(dst, prefix...)
	var exponent int64
	i, digits, fraction := 0, 0, false
	for ; i < len(numeral) && lower(numeral[i]) != mark; i++ {
		switch c := numeral[i]; {
		case c == '_':
		case c == '.':
			fraction = true
		case c == '0' && digits == 0:
			if fraction {
				exponent -= step
			}
		default:
			if !fraction {
				exponent += step
			}
			if digits < keptDigits || digits == keptDigits && c != '0' {
				dst, digits = append(dst, c), digits+1
			}
		}
	}
	if digits == 0 {
		return dst[:start]
	}
	if i < len(numeral) {
		const far = 1 << 50 // beyond what the digits of any string make up for
		var written integer
		written.read(&Grammar{DecimalZero: true, Underscores: true}, numeral, i+1)
		exponent += min(max(written.value(), -far), far)
	}
	return strconv.AppendInt(append(dst, mark), min(max(exponent, -5000), 5000), 10)
}

// floatOf returns the nearest float64 to an unsigned numeral in base 10 or 16.
// inRange is false where C's strtod reports overflow or underflow: for a value
// that is too large, or is below the normal ones and not exact.
func floatOf(numeral string, base uint8) (value float64, inRange bool) {
	var buf [32]byte
	normal := string(appendNormal(buf[:0], numeral, base))
	if normal == "" {
		return 0, true
	}
	const smallestNormal = 0x1p-1022
	if value, _ = strconv.ParseFloat(normal, 64); value == 0 || value >= smallestNormal {
		return value, value != 0 && value <= math.MaxFloat64
	}
	exact, _ := new(big.Rat).SetString(strings.Clone(normal))
	return value, exact.Cmp(new(big.Rat).SetFloat64(value)) == 0
}
