package tclstring

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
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
type Pattern struct {
	program glob.Program
	source  string
}

// CompilePattern prepares a pattern. It cannot fail.
func CompilePattern(pattern string, opts ...CaseOption) *Pattern {
	return &Pattern{*glob.Compile(pattern, folds(opts)), pattern}
}

// Match reports whether all of s matches.
func (p *Pattern) Match(s string) bool { return p.program.Match(s) }

// MatchBytes is [Pattern.Match] for a slice, which it neither copies nor keeps.
func (p *Pattern) MatchBytes(b []byte) bool { return p.program.Match(chars.String(b)) }

// String returns the pattern as it was given.
func (p *Pattern) String() string { return p.source }
