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
//   - a line also fits the line that equals it, but its brackets are still a set unless quoted;
//   - a line of just ... stands for any lines, or none, and \... for the three dots.
//
// In every function, and on both sides, CRLF is LF and the last line end is optional. So the empty
// string is one empty line. If want starts with a byte order mark, got may start with one or not.
package matchtest

import (
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring/matchtest/internal/align"
	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// Snapshot holds got to the recorded output in a file, and fails t with a report if it does not
// fit. The file is plain text, and wildcards are asked for line by line:
//
//	token: ***        fits only the line that equals it, as do C:\tmp and ...
//	took *s (glob)    fits a line that the pattern before " (glob)" matches
//	... (glob)        fits any lines, or none
//
// With update, Snapshot writes each new line as it is. Only a line that itself ends in
// " (glob)" is quoted and marked. Line ends, byte order marks, encodings, reports and updates are
// those of [Golden].
func Snapshot(t testing.TB, path, got string, update bool) {
	t.Helper()
	checkFile(t, lines.Snapshot, path, got, update)
}

// Golden holds got to the want in a file, and fails t with the report of [Diff] if
// it does not fit. Every line of the file is a pattern, so for recorded output, which
// may have stars of its own, use [Snapshot].
//
// With update, Golden mends the file as [Update] does, or creates it and its folders.
// It logs that, and each line that loses a wildcard. Where it would have to guess beside a ..., or would
// leave a file that accepts the old output too, it writes nothing, and fails with the lines at
// fault and the edit that keeps them checked. Nor does it replace a read-only file. docs/matchtest.md has the rules.
//
// The file may be UTF-8 or UTF-16, with or without a byte order mark, and with LF or
// CRLF. Bytes that are not UTF-8 count as themselves if got has such bytes too. For
// any other file, t fails with the cause and the remedy. An update rewrites such a
// file in UTF-8, unless it has wildcards to lose.
//
// An update writes only if got does not fit. It keeps the file's encoding, line ends
// and permissions, follows symbolic links, and replaces the file in one step, so that
// it cannot leave half a file.
func Golden(t testing.TB, path, got string, update bool) {
	t.Helper()
	checkFile(t, lines.Patterns, path, got, update)
}

// Diff returns "" if got fits want, and otherwise a report of the lines that do not.
//
// The report is a unified diff, for people to read, and is cut if it is long. It marks as few
// lines of want as can be, for texts of up to 1,000 lines and 100 KB. In longer ones it may mark
// more. The verdict is always exact.
//
// Texts that fit take linear time, with one exception: on repetitive text, k lines
// between two ... can take k steps for each line of got.
func Diff(want, got string) string {
	t := lines.Patterns.Texts(want, got)
	if t.Fit() {
		return ""
	}
	return reportOn(align.New(t))
}

// Update returns a want that got fits, and that checks as much as the old one did
// wherever it can. A want that fits comes back unchanged.
//
//   - Each ... stays, and so does each line that still fits, also if it has moved.
//   - An edited line keeps a wildcard where the text on both sides of it still fits, as far as
//     the nearest word, unless it would then fit the old line too. No wildcard is added or copied.
//   - Update cannot refuse. Where [Golden] would, it takes its best guess at what the old line has
//     become, or else drops that. The result may then accept the old output too.
//   - A new line is quoted. It then fits the line that it was made from, and also its
//     own quoted text: C:\tmp is written as C:\\tmp, which fits both. [Snapshot] has
//     no such second reading.
//
// The result has the line ends and the byte order mark of want.
func Update(want, got string) string { return revise(lines.Patterns, want, got).text }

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
	return want.String() != got.String() && lines.Patterns.Texts(want.String(), got.String()).Fit()
}
