// Package matchtest holds a test's output to text with wildcards. The output is
// called got, and the text that it should fit is called want.
//
// Use [Snapshot] for recorded output. Its file is plain text, and a line has
// wildcards only if it asks for them.
//
// Use [Diff], [Golden] and [Patterns] for a want that you write by hand. There,
//
//   - each line is a pattern of [tclstring.Match] for one line of got, so a star
//     never takes a line end;
//   - a line also fits the line that equals it, so "[INFO] started" needs no backslash;
//   - a line of just ... stands for any lines, or none, and \... for the three dots.
//
// In every function, and on both sides, CRLF is LF and the last line end is optional.
// So the empty string is one empty line. If want starts with a byte order mark, got
// may start with one or not.
package matchtest

import (
	"reflect"

	"github.com/google/go-cmp/cmp"
)

// Diff returns "" if got fits want, and otherwise a report of the lines that do not.
//
// The report is a unified diff, for people to read. It shows a line with anything
// invisible as a Go string, and is cut if it is long. It marks as few lines of want
// as can be, for texts of up to 1,000 lines and 100 KB. In longer ones it may mark
// more. The verdict is always exact.
//
// Texts that fit take linear time, but for the lines between two ..., which on
// repetitive text can take their number times that of got's. A report on many
// changes may also cost a lookup of each line of got in a [tclstring.PatternSet] of
// the lines of want.
func Diff(want, got string) string {
	t := patternSyntax.texts(want, got)
	if t.fit() {
		return ""
	}
	return t.align().report()
}

// Update returns a want that got fits, and that checks as much as the old one did
// wherever it can. A want that fits comes back unchanged.
//
//   - Each ... stays, and so does each line that still fits, also if it has moved.
//   - An edited line keeps a wildcard where the text on both sides of it still fits,
//     as far as the nearest word. No wildcard is added or copied.
//   - A line that stops fitting beside ... is replaced by the skipped line most like
//     it. If none is alike, Update drops the line, and the ... then covers whatever
//     took its place. [Golden] and [Snapshot] fail instead.
//   - A new line is quoted. It then fits the line that it was made from, and also its
//     own quoted text: C:\tmp is written as C:\\tmp, which fits both. [Snapshot] has
//     no such second reading.
//
// The result has the line ends and the byte order mark of want.
func Update(want, got string) string { return patternSyntax.revise(want, got).text }

// Patterns makes cmp.Diff(want, got) and cmp.Equal read each string in want as
// [Diff] does: at any depth, and of any named type, but not the keys of maps. The
// order of the arguments matters, since a star in got is only a star.
//
// An option that turns a map into a list, as cmpopts.SortMaps does, turns its keys
// into ordinary strings, so they become patterns too. Unexported fields need the
// options that cmp asks for without Patterns.
//
// A string that does not fit is reported by cmp, which knows no wildcards. For a
// text of many lines, [Diff] gives the better report.
func Patterns() cmp.Option {
	// A cmp.Comparer would have to be symmetric, and a filter need not be.
	return cmp.FilterPath(fitsByWildcards, cmp.Ignore())
}

// fitsByWildcards reports whether a path ends at two strings that differ, and yet fit.
// Equal strings are left to cmp, which shows them in its report. So are unexported
// fields, which cmp must refuse on every run, whatever they hold.
func fitsByWildcards(path cmp.Path) bool {
	want, got := path.Last().Values()
	if want.Kind() != reflect.String || got.Kind() != reflect.String || !want.CanInterface() {
		return false
	}
	return want.String() != got.String() && patternSyntax.texts(want.String(), got.String()).fit()
}
