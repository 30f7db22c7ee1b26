// Package lines says what the lines of a want mean: how they are read, which output they fit,
// and how they are written for an output that has changed.
package lines

import (
	"iter"
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tclstring/tclstring"
)

// This file reads and writes one line of a want, which is all that sets Snapshot apart from
// Golden. It tells a pattern's wildcards from its text, and leaves matching to tclstring.Match.

// A Syntax is a way to write the lines of a want.
type Syntax uint8

// The syntaxes.
const (
	Patterns Syntax = iota // every line is a pattern, as in Diff and Golden
	Snapshot               // a line is a pattern only if it ends in globMark
)

const (
	ellipsis = "..."
	globMark = " (glob)"
)

// marks has what ends a line with a pattern, by the syntax.
var marks = [...]string{Patterns: "", Snapshot: globMark}

// A Want is a line of want. An ellipsis fits no line, but skips any number of them.
type Want struct {
	Index      int    // in the whole want
	Text       string // as it is written
	Pattern    string // set only if IsPattern
	IsPattern  bool   // it fits the lines that Pattern matches
	IsLiteral  bool   // it fits the line that equals Text
	IsEllipsis bool

	HasVoidMark bool // it would be a pattern, but for the white space after its globMark
}

// Fits reports whether w fits a line of got.
func (w *Want) Fits(got string) bool {
	return w.IsLiteral && w.Text == got || w.IsPattern && tclstring.Match(w.Pattern, got)
}

// Read returns the meaning of a line, and leaves its index unset.
func (s Syntax) Read(text string) Want {
	pattern, isMarked := strings.CutSuffix(text, marks[s])
	switch {
	case !isMarked:
		return Want{Text: text, IsLiteral: true, HasVoidMark: strings.HasSuffix(strings.TrimRight(text, " \t"), globMark)}
	case pattern == ellipsis:
		return Want{Text: text, IsEllipsis: true}
	case s == Patterns && !strings.ContainsAny(text, `*?[\`):
		return Want{Text: text, IsLiteral: true}
	}
	return Want{Text: text, IsLiteral: s == Patterns, IsPattern: true, Pattern: pattern}
}

// Marked returns the line as a Snapshot would read it with a mark after it.
func (w *Want) Marked() Want { return Snapshot.Read(w.Text + globMark) }

// Record returns the line of want that records a line of got.
func (s Syntax) Record(line string) string {
	switch {
	case s == Snapshot && !strings.HasSuffix(line, globMark):
		return line
	case line == ellipsis:
		return `\` + line
	}
	return tclstring.QuotePattern(line) + marks[s]
}

// Rewrite returns the line of want for a line of got that comes from an old line, by a move or
// by an edit.
func (s Syntax) Rewrite(old *Want, line string) string {
	if old.Fits(line) {
		return old.Text
	}

	// A pattern that still matches the old line would not check the edit.
	if old.Wildcards() > 0 {
		if pattern, ok := keepWildcards(old.Pattern, line); ok && !tclstring.Match(pattern, old.filledIn(true)) {
			return pattern + marks[s]
		}
	}
	return s.Record(line)
}

// A token is a star, a question mark, a set, or one literal character.
type token struct {
	source  string // as the pattern has it
	literal string // the character that it stands for; empty for a wildcard
}

func (t token) isWildcard() bool { return t.literal == "" }
func (t token) isStar() bool     { return t.source == "*" }

func tokenize(pattern string) iter.Seq[token] {
	return func(yield func(token) bool) {
		for rest := pattern; rest != ""; {
			next := firstToken(rest)
			if !yield(next) {
				return
			}
			rest = rest[len(next.source):]
		}
	}
}

func firstToken(pattern string) token {
	switch {
	case pattern[0] == '*' || pattern[0] == '?':
		return token{source: pattern[:1]}
	case pattern[0] == '[':
		return token{source: pattern[:setSize(pattern)]}
	case pattern[0] == '\\' && len(pattern) > 1:
		char := firstChar(pattern[1:])
		return token{pattern[:1+len(char)], char}
	}
	return token{firstChar(pattern), firstChar(pattern)}
}

// setSize returns the size in bytes of the set that starts a pattern. A bracket at the
// end of a range does not close it, and an unclosed set takes the rest of the pattern.
func setSize(pattern string) int {
	rest := pattern[1:]
	for rest != "" && rest[0] != ']' {
		rest = rest[len(firstChar(rest)):]
		if end, isRange := strings.CutPrefix(rest, "-"); isRange {
			rest = end[len(firstChar(end)):]
		}
	}
	return len(pattern) - len(strings.TrimPrefix(rest, "]"))
}

// firstChar returns the first code point or stray byte of s, or "" if s is empty.
func firstChar(s string) string {
	_, size := utf8.DecodeRuneInString(s)
	return s[:size]
}

// LiteralRuns returns the text before, between and after the wildcards of a line.
func (w *Want) LiteralRuns() []string { return strings.Split(w.filledIn(false), edge) }

// filledIn returns the line's text with edge, which no line contains, in place of each wildcard or an
// ellipsis. With isSpecimen, a set becomes its first member instead, so that the result fits the line.
func (w *Want) filledIn(isSpecimen bool) string {
	switch {
	case w.IsEllipsis:
		return edge
	case !w.IsPattern:
		return w.Text
	}

	var text strings.Builder
	for t := range tokenize(w.Pattern) {
		switch {
		case !t.isWildcard():
			text.WriteString(t.literal)
		case isSpecimen && t.source[0] == '[':
			text.WriteString(firstChar(t.source[1:]))
		default:
			text.WriteString(edge)
		}
	}
	return text.String()
}

// Words returns the different runs of letters and digits in a line, given its text around any
// wildcards. A run that touches a wildcard is left out, since it may be only part of a word.
func Words(runs ...string) []string {
	const wildcard = "\x00"
	isSeparator := func(r rune) bool { return r != 0 && !isAlphanumeric(r) }
	words := strings.FieldsFunc(strings.Join(runs, wildcard), isSeparator)
	slices.Sort(words)
	return slices.DeleteFunc(slices.Compact(words), func(word string) bool { return strings.Contains(word, wildcard) })
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// HasWords reports whether the line has a letter or a digit outside its wildcards.
func (w *Want) HasWords() bool { return strings.ContainsFunc(w.filledIn(false), isAlphanumeric) }

// Wildcards returns how many the line has. An ellipsis counts as one.
func (w *Want) Wildcards() int { return strings.Count(w.filledIn(false), edge) }

// Misfit returns the offsets at which a line of want stops fitting a line of got.
func (w *Want) Misfit(got string) (inWant, inGot int) {
	same := 0
	for same < min(len(w.Text), len(got)) && w.Text[same] == got[same] {
		same++
	}
	if !w.IsPattern {
		return same, same
	}

	ends := []int{0} // of the first tokens, by their number
	for t := range tokenize(w.Pattern) {
		ends = append(ends, ends[len(ends)-1]+len(t.source))
	}

	// If a prefix of the pattern fits the start of got, so does every shorter prefix.
	fitsStart := func(end int, s string) bool { return tclstring.Match(w.Pattern[:end]+"*", s) }
	fitting := sort.Search(len(ends), func(n int) bool { return !fitsStart(ends[n], got) })
	inWant = ends[fitting-1]
	inGot = sort.Search(len(got), func(n int) bool { return fitsStart(inWant, got[:n]) })

	if w.IsLiteral && same > inWant {
		return same, same
	}
	return inWant, inGot
}
