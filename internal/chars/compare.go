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

		if n-i >= shortCompare/2 && scan.Word(a, i) == scan.Word(b, i) {
			break // the kernel is quicker on equal bytes
		}

		// This is a step of CompareWide, inlined by hand: the call would be a third of the time on most words.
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

// CompareWide compares the characters of two or three bytes that start a and b, for as long as they
// have the same size in both. It returns the size of those that are equal. order is that of Compare if
// it has stopped at two that differ, and otherwise 0.
func (f Fold) CompareWide(a, b string) (n, order int) {
	if f != Exact {
		n = versions[f.unicode()].equalTwoByteRun(a, b)
	}

	for n < len(a) && n < len(b) && a[n]&b[n] >= utf8.RuneSelf {
		v, w := Load32(a, n), Load32(b, n)
		x, y, size := TwoByteRune(v), TwoByteRune(w), 2
		if !IsTwoByte(v) || !IsTwoByte(w) {
			x, y, size = ThreeByteRune(v), ThreeByteRune(w), 3
			if !IsThreeByte(v, x) || !IsThreeByte(w, y) {
				break
			}
		}

		if x != y {
			if x, y = f.Apply(x), f.Apply(y); x != y {
				return n, sign(x < y)
			}
		}
		n += size
	}
	return n, 0
}

// equalTwoByteRun returns the size of the characters of two bytes that start a and b, and have the same
// lower case. It takes one lookup for each.
func (v *version) equalTwoByteRun(a, b string) (n int) {
	lower := v.twoByteLower
	for ; n+1 < len(a) && n+1 < len(b); n += 2 {
		x, y := uint32(a[n])|uint32(a[n+1])<<8, uint32(b[n])|uint32(b[n+1])<<8
		if ((x^0x80C0)|(y^0x80C0))&0xC0E0 != 0 || lower[TwoByteRune(x)] != lower[TwoByteRune(y)] || lower[TwoByteRune(x)] == 0 {
			break
		}
	}
	return n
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
// outside ASCII. These sizes, in bytes, say how to go on from there.
const (
	calmRun   = 16  // of ASCII, after which the kernel is called again
	denseRun  = 128 // with many stops, after which both strings are converted in bulk
	leastBulk = 512 // that must be left for that to pay
)

// common returns the size, in a and in b, of their longest common prefix of characters. The two
// sizes can differ when case is ignored.
func common(a, b string, fold Fold) (i, j int) {
	for {
		n := scan.Mismatch(a[i:], b[j:], fold != Exact)
		n = min(scan.Start(a[i:], n), scan.Start(b[j:], n))
		i, j = i+n, j+n

		// Where stops are far apart, as in German, the kernel takes over right after each.
		calmEnough := calmRun
		if n >= calmRun {
			calmEnough = 1
		}

		stop := i
		threeByte := false // the kernel that converts case does not serve such letters
		for calm := 0; calm < calmEnough && i-stop < denseRun; {
			if i == len(a) || j == len(b) {
				return i, j
			}
			if x, y := a[i], b[j]; x|y < utf8.RuneSelf && fold.EqualASCII(x, y) {
				i, j = i+1, j+1
				calm++
				continue
			}

			calm = 0
			threeByte = threeByte || a[i] >= firstThreeByteLead
			if n, _ := fold.CompareWide(a[i:i+min(len(a)-i, denseRun)], b[j:]); n > 0 {
				i, j = i+n, j+n
				continue
			}

			x, xSize := DecodeAt(a, i)
			y, ySize := DecodeAt(b, j)
			if fold.Apply(x) != fold.Apply(y) {
				return i, j
			}
			i, j = i+xSize, j+ySize
		}

		if fold != Exact && i-stop >= denseRun && len(a)-i >= leastBulk && !threeByte {
			n = fold.unicode().commonInLowerCase(a[i:], b[j:])
			i, j = i+n, j+n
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
	const short = 32 // bytes, which are compared without a kernel
	switch n := len(prefix); {
	case n > short:
		size, n = common(s, prefix, fold)
		return size, n == len(prefix)
	case fold == Exact && n <= len(s) && s[:n] == prefix && scan.IsStart(s, n):
		return n, true
	case fold == Exact:
		return 0, false
	}

	for i := 0; i < len(prefix); {
		if size == len(s) {
			return size, false
		}
		x, xSize := DecodeAt(s, size)
		y, ySize := DecodeAt(prefix, i)
		if x != y && fold.Apply(x) != fold.Apply(y) {
			return size, false
		}
		i, size = i+ySize, size+xSize
	}
	return size, true
}
