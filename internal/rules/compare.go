package rules

import (
	"cmp"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Comparison is a way to compare strings.
type Comparison struct {
	Fold  chars.Fold
	Limit int // in characters; negative for none
}

// Compare returns -1, 0 or 1 as a sorts before, with or after b.
func (c Comparison) Compare(a, b string) int { return cmp.Compare(c.Difference(a, b)) }

// Difference returns the characters that decide between a and b, with -1 for
// the end of either. They are equal if the strings are.
func (c Comparison) Difference(a, b string) (x, y rune) {
	x, y, same := chars.Difference(c.cut(a), c.cut(b), c.Fold)
	if x != y && 0 <= c.Limit && c.Limit <= same && c.Limit <= scan.Count(a[:same]) {
		return -1, -1
	}
	return x, y
}

// cut drops what is sure to lie past the limit, without counting characters.
func (c Comparison) cut(s string) string {
	if c.Limit < 0 || c.Limit >= len(s)/utf8.UTFMax {
		return s
	}
	return s[:scan.Start(s, c.Limit*utf8.UTFMax)]
}

// Equal reports whether Compare would return 0.
func (c Comparison) Equal(a, b string) bool {
	if c.Fold == chars.Exact && c.Limit < 0 {
		return a == b
	}
	return c.Compare(a, b) == 0
}
