package scan

import (
	"math/bits"
	"strings"
	"unicode/utf8"
)

// This file searches for one needle, which is never empty. A match must start and end between
// characters, so a needle's stray bytes never match part of a valid character.
//
// A search goes through up to three stages. It starts with the three-byte prefilter, which
// needs no setup. On a long text, or after a few false positives, it goes on with Teddy. If
// verifying exceeds its budget, it ends with Knuth-Morris-Pratt, which keeps it linear.

// The three-byte prefilter gives way to Teddy after this much work, which is about what setting
// up Teddy costs.
const (
	shortSearch   = 2048 // positions
	fewCandidates = 8
)

// Index returns the offset of the first needle in s, or -1. It takes linear time.
func Index(s, needle string) int {
	n := len(s) - len(needle) + 1 // positions
	if n <= 0 {
		return -1
	}

	i := threeBytesOf(needle).find(s, min(n, shortSearch), needle)
	switch {
	case i < 0 && n <= shortSearch:
		return -1
	case i < 0:
		return search(s, shortSearch, needle, false)
	case standsAt(s, i, needle):
		return i
	}
	return indexAfter(s, i, needle)
}

// indexAfter goes on with a search whose first candidate was a false positive.
func indexAfter(s string, falsePositive int, needle string) int {
	end := len(s) - len(needle) + 1
	found, from := searchShortRange(s, falsePositive+1, min(end, shortSearch), needle, false)
	if found >= 0 || from >= end {
		return found
	}
	return search(s, from, needle, false)
}

// searchShortRange searches with the three-byte prefilter. It returns the offset of the first
// or last needle that starts in s[from:end], or -1. It gives up after fewCandidates, and next
// is the first position that it has not ruled on.
func searchShortRange(s string, from, end int, needle string, last bool) (found, next int) {
	t := threeBytesOf(needle)
	found = -1
	for verified := 0; from < end && verified < fewCandidates; verified++ {
		i := t.find(s[from:], end-from, needle)
		if i < 0 {
			return found, end
		}

		from += i
		if standsAt(s, from, needle) {
			found = from
		}
		from++
		if found >= 0 && !last {
			break
		}
	}
	return found, from
}

// standsAt verifies a candidate of the three-byte prefilter, which has already compared all of
// a needle of up to three bytes.
func standsAt(s string, i int, needle string) bool {
	end := i + len(needle)
	if len(needle) > 3 && s[i:end] != needle {
		return false
	}
	return s[i]|s[end-1] < 0x80 || areStarts(s, i, end)
}

func areStarts(s string, i, j int) bool { return IsStart(s, i) && IsStart(s, j) }

// LastIndex returns the offset of the last needle in s, or -1. Its cost goes by the
// distance from the end.
func LastIndex(s, needle string) int {
	if len(needle) > 1 || needle[0] >= utf8.RuneSelf {
		return lastByWindows(s, needle)
	}

	// One ASCII byte, such as the dot in a file name, is usually near the end. A backward
	// loop finds it there sooner than a window is set up.
	end := len(s)
	for ; end >= 8; end -= 8 {
		if len(s)-end == Block {
			return lastByWindows(s[:end], needle)
		}
		if equal := EqualLanes(Word(s, end-8), needle[0]); equal != 0 {
			return end - 1 - bits.LeadingZeros64(equal)/8
		}
	}
	return strings.LastIndexByte(s[:end], needle[0])
}

// lastByWindows returns the offset of the last needle in s, or -1. It searches forward in
// growing windows, which go back from the end.
func lastByWindows(s, needle string) int {
	return SearchBackward(len(s)-len(needle)+1, len(needle), func(start, end int) int {
		found, from := -1, start
		if end-start <= shortSearch {
			found, from = searchShortRange(s, start, end, needle, true)
		}
		if from < end {
			to := Start(s, min(end+len(needle)+lookahead, len(s)))
			found = max(found, search(s[:to], from, needle, true))
		}
		return found
	})
}

// SearchBackward finds the last match that starts before end, with a search that can only
// run forward. It calls lastIn on windows that go back from end, each twice as large as
// the one before, until that returns an offset. It returns -1 if no window has a match.
//
// lastIn looks for matches that start in its window, and may read overlap bytes past it.
// Each window is larger than that, so the whole search is linear.
func SearchBackward(end, overlap int, lastIn func(start, end int) int) int {
	for size := 2*Block + overlap; end > 0; size += min(size, end) {
		start := max(end-size, 0)
		if found := lastIn(start, end); found >= 0 {
			return found
		}
		end = start
	}
	return -1
}

// search searches with Teddy. It returns the offset of the first or last needle from s[from]
// on, or -1.
func search(s string, from int, needle string, last bool) int {
	found := -1
	verify := func(i int) (stop bool, steps int) {
		i += from
		same := Mismatch(s[i:], needle, false)
		if same == len(needle) && areStarts(s, i, i+same) {
			found = i
			return !last, same
		}
		return false, same
	}

	var teddy Teddy
	at, candidates := teddy.Literal(needle).Next(s[from:], 0)
	if i, tooCostly := PrefilteredSearch(&teddy, needle, s[from:], Candidates{at, candidates}, verify); tooCostly {
		return max(found, searchKMP(s, from+i, needle, last))
	}
	return found
}

// searchKMP is the linear-time fallback of search. It reads each byte of s once.
func searchKMP(s string, from int, needle string, last bool) int {
	n := NewKMP([]byte(needle))
	found := -1
	matched := 0
	for i := from; i < len(s) && (last || found < 0); i++ {
		matched = n.Advance(matched, s[i])
		if start := i + 1 - matched; matched == len(needle) && areStarts(s, start, i+1) {
			found = start
		}
	}
	return found
}
