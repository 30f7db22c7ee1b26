package matchtest

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"
)

// This file cuts a pattern into its tokens, to tell the wildcards from the literal text.
// What a token matches is left to tclstring.Match.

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

// literalRuns returns the text before, between and after the wildcards of a line.
func (w *wantLine) literalRuns() []string {
	if !w.isPattern {
		return []string{w.text}
	}

	var runs []string
	var run strings.Builder
	for t := range tokenize(w.pattern) {
		run.WriteString(t.literal)
		if t.isWildcard() {
			runs = append(runs, run.String())
			run.Reset()
		}
	}
	return append(runs, run.String())
}

// wildcards returns how many the line has. An ellipsis counts as one.
func (w *wantLine) wildcards() int {
	if w.isEllipsis {
		return 1
	}
	return len(w.literalRuns()) - 1
}

// isOnlyWildcards reports whether the line has wildcards, and no text but white space.
func (w *wantLine) isOnlyWildcards() bool {
	runs := w.literalRuns()
	hasText := func(run string) bool { return strings.TrimSpace(run) != "" }
	return len(runs) > 1 && !slices.ContainsFunc(runs, hasText)
}
