package syntax

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
)

// sum returns the int64 nearest to m+n, both read from s. m may be the zero integer.
func sum(s string, m, n *integer) int64 {
	total := *m
	switch {
	case m.negative == n.negative || m.end == 0:
		total.negative = n.negative
		total.magnitude += n.magnitude
		total.huge = m.huge || n.huge || total.magnitude < n.magnitude
	case m.huge || n.huge:
		total = hugeDifference(s, m, n)
	case m.magnitude >= n.magnitude:
		total.magnitude -= n.magnitude
	default:
		total.negative = n.negative
		total.magnitude = n.magnitude - m.magnitude
	}
	return total.value()
}

// hugeDifference adds integers of opposite signs, which may nearly cancel
// however long they are. It takes linear time, except for numbers of about the
// same size in different bases: those have to be converted.
func hugeDifference(s string, m, n *integer) integer {
	a, b := m.significant(s), n.significant(s)
	aBits := float64(len(a)) * math.Log2(float64(m.base))
	bBits := float64(len(b)) * math.Log2(float64(n.base))

	var d *big.Int // |m| - |n|, or any huge number of the same sign if that is huge
	switch {
	case m.base == n.base:
		d = digitDifference(a, b, m.base)
	case math.Abs(aBits-bBits) > farApart:
		d = new(big.Int).Lsh(big.NewInt(int64(aBits-bBits)), 64)
	default:
		d = new(big.Int).Sub(bigValue(a, m.base), bigValue(b, n.base))
	}

	negative := m.negative != (d.Sign() < 0)
	d.Abs(d)
	return integer{negative: negative, magnitude: d.Uint64(), huge: !d.IsUint64()}
}

// farApart is a difference in size, in bits, at which two numbers are sure not to cancel.
const farApart = 128

// digitDifference subtracts from the left. Once the difference is past 64 bits, no
// later digits can bring it back, so it stops there.
func digitDifference(a, b string, base uint8) *big.Int {
	var d, step big.Int
	factor := big.NewInt(int64(base))
	for place := max(len(a), len(b)); place > 0 && d.BitLen() <= 64; place-- {
		step.SetInt64(digitAt(a, place) - digitAt(b, place))
		d.Mul(&d, factor)
		d.Add(&d, &step)
	}
	return &d
}

func (n *integer) significant(s string) string {
	digits := slices.DeleteFunc([]byte(s[n.start:n.end]), func(c byte) bool { return c == '_' })
	return strings.TrimLeft(chars.String(digits), "0")
}

// digitAt returns a digit by its place, from 1 at the right.
func digitAt(digits string, place int) int64 {
	if place > len(digits) {
		return 0
	}
	return int64(digit(digits[len(digits)-place]))
}

// bigValue converts digits by divide and conquer, since SetString alone is quadratic.
func bigValue(digits string, base uint8) *big.Int {
	const fewDigits = 2000
	if len(digits) <= fewDigits {
		value, _ := new(big.Int).SetString("0"+digits, int(base))
		return value
	}

	low := len(digits) / 2
	value := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(low)), nil)
	value.Mul(value, bigValue(digits[:len(digits)-low], base))
	return value.Add(value, bigValue(digits[len(digits)-low:], base))
}
