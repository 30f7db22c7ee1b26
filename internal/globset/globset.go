// Package globset matches a subject against many patterns of Tcl's string match at once.
//
// A few patterns are tried in turn. More get an index, in which each is filed under a key: one of the
// literals that it requires. A lookup finds the keys that the subject has, and tries only their patterns.
package globset

import (
	"math"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Set is safe for concurrent use, and the zero Set is empty.
type Set struct {
	// sizes has a bit for each size that a matching subject may have, in bytes. The last stands for all
	// larger sizes too.
	sizes uint64

	index *index // nil if the patterns are few
	few   []guarded
	fold  chars.Fold
}

const largestSize = 63

// Compile prepares the patterns, and keeps no reference to the slice.
func Compile(patterns []string, fold chars.Fold) Set {
	if !areFew(patterns, fold) {
		return Set{sizes: math.MaxUint64, index: newIndex(patterns, fold)}
	}

	s := Set{few: make([]guarded, len(patterns)), fold: fold}
	for i, pattern := range patterns {
		s.sizes |= s.few[i].compile(pattern, fold)
	}
	return s
}

// Any reports whether some pattern matches.
func (s *Set) Any(subject string) bool { return s.find(subject, 0, anyMatch) >= 0 }

// First returns the index of the earliest pattern that matches, or -1.
func (s *Set) First(subject string) int { return s.find(subject, 0, firstMatch) }

// Each yields the indices of the patterns that match, in order.
func (s *Set) Each(subject string, yield func(int) bool) {
	if s.index != nil {
		s.index.lookUp(subject, everyMatch, yield)
		return
	}

	for i := s.find(subject, 0, firstMatch); i >= 0 && yield(i); {
		i = s.find(subject, i+1, firstMatch)
	}
}

// find returns the index of the one match that a goal asks for, or -1. If the patterns are few, it
// starts with the given one.
func (s *Set) find(subject string, from int, g goal) int {
	if s.sizes>>min(uint(len(subject)), largestSize)&1 == 0 {
		return -1
	}
	if s.index != nil {
		return s.index.lookUp(subject, g, nil).found
	}

	first := scan.PaddedWord(subject)
	last := first << (8 * (8 - len(subject)) & 63) // as scan.LastWord has it, without a second call
	if len(subject) > 8 {
		last = scan.LastWord(subject)
	}

	for i := from; uint(i) < uint(len(s.few)); i++ {
		p := &s.few[i]
		passes := (first^p.first)&p.firstMask|(last^p.last)&p.lastMask == 0
		if (passes || s.fold.EvadesMask(first|last)) && p.program.Match(subject) {
			return i
		}
	}
	return -1
}
