package glob

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file reads the sets of a pattern, such as [a-cx], and compiles them.

// A charRange is the characters from low through high, folded if the pattern ignores case.
type charRange struct{ low, high rune }

// member reads the character or range at p[i:], within a set.
func member(p string, i int, fold chars.Fold) (s charRange, end int, ok bool) {
	return findMember(p, i, charRange{0, chars.Max}, fold)
}

// findMember reads the members of a set from p[i] on, and returns the first that overlaps wanted.
// The members end at a closing bracket, at the end of the pattern, or where a range is cut short.
func findMember(p string, i int, wanted charRange, fold chars.Fold) (s charRange, end int, ok bool) {
	unchanged := fold.UnchangedBelow()
	for uint(i) < uint(len(p)) && p[i] != ']' {
		low, size := rune(p[i]), 1
		if low >= unchanged {
			low, size = chars.NextAt(p, i, fold)
		}
		i += size

		high := low
		if uint(i) < uint(len(p)) && p[i] == '-' {
			i++
			if uint(i) >= uint(len(p)) {
				break
			}
			high, size = rune(p[i]), 1
			if high >= unchanged {
				high, size = chars.NextAt(p, i, fold)
			}
			i += size
			if high < low {
				low, high = high, low
			}
		}

		if low <= wanted.high && wanted.low <= high {
			return charRange{low, high}, i, true
		}
	}
	return s, i, false
}

// spills reports whether the first closing bracket of a set is also the end of a range, as in
// [a-]. set runs from the opening bracket through that closing one.
func spills(set string) bool {
	if !strings.HasSuffix(set, "-]") {
		return false
	}
	i := len("[")
	for more := true; more; {
		_, i, more = member(set, i, chars.Exact)
	}
	return i == len(set)
}

// members appends the members at p[i:] up to the next bracket. If a range uses
// that bracket as its end, the set spills past it, and spill is that range.
func members(ranges []charRange, p string, i int, fold chars.Fold) (all []charRange, spill *charRange) {
	for {
		s, end, ok := member(p, i, fold)
		if !ok {
			return ranges, nil
		}
		if p[end-1] == ']' {
			return ranges, &charRange{s.low, s.high}
		}
		ranges = append(ranges, s)
		i = end
	}
}

// A set is a compiled set of characters.
type set struct {
	ascii  scan.ByteSet
	ranges []charRange // sorted, and neither overlapping nor adjacent
}

// anything is the set that ? stands for.
var anything = set{scan.ByteSet{^uint64(0), ^uint64(0)}, []charRange{{0, chars.Max}}}

// nothing is the set that a final backslash stands for.
var nothing set

func newSet(ranges []charRange) *set {
	slices.SortFunc(ranges, func(a, b charRange) int { return cmp.Compare(a.low, b.low) })
	s := &set{ranges: ranges[:0]}
	for _, next := range ranges {
		if last := len(s.ranges) - 1; last >= 0 && next.low <= s.ranges[last].high+1 {
			s.ranges[last].high = max(s.ranges[last].high, next.high)
		} else {
			s.ranges = append(s.ranges, next)
		}
	}

	for _, members := range s.ranges {
		for r := members.low; r <= min(members.high, utf8.RuneSelf-1); r++ {
			s.ascii.Add(byte(r))
		}
	}
	return s
}

// has reports whether r is in s. r is already folded if the pattern ignores case.
func (s *set) has(r rune) bool {
	if r < utf8.RuneSelf {
		return s.ascii.Has(byte(r))
	}

	// Binary search. Invariant: only these ranges can contain r.
	ranges := s.ranges
	for len(ranges) > 1 {
		half := len(ranges) / 2
		if ranges[half].low <= r {
			ranges = ranges[half:]
		} else {
			ranges = ranges[:half]
		}
	}
	return len(ranges) == 1 && ranges[0].low <= r && r <= ranges[0].high
}

func (s *set) size() (n int) {
	for _, members := range s.ranges {
		n += int(members.high-members.low) + 1
	}
	return n
}
