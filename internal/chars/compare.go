package chars

import (
	"github.com/tclstring/tclstring/internal/scan"
)

// common returns the sizes, in a and in b, of the characters that they start
// with in common. The sizes can differ under fold.
func common(a, b string, fold Fold) (i, j int) {
	for {
		at, differ := scan.Differences(a[i:], b[j:], fold != Exact)
		if differ != 0 && fold != Exact {
			if n := foldedPairs(a[i:], b[j:], at, differ, versions[fold.unicode()].lowerPairs); n > 0 {
				i, j = i+n, j+n
				continue
			}
		}
		if differ != 0 {
			at = scan.Lowest(at, differ)
		}
		at = min(scan.Start(a[i:], at), scan.Start(b[j:], at))
		if i, j = i+at, j+at; i == len(a) || j == len(b) {
			return i, j
		}
		x, xSize := Next(a[i:], fold)
		y, ySize := Next(b[j:], fold)
		if x != y {
			return i, j
		}
		i, j = i+xSize, j+ySize
	}
}

// foldedPairs goes through the bytes that differ, for as long as they belong to
// two cases of a character of two bytes. It returns the end of the last such.
func foldedPairs(a, b string, at int, differ uint64, lower *pairTable) (end int) {
	for last := min(len(a), len(b)) - 2; differ != 0; differ &= differ - 1 {
		i := scan.Lowest(at, differ)
		if i -= int(^a[i] >> 6 & 1); i < 0 || i > last { // back from a second byte
			break
		}
		x, y := uint32(a[i])|uint32(a[i+1])<<8, uint32(b[i])|uint32(b[i+1])<<8
		if folded := lower[Pair(x)]; ((x^0x80C0)|(y^0x80C0))&0xC0E0 != 0 || folded != lower[Pair(y)] || folded == 0 {
			break
		}
		end = i + 2
	}
	return end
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
