package scan

import (
	"runtime"
	"strings"
	"unsafe"
)

// Probe returns the first position at which s has three of a needle's bytes, and
// room for it, or -1. The needle is not empty. Unlike a Sieve, this takes no setting
// up. A needle of up to three bytes is probed whole.
func Probe(s, needle string) int {
	n := len(s) - len(needle) + 1 // positions
	last := min(len(needle), window) - 1
	first, middle := 0, last/2
	if needle[0] >= 0xC0 && last > 2 {
		// A lead byte tells next to nothing, and the last of a character most.
		first = 1 + int(needle[0]>>5&1)
		if needle[middle] >= 0xC0 {
			middle--
		}
	}

	at := 0
	for vector && n-at >= leastProbed {
		size := min(n-at, piece)
		i := probeVector(unsafe.StringData(s[at:]), size, unsafe.StringData(needle), first, middle, last)
		if i >= 0 {
			return at + i
		}
		at += size
		if at == n {
			return -1
		}
		afterKernel(size)
	}
	return probeWords(s, at, n, needle, first, middle, last)
}

// probeWords is Probe for the positions from at up to n, and three offsets.
func probeWords(s string, at, n int, needle string, a, b, c int) int {
	wantA, wantB, wantC := uint64(needle[a])*Ones, uint64(needle[b])*Ones, uint64(needle[c])*Ones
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
