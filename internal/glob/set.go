package glob

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A span is a range of characters, folded if the pattern folds.
type span struct{ low, high rune }

// member reads the character or range at p[i:], within a set. There is none at
// a closing bracket, at the end of the pattern, or where a range is cut short.
func member(p string, i int, fold chars.Fold) (s span, end int, ok bool) {
	if i == len(p) || p[i] == ']' {
		return s, i, false
	}
	first, size := chars.Decode(p[i:])
	first = fold.Apply(first)
	i += size
	if i == len(p) || p[i] != '-' {
		return span{first, first}, i, true
	}

	i++
	if i == len(p) {
		return s, i, false
	}
	last, size := chars.Decode(p[i:])
	last = fold.Apply(last)
	return span{min(first, last), max(first, last)}, i + size, true
}

// spills reports whether a set, from its opening bracket through the first closing
// one, uses that as the end of a range.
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
func members(spans []span, p string, i int, fold chars.Fold) (all []span, spill *span) {
	for {
		s, end, ok := member(p, i, fold)
		if !ok {
			return spans, nil
		}
		if p[end-1] == ']' {
			return spans, &span{s.low, s.high}
		}
		spans = append(spans, s)
		i = end
	}
}

// A set is a compiled set of characters.
type set struct {
	ascii scan.ByteSet
	spans []span // in order, and apart from each other
}

// anything is the set that ? stands for.
var anything = set{scan.ByteSet{^uint64(0), ^uint64(0)}, []span{{0, chars.Max}}}

// nothing is the set that a final backslash stands for.
var nothing set

func newSet(spans []span) *set {
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.low, b.low) })
	s := &set{spans: spans[:0]}
	for _, next := range spans {
		if last := len(s.spans) - 1; last >= 0 && next.low <= s.spans[last].high+1 {
			s.spans[last].high = max(s.spans[last].high, next.high)
		} else {
			s.spans = append(s.spans, next)
		}
	}

	for _, span := range s.spans {
		for r := span.low; r <= min(span.high, utf8.RuneSelf-1); r++ {
			s.ascii.Add(byte(r))
		}
	}
	return s
}

// has reports whether r, folded if the pattern folds, is in s.
func (s *set) has(r rune) bool {
	if r < utf8.RuneSelf {
		return s.ascii.Has(byte(r))
	}

	// Only these spans can have r.
	spans := s.spans
	for len(spans) > 1 {
		half := len(spans) / 2
		if spans[half].low <= r {
			spans = spans[half:]
		} else {
			spans = spans[:half]
		}
	}
	return len(spans) == 1 && spans[0].low <= r && r <= spans[0].high
}

func (s *set) size() (n int) {
	for _, span := range s.spans {
		n += int(span.high-span.low) + 1
	}
	return n
}
