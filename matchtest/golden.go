package matchtest

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/matchtest/internal/align"
	"github.com/tclstring/tclstring/matchtest/internal/file"
	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// checkFile does the work of Golden and Snapshot.
func checkFile(t testing.TB, s lines.Syntax, path, got string, update bool) {
	t.Helper()

	content, err := os.ReadFile(path)
	switch exists := !errors.Is(err, fs.ErrNotExist); {
	case !exists && !update:
		err = errors.New("it does not exist; run the test with update set to create it")
	case exists && err != nil:
	case exists && s.Texts(string(content), got).Fit():
		// The bytes are tried as they are first, so that whatever an update has written is read back.
	default:
		err = reviseFile(t, s, path, string(content), exists, got, update)
	}

	if err != nil {
		t.Errorf("golden file %s: %v", path, err)
	}
}

// reviseFile works out the update of a file. Without update it writes nothing, but can then tell
// whether to advise one.
func reviseFile(t testing.TB, s lines.Syntax, path, content string, exists bool, got string, update bool) error {
	t.Helper()

	want, code, err := file.Decode(content, got)
	hasWildcards := slices.ContainsFunc(s.Texts(want, "").Want, func(line lines.Want) bool { return line.Wildcards() > 0 })
	if err != nil && (hasWildcards || !update) {
		return fmt.Errorf("%w; save it as UTF-8 with LF or CRLF, or delete it and update", err)
	}

	r := revise(s, want, got)
	switch {
	case exists && err == nil && r.alignment == nil:
		return nil
	case r.text == "" && got != "": // an empty want fits a lone line end, but does not record it
		r.text = "\n"
	case code.CheckText(r.text) != nil && !hasWildcards:
		code = file.Plain
	}

	switch refusal := cmp.Or(r.refusal, code.CheckText(r.text), file.CheckWritable(path)); {
	case !update && refusal == nil:
		return errors.New("the output does not fit; if it is right, run the test with update set\n" + reportOn(r.alignment))
	case !update:
		return fmt.Errorf("the output does not fit, and the file cannot be updated, since %w\n%s", refusal, reportOn(r.alignment))
	case refusal != nil && r.alignment != nil:
		return fmt.Errorf("nothing was written, since %w\n%s", refusal, reportOn(r.alignment))
	case refusal != nil:
		return fmt.Errorf("nothing was written, since %w", refusal)
	}

	if err := file.Write(path, code.Content(r.text, got)); err != nil {
		return err
	}

	verb := "created"
	if exists {
		verb = "rewrote"
	}
	t.Logf("golden file %s: the update %s it", path, verb)
	for _, w := range r.lost {
		t.Logf("golden file %s: the update lost a wildcard of %s", path, describe(w.Index, w.Text))
	}
	return nil
}

// A revision is a want that has been made to fit a got.
type revision struct {
	text      string
	alignment *align.Alignment // nil if the old want fits
	lost      []lines.Want     // the old lines that have lost a wildcard
	refusal   error            // nil unless the text rests on a guess, or is looser than the old want
}

// revise makes a want fit, by the rules in the comment of Update.
func revise(s lines.Syntax, want, got string) revision {
	t := s.Texts(want, got)
	if t.Fit() {
		return revision{text: want}
	}
	a := align.New(t)

	var written []string
	successors := make([]string, len(t.Want)) // the new text of each line that has one
	for _, step := range a.Steps {
		switch {
		case step.Kind == align.Fitted || step.Kind == align.EllipsisEnd:
			successors[step.Want] = t.Want[step.Want].Text
			written = append(written, successors[step.Want])
		case step.Kind == align.Added && a.Source[step.Got] == align.None:
			written = append(written, s.Record(t.Got[step.Got].Text))
		case step.Kind == align.Added:
			source := a.Source[step.Got]
			successors[source] = s.Rewrite(&t.Want[source], t.Got[step.Got].Text)
			written = append(written, successors[source])
		}
	}

	endLast := strings.HasSuffix(want, "\n") || strings.HasSuffix(got, "\n")
	text := lines.Join(written, want, endLast)
	if len(a.Doubts) == 0 && lines.AcceptsSpecimen(s.Texts(text, "").Want, t.Want) { // it would never check the change again
		a.DoubtRemovals()
	}

	r := revision{text: text, alignment: a, refusal: refusalOf(a)}
	for i, step := range a.Steps {
		if step.Kind != align.Removed || successors[step.Want] == t.Want[step.Want].Text {
			continue
		}

		// A line whose mark is void or forgotten was meant to have wildcards, so it counts as losing them.
		old, successor := &t.Want[step.Want], s.Read(successors[step.Want])
		if successor.Wildcards() < old.Wildcards() || old.HasVoidMark && s == lines.Snapshot || lacksMark(a, old, i, 2*mostInARow) {
			r.lost = append(r.lost, *old)
		}
	}
	return r
}

// refusalOf returns an error that lists the doubts of an alignment and says what to do, or nil if it has none.
func refusalOf(a *align.Alignment) error {
	if len(a.Doubts) == 0 {
		return nil
	}

	var doubts, edits, warnings string
	for _, w := range slices.Sorted(maps.Keys(a.Doubts))[:min(len(a.Doubts), mostInARow)] {
		doubts += "\n" + describeDoubt(a, w, "\n\t")
		if edit := "\n\t" + describeEdit(a, a.Doubts[w]); !strings.Contains(edits+"\n", edit+"\n") {
			edits += edit
		}

		end := w // of the lines in a row, which would be removed together
		for a.Doubts[end].Verdict != "" {
			end++
		}
		if a.Doubts[w-1].Verdict == "" && lines.AcceptsSpecimen(slices.Concat(a.Want[:w], a.Want[end:]), a.Want) {
			warnings += "\nDo not just remove " + describeRange(w, end) + ": the file would accept the old output too."
		}
	}
	if len(a.Doubts) > mostInARow {
		doubts += fmt.Sprintf("\nand %d more", len(a.Doubts)-mostInARow)
	}
	return errors.New("an update could leave a change unchecked; edit the file by hand" + doubts +
		"\nIf the output is right, this keeps the change checked:" + edits + warnings)
}
