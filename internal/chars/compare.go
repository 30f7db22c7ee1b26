package chars

import (
	"cmp"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// Compare returns -1, 0 or 1 as a sorts before, with or after b.
func Compare(a, b string, fold Fold) int {
	// Most strings differ early, and this loop finds that before a kernel could have started.
	// It only steps over characters of equal size, so i is a character's offset in both.
	n := min(len(a), len(b))
	near := min(n, shortCompare)
	i := 0
	for i < near {
		if x, y := a[i], b[i]; x|y < utf8.RuneSelf {
			if !fold.EqualASCII(x, y) {
				return sign(fold.applyASCII(x) < fold.applyASCII(y))
			}
			i++
			for i+8 <= near && fold.equalASCIIWords(scan.Word(a, i), scan.Word(b, i)) {
				i += 8
			}
			for i < near && a[i]|b[i] < utf8.RuneSelf && fold.EqualASCII(a[i], b[i]) {
				i++
			}
			continue
		}

		if fold == Exact && min(a[i], b[i]) < utf8.RuneSelf {
			return sign(a[i] < b[i])
		}

		v, w := Load32(a, i), Load32(b, i)
		x, y, size := TwoByteRune(v), TwoByteRune(w), 2
		if !IsTwoByte(v) || !IsTwoByte(w) {
			x, y, size = ThreeByteRune(v), ThreeByteRune(w), 3
			if !IsThreeByte(v, x) || !IsThreeByte(w, y) {
				break
			}
		}
		if x != y && fold != Exact {
			x, y = fold.Apply(x), fold.Apply(y)
		}
		if x != y {
			return sign(x < y)
		}
		i += size
	}
	if i == n {
		return cmp.Compare(len(a), len(b))
	}

	x, y, _ := UTF8.Difference(a[i:], b[i:], fold)
	return cmp.Compare(x, y)
}

// The next two functions are inlined, and so spare most tests of equality the call of Compare.

// StartApart reports whether two strings start with characters of ASCII that differ.
func (f Fold) StartApart(a, b string) bool {
	return a != "" && b != "" && a[0]|b[0] < utf8.RuneSelf && !f.EqualASCII(a[0], b[0])
}

// ShortAndAlike reports whether two strings are short, and differ at most in the case of their
// ASCII letters if f ignores that.
func (f Fold) ShortAndAlike(a, b string) bool {
	const short = 16 // bytes: Compare is quicker on more, since it takes a word at a time
	if len(a) != len(b) || len(a) > short {
		return false
	}

	for i := range len(a) {
		if !f.EqualASCII(a[i], b[i]) {
			return false
		}
	}
	return true
}

func sign(less bool) int {
	if less {
		return -1
	}
	return 1
}

// equalASCIIWords reports whether two words are ASCII, and equal under f. It is small enough to
// be inlined, which keeps the loop of Compare free of calls.
func (f Fold) equalASCIIWords(v, w uint64) bool {
	return (v|w)&scan.Highs == 0 && scan.Differences(v, w, f != Exact) == 0
}

// shortCompare is the bytes that Compare steps through before it calls a kernel.
const shortCompare = 64

// When case is ignored, the kernel stops wherever the strings have different cases of a letter
// outside ASCII. Call that a case pair. These numbers say how to go on from there.
const (
	calmRun   = 8  // characters without a case pair, after which the kernel is called again
	manyPairs = 16 // case pairs close together, after which both strings are converted in bulk
)

// common returns the size, in a and in b, of their longest common prefix of characters. The two
// sizes can differ when case is ignored.
func common(a, b string, fold Fold) (i, j int) {
	for {
		n := scan.Mismatch(a[i:], b[j:], fold != Exact)
		n = min(scan.Start(a[i:], n), scan.Start(b[j:], n))
		i, j = i+n, j+n

		pairs, calm := 0, 0 // calm counts the characters since the latest case pair
		for calm < calmRun {
			if i == len(a) || j == len(b) {
				return i, j
			}
			x, xSize := Decode(a[i:])
			y, ySize := Decode(b[j:])
			if x != y && fold.Apply(x) != fold.Apply(y) {
				return i, j
			}
			i, j = i+xSize, j+ySize

			if x == y || x|y < utf8.RuneSelf {
				if pairs == 1 && calm == 1 {
					break // case pairs are isolated, as in German
				}
				calm++
				continue
			}
			calm = 1
			pairs++
			if pairs%manyPairs == 0 {
				n = fold.unicode().commonInLowerCase(a[i:], b[j:])
				i, j = i+n, j+n
			}
		}
	}
}

// commonInLowerCase returns the size of a prefix that a and b have in common once both are in
// lower case. It converts growing chunks of both, and stops early if a character changes its
// size.
func (u Unicode) commonInLowerCase(a, b string) (i int) {
	var bufA, bufB [1024]byte

	// Each size is one more than a multiple of a block, so that the kernel converts whole
	// blocks.
	for size := 2*scan.Block + 1; ; size = min(2*size-1, len(bufA)) {
		end := min(i+size, len(a), len(b))
		end = min(scan.Start(a, end), scan.Start(b, end))
		if end <= i || !scan.IsStart(a, end) || !scan.IsStart(b, end) {
			return i
		}

		x := u.append(ToLower, bufA[:0], a[i:end])
		y := u.append(ToLower, bufB[:0], b[i:end])
		if len(x) != end-i || len(y) != end-i {
			return i
		}
		if same := scan.Mismatch(String(x), String(y), false); same < len(x) {
			return min(scan.Start(a, i+same), scan.Start(b, i+same))
		}
		i = end
	}
}

// Prefix reports whether s starts with the characters of prefix. If so, size is that of the
// match in s. If not, size is about how much of s was read.
func Prefix(s, prefix string, fold Fold) (size int, ok bool) {
	const short = 32 // bytes: comparing so few costs too little to be counted
	if n := len(prefix); fold == Exact && n <= short {
		if n <= len(s) && s[:n] == prefix && scan.IsStart(s, n) {
			return n, true
		}
		return 0, false
	}

	size, n := common(s, prefix, fold)
	return size, n == len(prefix)
}
