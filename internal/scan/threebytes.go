package scan

import (
	"runtime"
	"strings"
	"unsafe"
)

// A trio is the offsets of three bytes of a needle, of which last is the largest.
// Testing for those is the plainest filter: unlike a Teddy, it takes no setting up.
type threeBytes struct{ first, middle, last int }

// threeBytesOf spreads the offsets over a needle that is not empty. They cover one of up
// to three bytes.
func threeBytesOf(needle string) threeBytes {
	last := min(len(needle), window) - 1
	if needle[0] >= 0xC0 && last > 2 {
		return threeBytes{1, last/2 | 1, last} // a lead byte tells next to nothing
	}
	return threeBytes{0, last / 2, last}
}

// find returns the first of n positions, from 1 up to a piece, at which s has those
// bytes of the needle, or -1.
func (t threeBytes) find(s string, n int, needle string) int {
	return findThreeBytes(s, n, needle, t.first, t.middle, t.last)
}

// FirstCandidate returns the first position at which s has three of a needle's bytes, and
// room for it, or -1. For a needle of up to three bytes, that is where it stands.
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

// findThreeBytesPortable is the portable probe.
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

// IndexByte is strings.IndexByte, which on arm64 reads beside the text.
func IndexByte(s string, b byte) int {
	if runtime.GOARCH == "arm64" {
		return FirstCandidate(s, unsafe.String(&b, 1))
	}
	return strings.IndexByte(s, b)
}
