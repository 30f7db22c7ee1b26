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
		reason, _, _ := strings.Cut(refusal.Error(), "\n")
		return errors.New("the output does not fit, and the file cannot be updated, since " + reason + "\n" + reportOn(r.alignment))
	case refusal != nil:
		return fmt.Errorf("nothing was written, since %w", refusal)
	}

	for _, w := range r.lost {
		t.Logf("golden file %s: the update lost a wildcard of %s", path, describe(w.Index, w.Text))
	}
	return file.Write(path, code.Content(r.text, got))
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
	if len(a.Doubts) == 0 && s.AcceptsSpecimen(text, t.Want) { // it would never check the change again
		a.DoubtRemovals()
	}

	r := revision{text: text, alignment: a, refusal: doubtsError(a)}
	for w, old := range t.Want {
		if successor := s.Read(successors[w]); successor.Wildcards() < old.Wildcards() {
			r.lost = append(r.lost, old)
		}
	}
	return r
}

// doubtsError returns an error that lists the doubts of an alignment, or nil if it has none.
func doubtsError(a *align.Alignment) error {
	if len(a.Doubts) == 0 {
		return nil
	}

	message := "an update could leave a change unchecked; if the output is right, edit or remove the lines by hand"
	for _, w := range slices.Sorted(maps.Keys(a.Doubts))[:min(len(a.Doubts), mostInARow)] {
		message += "\n" + describeDoubt(a, w, "\n\t")
	}
	if len(a.Doubts) > mostInARow {
		message += fmt.Sprintf("\nand %d more", len(a.Doubts)-mostInARow)
	}
	return errors.New(message)
}
