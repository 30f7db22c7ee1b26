package rules

import (
	"cmp"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
)

// A Comparison is a way to compare strings.
type Comparison struct {
	Encoding chars.Encoding
	Fold     chars.Fold
	Limit    int // in characters
}

// NoLimit compares whole strings, as any negative Limit does.
const NoLimit = -1

// Compare returns -1, 0 or 1 as a sorts before, with or after b.
func (c Comparison) Compare(a, b string) int {
	if c.Encoding == chars.UTF8 && c.Limit < 0 {
		return chars.Compare(a, b, c.Fold)
	}

	x, y, same := c.Encoding.Difference(c.cut(a), c.cut(b), c.Fold)
	if x != y && 0 <= c.Limit && c.Limit <= same && c.Limit <= c.Encoding.Count(a, 0, same) {
		return 0 // they differ only past the limit
	}
	return cmp.Compare(x, y)
}

// cut drops what is sure to lie past the limit, without counting characters.
func (c Comparison) cut(s string) string {
	if c.Limit < 0 || c.Limit >= len(s)/utf8.UTFMax {
		return s
	}
	return s[:c.Encoding.Start(s, c.Limit*utf8.UTFMax)]
}

// Equal reports whether Compare would return 0.
func (c Comparison) Equal(a, b string) bool {
	if c.Fold != chars.Exact || c.Limit >= 0 {
		return c.Compare(a, b) == 0
	}
	return a == b || c.Encoding.CountsUnits() && c.endAlike(a, b) && c.Compare(a, b) == 0
}

// endAlike reports whether a and b end in the same character. It is a quick way to tell strings
// apart in an encoding where equal strings can differ in size.
func (c Comparison) endAlike(a, b string) bool {
	if a == "" || b == "" {
		return false
	}
	x, _ := c.Encoding.DecodeBefore(a, len(a))
	y, _ := c.Encoding.DecodeBefore(b, len(b))
	return x == y
}
