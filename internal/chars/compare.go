package chars

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// common returns the sizes, in a and in b, of the characters that they start
// with in common. The sizes can differ under fold.
func common(a, b string, fold Fold) (i, j int) {
	// The kernel stops at each pair of cases outside ASCII. It is worth calling
	// again after calm characters without one, and after many of them it pays to
	// convert both strings.
	const calm, many = 8, 16
	for {
		n := scan.Mismatch(a[i:], b[j:], fold != Exact)
		n = min(scan.Start(a[i:], n), scan.Start(b[j:], n))
		i, j = i+n, j+n
		for run, pairs := 0, 0; run < calm; run++ {
			if i == len(a) || j == len(b) {
				return i, j
			}
			x, xSize := Decode(a[i:])
			y, ySize := Decode(b[j:])
			if x != y && fold.Apply(x) != fold.Apply(y) {
				return i, j
			}
			if i, j = i+xSize, j+ySize; x != y && x|y >= utf8.RuneSelf {
				if run, pairs = 0, pairs+1; pairs%many == 0 {
					n = fold.unicode().commonInLowerCase(a[i:], b[j:])
					i, j = i+n, j+n
				}
			} else if pairs == 1 && run == 1 {
				break // a lone pair, as in German
			}
		}
	}
}

// commonInLowerCase returns the size of some characters that a and b start with
// in common once in lower case. It converts ever larger pieces of both.
func (u Unicode) commonInLowerCase(a, b string) (i int) {
	var bufA, bufB [1024]byte
	for size := 2*scan.Block + 1; ; size = min(2*size-1, len(bufA)) {
		end := min(i+size, len(a), len(b))
		end = max(min(scan.Start(a, end), scan.Start(b, end)), i)
		x, y := u.append(ToLower, bufA[:0], a[i:end]), u.append(ToLower, bufB[:0], b[i:end])
		if end == i || !scan.IsStart(a, end) || !scan.IsStart(b, end) || len(x) != end-i || len(y) != end-i {
			return i
		}
		same := scan.Mismatch(String(x), String(y), false)
		if same < len(x) {
			return min(scan.Start(a, i+same), scan.Start(b, i+same))
		}
		i = end
	}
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
