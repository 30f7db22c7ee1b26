// Package matchtest holds a test's output to text with wildcards.
//
// In a want,
//
//   - each line is a pattern of [tclstring.Match] for one line of got, so a star
//     never takes a line end;
//   - a line also fits the line that equals it, so "[INFO] started" needs no backslash;
//   - a line of just ... stands for any lines, or none, and \... for the three dots.
//
// On both sides CRLF is LF, and the last line end is optional. So the empty string
// is one empty line. A byte order mark before want is ignored.
package matchtest

import (
	"reflect"
	"strings"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring"
)

// Diff returns "" if got fits want, and otherwise a report of the lines that do not.
//
// The report is a unified diff, for people to read. It shows a line with anything
// invisible as a Go string, and is cut if it is long. It marks as few lines as can
// be, for any texts of up to 1,000 lines, and for 1,500 changes in longer ones that
// have no ... and do not repeat themselves. Past that it may mark more. The verdict
// is always exact.
//
// Texts that fit take linear time, but for the lines between two ..., which on
// repetitive text can take their number times that of got's.
func Diff(want, got string) string {
	t := newTexts(want, got)
	if t.fit() {
		return ""
	}
	return t.report(t.align())
}

// Update returns a want that got fits, with every line of the old one that still
// serves, and each ... too. New lines are quoted, so that they fit only themselves.
// It keeps the line ends and the byte order mark of want. A want that fits comes
// back unchanged.
func Update(want, got string) string {
	t := newTexts(want, got)
	if t.fit() {
		return want
	}

	var lines []string
	for _, s := range t.align() {
		switch s.kind {
		case fitted, ellipsisEnd:
			lines = append(lines, t.want[s.want].text)
		case added:
			lines = append(lines, quote(t.got[s.got]))
		}
	}
	return join(lines, want, strings.HasSuffix(want, "\n") || strings.HasSuffix(got, "\n"))
}

// quote returns the line of a want that stands for just one line.
func quote(line string) string {
	if line == ellipsis {
		return `\` + line
	}
	return tclstring.QuotePattern(line)
}

// Patterns makes cmp.Diff(want, got) and cmp.Equal read each string in want as
// [Diff] does: at any depth, and of any named type, but not the keys of maps. The
// order of the arguments matters, since a star in got is only a star.
//
// A string that does not fit is reported by cmp, which knows no wildcards. For a
// text of many lines, [Diff] gives the better report.
func Patterns() cmp.Option {
	// A cmp.Comparer would have to be symmetric, and a filter need not be.
	return cmp.FilterPath(func(path cmp.Path) bool {
		want, got := path.Last().Values()
		areStrings := want.Kind() == reflect.String && got.Kind() == reflect.String
		return areStrings && newTexts(want.String(), got.String()).fit()
	}, cmp.Ignore())
}
