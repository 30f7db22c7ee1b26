package matchtest

import (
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

	var notices []string
	content, err := os.ReadFile(path)
	switch exists := !errors.Is(err, fs.ErrNotExist); {
	case !exists && !update:
		err = errors.New("it does not exist; run the test with update set to create it")
	case exists && err != nil:
	case exists && s.Texts(string(content), got).Fit():
		// The bytes are tried as they are first, so that whatever an update has written is read back.
	case update:
		notices, err = updateFile(s, path, string(content), exists, got)
	default:
		err = compareFile(s, string(content), got)
	}

	if err != nil {
		t.Errorf("golden file %s: %v", path, err)
		return
	}
	for _, notice := range notices {
		t.Logf("golden file %s: %s", path, notice)
	}
}

func compareFile(s lines.Syntax, content, got string) error {
	want, _, err := file.Decode(content, got)
	if err != nil {
		return fmt.Errorf("%w; %s", err, unreadableRemedy)
	}
	t := s.Texts(want, got)
	if t.Fit() {
		return nil
	}
	return fmt.Errorf("the output does not fit; if it is right, run the test with update set\n%s", reportOn(align.New(t)))
}

const unreadableRemedy = "save it as UTF-8 with LF or CRLF, or delete it and update"

// updateFile makes a file fit, and returns what the user should look at.
func updateFile(s lines.Syntax, path, content string, exists bool, got string) (notices []string, err error) {
	want, code, err := file.Decode(content, got)
	isReadable := err == nil
	if !isReadable && hasWildcards(s, want) {
		return nil, fmt.Errorf("%w; %s", err, unreadableRemedy)
	}

	r := revise(s, want, got)
	switch {
	case r.guess != nil:
		return nil, r.guess
	case exists && isReadable && r.text == want:
		return nil, nil
	case r.text == "" && got != "": // an empty want fits a lone line end, but does not record it
		r.text = "\n"
	}

	if !code.CanHold(r.text) {
		if hasWildcards(s, want) {
			return nil, errors.New("it is UTF-16, which cannot hold the output's bytes that are not UTF-8; " +
				"save it as UTF-8 and update")
		}
		code = file.Plain
	}
	return r.notices, file.Write(path, code.Content(r.text, got))
}

func hasWildcards(s lines.Syntax, want string) bool {
	return slices.ContainsFunc(s.Texts(want, "").Want, func(line lines.Want) bool { return line.Wildcards() > 0 })
}

// A revision is a want that has been made to fit a got.
type revision struct {
	text    string
	notices []string // of what the user should look at
	guess   error    // nil unless the text rests on guesses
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
	r := revision{text: lines.Join(written, want, endLast), guess: doubtsError(a)}
	for w, old := range t.Want {
		if successor := s.Read(successors[w]); successor.Wildcards() < old.Wildcards() {
			r.notices = append(r.notices, "the update lost a wildcard of "+describe(w, old.Text))
		}
	}
	for _, w := range a.Inferred {
		const notice = "the update replaced %s\n\tby the only skipped line like it: %s"
		r.notices = append(r.notices, fmt.Sprintf(notice, describe(w, t.Want[w].Text), excerpt(successors[w], 0, false)))
	}
	return r
}

// doubtsError returns an error that lists the doubts of an alignment, or nil if it has none.
func doubtsError(a *align.Alignment) error {
	if len(a.Doubts) == 0 {
		return nil
	}

	var b strings.Builder
	b.WriteString("nothing was written, since an update would have to guess beside a ..., which could hide a change; " +
		"if the output is right, edit or remove these lines by hand")
	for _, w := range slices.Sorted(maps.Keys(a.Doubts))[:min(len(a.Doubts), mostInARow)] {
		b.WriteString("\n" + describeDoubt(a, w, "\n\t"))
	}
	if len(a.Doubts) > mostInARow {
		fmt.Fprintf(&b, "\nand %d more", len(a.Doubts)-mostInARow)
	}
	return errors.New(b.String())
}
