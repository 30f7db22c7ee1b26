package scan

import (
	"runtime"
	"strings"
	"unsafe"
)

// A threeBytes is the three-byte prefilter: it compares the first, a middle and the last byte
// of a needle at each position. It holds their offsets, of which last is the largest. Unlike a
// Teddy it needs no setup, so every search for one needle starts with it.
type threeBytes struct{ first, middle, last int }

// threeBytesOf chooses the offsets for a needle that is not empty. If the needle has up to
// three bytes, they cover all of it.
func threeBytesOf(needle string) threeBytes {
	last := min(len(needle), offsetLimit) - 1
	if needle[0] >= 0xC0 && last > 2 {
		return threeBytes{1, last/2 | 1, last} // a lead byte is too common to be selective
	}
	return threeBytes{0, last / 2, last}
}

// find returns the first candidate among the first n positions of s, or -1. n is between 1 and
// maxChunk.
func (t threeBytes) find(s string, n int, needle string) int {
	return findThreeBytes(s, n, needle, t.first, t.middle, t.last)
}

// FirstCandidate returns the first position at which the needle fits in s and passes the
// three-byte prefilter, or -1. For a needle of up to three bytes, a candidate is a match.
func FirstCandidate(s, needle string) int {
	t := threeBytesOf(needle)
	n := len(s) - len(needle) + 1
	for at := 0; at < n; at += maxChunk {
		size := min(n-at, maxChunk)
		if i := t.find(s[at:], size, needle); i >= 0 {
			return at + i
		}
		afterKernel(size)
	}
	return -1
}

// findThreeBytesPortable returns the first of n positions at which s has the needle's bytes at
// the offsets a, b and c, or -1.
//
//lint:ignore U1000 the assembly jumps here on a processor without vectors
func findThreeBytesPortable(s string, n int, needle string, a, b, c int) int {
	wantA, wantB, wantC := uint64(needle[a])*Ones, uint64(needle[b])*Ones, uint64(needle[c])*Ones
	at := 0
	for ; at+8 <= n; at += 8 {
		differ := (Word(s, at+a) ^ wantA) | (Word(s, at+b) ^ wantB) | (Word(s, at+c) ^ wantC)
		if passed := nonZero(differ) ^ Highs; passed != 0 {
			return at + FirstLane(passed)
		}
	}

	for ; at < n; at++ {
		if s[at+c] == needle[c] && s[at+a] == needle[a] && s[at+b] == needle[b] {
			return at
		}
	}
	return -1
}

// IndexByte returns the offset of the first b in s, or -1. On arm64 it avoids
// strings.IndexByte, which reads beside the text and so can fault under memory tagging.
func IndexByte(s string, b byte) int {
	if runtime.GOARCH == "arm64" {
		return FirstCandidate(s, unsafe.String(&b, 1))
	}
	return strings.IndexByte(s, b)
}
