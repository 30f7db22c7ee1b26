package matchtest

import (
	"iter"
	"slices"

	"github.com/tclstring/tclstring"
)

// mostFits bounds the patterns that one line of got is found to fit. A line that fits
// more tells nothing about where it belongs.
const mostFits = 16

// A lineSet finds the lines of want that fit a line of got, without trying each.
// Lines with the same text form one group.
type lineSet struct {
	groups  [][]*wantLine
	groupOf map[string]int // by the text of its lines

	patterns      *tclstring.PatternSet
	patternGroups []int // the group of each pattern
}

// newLineSet returns the set of some lines, without their ellipses.
func newLineSet(lines []wantLine) *lineSet {
	s := &lineSet{groupOf: make(map[string]int, len(lines))}
	for i := range lines {
		line := &lines[i]
		if line.isEllipsis {
			continue
		}

		group, found := s.groupOf[line.text]
		if !found {
			group = len(s.groups)
			s.groupOf[line.text] = group
			s.groups = append(s.groups, nil)
			if line.isPattern {
				s.patternGroups = append(s.patternGroups, group)
			}
		}
		s.groups[group] = append(s.groups[group], line)
	}

	// Longer patterns come first, since they are likely to check more.
	patternOf := func(group int) string { return s.groups[group][0].pattern }
	slices.SortStableFunc(s.patternGroups, func(a, b int) int { return len(patternOf(b)) - len(patternOf(a)) })

	patterns := make([]string, len(s.patternGroups))
	for i, group := range s.patternGroups {
		patterns[i] = patternOf(group)
	}
	s.patterns = tclstring.CompilePatterns(patterns)
	return s
}

// fitting returns the groups that fit a line of got, the strictest first.
func (s *lineSet) fitting(line string) iter.Seq[int] {
	return func(yield func(int) bool) {
		equal := none
		if group, found := s.groupOf[line]; found && s.groups[group][0].isLiteral {
			equal = group
			if !yield(group) {
				return
			}
		}

		fits := 0
		for pattern := range s.patterns.Matches(line) {
			group := s.patternGroups[pattern]
			fits++
			if fits > mostFits || group != equal && !yield(group) {
				return
			}
		}
	}
}
