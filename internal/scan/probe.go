package scan

import (
	"runtime"
	"strings"
	"unsafe"
)

// A trio is the offsets of three bytes of a needle, of which last is the largest.
// Testing for those is the plainest filter: unlike a Sieve, it takes no setting up.
type trio struct{ first, middle, last int }

// trioOf spreads the offsets over a needle that is not empty. They cover one of up
// to three bytes.
func trioOf(needle string) trio {
	last := min(len(needle), window) - 1
	if needle[0] >= 0xC0 && last > 2 {
		return trio{1, last/2 | 1, last} // a lead byte tells next to nothing
	}
	return trio{0, last / 2, last}
}

// find returns the first of n positions, from 1 up to a piece, at which s has those
// bytes of the needle, or -1.
func (t trio) find(s string, n int, needle string) int {
	return probe(s, n, needle, t.first, t.middle, t.last)
}

// Probe returns the first position at which s has three of a needle's bytes, and
// room for it, or -1. For a needle of up to three bytes, that is where it stands.
func Probe(s, needle string) int {
	t := trioOf(needle)
	n := len(s) - len(needle) + 1
	for at := 0; at < n; at += piece {
		size := min(n-at, piece)
		if i := t.find(s[at:], size, needle); i >= 0 {
			return at + i
		}
		afterKernel(size)
	}
	return -1
}

// probeWords is the portable probe.
//
//lint:ignore U1000 the assembly jumps here on a processor without vectors
func probeWords(s string, n int, needle string, a, b, c int) int {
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
		return Probe(s, unsafe.String(&b, 1))
	}
	return strings.IndexByte(s, b)
}
