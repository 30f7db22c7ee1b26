package chars

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// common returns the sizes, in a and in b, of the characters that they start
// with in common. The sizes can differ under fold.
func common(a, b string, fold Fold) (i, j int) {
	// The kernel stops at each pair of cases outside ASCII. It is worth calling
	// again after this many characters without one.
	const calm = 8
	for {
		n := scan.Mismatch(a[i:], b[j:], fold != Exact)
		n = min(scan.Start(a[i:], n), scan.Start(b[j:], n))
		i, j = i+n, j+n
		for run := 0; run < calm; run++ {
			if i == len(a) || j == len(b) {
				return i, j
			}
			x, xSize := Decode(a[i:])
			y, ySize := Decode(b[j:])
			if x != y {
				if fold.Apply(x) != fold.Apply(y) {
					return i, j
				}
				if x|y >= utf8.RuneSelf {
					run = 0
				}
			}
			i, j = i+xSize, j+ySize
		}
	}
}

// Difference returns the first characters, folded, in which a and b differ,
// with -1 for the end of either. same is the size in a of what comes before.
func Difference(a, b string, fold Fold) (x, y rune, same int) {
	i, j := common(a, b, fold)
	x, y = -1, -1
	if i < len(a) {
		x, _ = Next(a[i:], fold)
	}
	if j < len(b) {
		y, _ = Next(b[j:], fold)
	}
	return x, y, i
}

// Prefix reports whether s starts with the characters of prefix. size is how
// much of s agrees, also where not all of prefix does.
func Prefix(s, prefix string, fold Fold) (size int, ok bool) {
	if n := len(prefix); fold == Exact && n <= 32 {
		if n <= len(s) && s[:n] == prefix && scan.IsStart(s, n) {
			return n, true
		}
		return 0, false
	}
	size, n := common(s, prefix, fold)
	return size, n == len(prefix)
}
