package tclstring

import (
	"iter"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/globset"
)

// Match reports whether all of s matches a pattern. In the pattern,
//
//	?       matches one character
//	*       matches any characters, slashes too
//	[a-cx]  matches one character of a set
//	\x      matches the character x
//
// Sets have no negation and no escapes, and ranges run both ways. Every string
// is a pattern: an unclosed set can still match, and a final backslash matches
// nothing.
//
// Time is linear in pattern plus s. Where ? or a set stands between stars, or a
// range ends in a bracket, the worst case is len(s) × len(pattern)/64.
func Match(pattern, s string, opts ...CaseOption) bool { return glob.Match(pattern, s, folds(opts)) }

// QuotePattern returns the pattern that matches just s. Use it on any text that
// is to stand for itself in a pattern, outside a set.
func QuotePattern(s string) string { return glob.Quote(s) }

// A Pattern is a pattern prepared for many calls of [Match]. It is immutable
// and safe for concurrent use. The zero Pattern is the empty pattern.
//
// A pattern of stars and plain text, such as abc*, *.ext or, without NoCase,
// *word*, takes 80 bytes beside that text.
type Pattern struct {
	_       [0]func() // not comparable
	program glob.Program
}

// CompilePattern prepares a pattern. It cannot fail.
func CompilePattern(pattern string, opts ...CaseOption) *Pattern {
	return &Pattern{program: glob.Compile(pattern, folds(opts))}
}

// Match reports whether all of s matches.
func (p *Pattern) Match(s string) bool { return p.program.Match(s) }

// MatchBytes reports whether all of b matches. It neither copies b nor keeps it.
func (p *Pattern) MatchBytes(b []byte) bool { return p.program.Match(chars.String(b)) }

// String returns the pattern as it was given.
func (p *Pattern) String() string { return p.program.String() }

// A PatternSet is a list of patterns, prepared for matching them all at once.
// Each means just what it does to [Match]. A PatternSet is immutable and safe for
// concurrent use. The zero PatternSet has no patterns.
//
// A few patterns are tried in turn, each as a [Pattern]. In a longer list, each is filed under one of its
// literals. A lookup searches for those in one pass, which stops once the answer is known. It tries only
// the patterns whose literal it has found, and those that have none. So at worst it takes a few times as
// long as a loop over Patterns, plus a few passes over s. In lists of many thousand domains, URLs or user
// agents, it takes from some tens of nanoseconds to a few microseconds.
//
// A set holds at most 300 bytes for each pattern and twice its text, plus tables that grow with the list up
// to 1 MiB, or 12 MiB with [NoCase]. Beside that it may hold a Pattern for each pattern that it tries, and
// an automaton, as a [Mapper] may.
type PatternSet struct{ set globset.Set }

// CompilePatterns prepares the patterns. It cannot fail, and later changes to
// the slice do not affect it.
func CompilePatterns(patterns []string, opts ...CaseOption) *PatternSet {
	return &PatternSet{globset.Compile(patterns, folds(opts))}
}

// Match reports whether any pattern matches all of s.
func (p *PatternSet) Match(s string) bool { return p.set.Any(s) }

// FirstMatch returns the index of the earliest pattern that matches, or -1.
// That is the choice of Tcl's switch -glob.
func (p *PatternSet) FirstMatch(s string) int { return p.set.First(s) }

// MatchBytes reports whether any pattern matches all of b. It neither copies b nor keeps it.
func (p *PatternSet) MatchBytes(b []byte) bool { return p.set.Any(chars.String(b)) }

// FirstMatchBytes returns the index of the earliest pattern that matches all of b, or -1. It
// neither copies b nor keeps it.
func (p *PatternSet) FirstMatchBytes(b []byte) int { return p.set.First(chars.String(b)) }

// Matches returns the indices of all the patterns that match, in order.
func (p *PatternSet) Matches(s string) iter.Seq[int] {
	return func(yield func(int) bool) { p.set.Each(s, yield) }
}
