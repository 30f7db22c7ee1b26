package chars

import (
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// Index returns the offset of the first needle in s, or -1. The needle is not
// empty. It takes linear time.
func Index(s, needle string) int {
	if len(needle) == 1 && needle[0] < utf8.RuneSelf {
		return strings.IndexByte(s, needle[0])
	}
	return search(s, needle, false)
}

// LastIndex is Index for the last needle. It searches ever larger windows from
// the end, so its cost goes by the distance from there.
func LastIndex(s, needle string) int {
	// No needle starts at or after from.
	for from, size := len(s), 2*scan.Block+len(needle); from > 0; size += min(size, from) {
		to := scan.Start(s, from+min(len(needle), len(s)-from))
		from = scan.Start(s, max(from-size, 0))
		if i := search(s[from:to], needle, true); i >= 0 {
			return from + i
		}
	}
	return -1
}

// search returns the offset of the first or last needle in s, or -1.
func search(s, needle string, last bool) int {
	found := -1
	var sieve scan.Sieve
	i, tooCostly := Hunt(sieve.Literal(needle, len(s)), needle, s, func(i int) (stop bool, steps int) {
		read, ok := Prefix(s[i:], needle, Exact)
		if ok && scan.IsStart(s, i) {
			found = i
			return !last, read
		}
		return false, read
	})

	if tooCostly {
		return max(found, UTF8.findSteadily(s, scan.Start(s, i), len(s), needle, last))
	}
	return found
}
