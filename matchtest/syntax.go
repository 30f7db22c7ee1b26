package matchtest

import (
	"strings"

	"github.com/tclstring/tclstring"
)

// This file reads and writes one line of a want. That is all that sets Snapshot apart
// from Golden.

// A syntax is a way to write the lines of a want.
type syntax uint8

const (
	patternSyntax  syntax = iota // every line is a pattern, as in Diff and Golden
	snapshotSyntax               // a line is a pattern only if it ends in globMark
)

const (
	ellipsis = "..."
	globMark = " (glob)"
)

// A wantLine is a line of want. An ellipsis fits no line, but skips any number of them.
type wantLine struct {
	index      int    // in the whole want
	text       string // as it is written
	pattern    string // set only if isPattern
	isPattern  bool   // it fits the lines that pattern matches
	isLiteral  bool   // it fits the line that equals text
	isEllipsis bool
}

func (w *wantLine) fits(got string) bool {
	return w.isLiteral && w.text == got || w.isPattern && tclstring.Match(w.pattern, got)
}

// read returns the meaning of a line, and leaves its index unset.
func (s syntax) read(text string) wantLine {
	if s == patternSyntax {
		switch {
		case text == ellipsis:
			return wantLine{text: text, isEllipsis: true}
		case strings.ContainsAny(text, `*?[\`):
			return wantLine{text: text, isLiteral: true, isPattern: true, pattern: text}
		}
		return wantLine{text: text, isLiteral: true}
	}

	pattern, isMarked := strings.CutSuffix(text, globMark)
	switch {
	case !isMarked:
		return wantLine{text: text, isLiteral: true}
	case pattern == ellipsis:
		return wantLine{text: text, isEllipsis: true}
	}
	return wantLine{text: text, isPattern: true, pattern: pattern}
}

// writePattern returns the line of want that has a pattern.
func (s syntax) writePattern(pattern string) string {
	if s == snapshotSyntax {
		return pattern + globMark
	}
	return pattern
}

// writeLiteral returns the line of want that records a line of got.
func (s syntax) writeLiteral(line string) string {
	switch {
	case s == snapshotSyntax && !strings.HasSuffix(line, globMark):
		return line
	case line == ellipsis:
		return `\` + line
	}
	return s.writePattern(tclstring.QuotePattern(line))
}
