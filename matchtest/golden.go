package matchtest

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
)

// Snapshot holds got to the recorded output in a file, and fails t with a report if it does not
// fit. The file is plain text, and wildcards are asked for line by line:
//
//	token: ***        fits only the line that equals it, as do C:\tmp and ...
//	took *s (glob)    fits a line that the pattern before " (glob)" matches
//	... (glob)        fits any lines, or none
//
// With update, Snapshot writes each new line as it is. Only a line that itself ends in "
// (glob)" is quoted and marked. Line ends, byte order marks, encodings, reports and updates are
// those of [Golden].
func Snapshot(t testing.TB, path, got string, update bool) {
	t.Helper()
	snapshotSyntax.checkFile(t, path, got, update)
}

// Golden holds got to the want in a file, and fails t with the report of [Diff] if
// it does not fit. Every line of the file is a pattern, so for recorded output, which
// may have stars of its own, use [Snapshot].
//
// With update, Golden mends the file as [Update] does, or creates it and its folders.
// It logs each line that loses a wildcard. Where Update would drop a line beside a ...
// that skips lines, Golden writes nothing, and fails with that line.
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
	patternSyntax.checkFile(t, path, got, update)
}

// checkFile does the work of Golden and Snapshot.
func (s syntax) checkFile(t testing.TB, path, got string, update bool) {
	t.Helper()

	var lost []wantLine
	var err error
	if update {
		lost, err = s.updateFile(path, got)
	} else {
		err = s.compareFile(path, got)
	}

	if err != nil {
		t.Errorf("golden file %s: %v", path, err)
		return
	}
	for _, line := range lost {
		t.Logf("golden file %s: the update lost a wildcard of %s", path, describe(line))
	}
}

func (s syntax) compareFile(path, got string) error {
	content, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return errors.New("it does not exist; run the test with update set to create it")
	}
	if err != nil {
		return err
	}

	// The bytes are tried as they are first, so that whatever an update has written is read back.
	t := s.texts(string(content), got)
	if t.fit() {
		return nil
	}

	want, code, err := decode(string(content), got)
	if err != nil {
		return fmt.Errorf("%w; %s", err, unreadableRemedy)
	}
	if code != plain {
		t = s.texts(want, got)
		if t.fit() {
			return nil
		}
	}
	return fmt.Errorf("the output does not fit; if it is right, run the test with update set\n%s", t.align().report())
}

const unreadableRemedy = "save it as UTF-8 with LF or CRLF, or delete it and update"

// updateFile makes a file fit, and returns the old lines that have lost wildcards.
func (s syntax) updateFile(path, got string) (lost []wantLine, err error) {
	content, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	exists := err == nil
	if exists && s.texts(string(content), got).fit() {
		return nil, nil
	}

	want, code, err := decode(string(content), got)
	isReadable := err == nil
	if !isReadable && s.hasWildcards(want) {
		return nil, fmt.Errorf("%w; %s", err, unreadableRemedy)
	}

	r := s.revise(want, got)
	if len(r.stranded) > 0 {
		return nil, strandedError(r.stranded)
	}
	if exists && isReadable && r.text == want {
		return nil, nil
	}

	if !code.canHold(r.text) {
		if s.hasWildcards(want) {
			return nil, errors.New("it is UTF-16, which cannot hold the output's bytes that are not UTF-8; " +
				"save it as UTF-8 and update")
		}
		code = plain
	}
	return r.lost, writeFile(path, code.encodeUnambiguously(r.text, got))
}

func (s syntax) hasWildcards(want string) bool {
	return slices.ContainsFunc(s.readLines(want), func(line wantLine) bool { return line.wildcards() > 0 })
}

func strandedError(lines []wantLine) error {
	var b strings.Builder
	b.WriteString("nothing was written, since the output has nothing like the lines below, and the " + ellipsis +
		" beside them would hide what took their place; if the output is right, remove them by hand")
	for _, line := range lines[:min(len(lines), mostInARow)] {
		b.WriteString("\n" + describe(line))
	}
	if len(lines) > mostInARow {
		fmt.Fprintf(&b, "\nand %d more", len(lines)-mostInARow)
	}
	return errors.New(b.String())
}

// describe returns a line of a file with its number, for a message.
func describe(line wantLine) string {
	return fmt.Sprintf("line %d: %s", line.index+1, visible(line.text))
}
