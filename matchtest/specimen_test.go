package matchtest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// This file checks that no update leaves a want that accepts what the old one described.

func TestALineThatWouldBeLooserLosesItsWildcards(t *testing.T) {
	for _, c := range []struct{ want, got string }{
		{"* 7 7 done", "12:00 8 7 done"},
		{"* 7 7 done\n3 files", "12:00 8 7 done\n4 files"}, // the other change does not hide it
		{"at [0-9]? * a a end", "at 12 x b a end"},
	} {
		forBoth(t, func(t *testing.T, f goldenFunc) {
			path := save(t, f.marked(c.want))
			r := f.run(t, path, c.got, true)
			if load(t, path) != c.got || r.failure != "" || !strings.Contains(r.log, "lost a wildcard of line 1") {
				t.Errorf("%q is updated to %q, with the log %q. %s", c.want, load(t, path), r.log, r.failure)
			}
		})
		if updated := Update(c.want, c.got); updated != c.got {
			t.Errorf("Update makes %q of %q", updated, c.want)
		}
	}
}

func TestAnUpdateThatWouldBeLooserIsRefused(t *testing.T) {
	const gone, outOfOrder = "gone", "out of order"
	for _, c := range []struct{ want, got, why, line string }{
		{"...\nlock\n...\nwrite\n...", "write\nx\nlock\ny", outOfOrder, "line 2: lock"},
		{"...\nrunning 1 test\ntest bar ... ok\n...", "Compiling foo\nrunning 1 test", gone, "line 3: test bar ... ok"},
		{"...\n--- PASS: Example_tab (*s)\n...", "=== RUN   Example_tab\nsignal: killed", gone, "line 1: === RUN"},
		{"a\n...\nold\nz", "a\nz", gone, "line 3: old"},
		{"3 files\n...\nold\nz", "4 files\nz", gone, "line 3: old"}, // the other change does not hide it
		{"title\nok\n*\n...", "title\nx", gone, "line 2: ok"},       // only the specimen shows this one
		{"...\nok\nok\nz", "ok\nz", gone, ": ok"},
	} {
		forBoth(t, func(t *testing.T, f goldenFunc) {
			path := save(t, f.marked(c.want))
			failure := f.failure(t, path, c.got, true)
			if load(t, path) != f.marked(c.want) {
				t.Fatalf("%q is updated to %q", c.want, load(t, path))
			}
			if !strings.Contains(failure, c.line) || strings.Contains(failure, gone) == strings.Contains(failure, outOfOrder) ||
				!strings.Contains(failure, c.why) {
				t.Errorf("%q: the failure does not say just %q of %q:\n%s", c.want, c.why, c.line, failure)
			}

			if failure := f.failure(t, path, c.got, false); strings.Contains(failure, "update set") || !strings.Contains(failure, "by hand") {
				t.Errorf("%q: the failure advises an update:\n%s", c.want, failure)
			}
		})
	}
}

// specimenOf returns the output that a want describes, with text from nowhere for its wildcards.
func specimenOf(want []string) string {
	return strings.NewReplacer("...", "<skipped>", "*", "<any>", "?", "#").Replace(strings.Join(want, "\n"))
}

// TestNoUpdateAcceptsTheSpecimen checks some lines of a log of similar lines, and then edits, drops,
// doubles and swaps those.
func TestNoUpdateAcceptsTheSpecimen(t *testing.T) {
	t.Parallel()
	formats := []string{"--- PASS: Test%d (*s)", "* %d %[1]d done", "ok %d", "??:?? job %d in *", "step %d: *"}
	outputOf := strings.NewReplacer("*", "0.5", "?", "1").Replace

	r := rand.New(rand.NewPCG(8, 5))
	written := 0
	const rounds = 5000
	for round := range rounds {
		var want, got []string
		var checked []int // lines of got
		kinds, numbers := 1+r.IntN(len(formats)), []int{3, 30}[r.IntN(2)]
		line := func() string { return fmt.Sprintf(formats[(round+r.IntN(kinds))%len(formats)], r.IntN(numbers)) }
		for i := range 2 + r.IntN(12) {
			next := line()
			got = append(got, outputOf(next))
			if i == 1 || r.IntN(3) > 0 {
				want, checked = append(want, next), append(checked, i)
			} else if i == 0 || want[len(want)-1] != "..." {
				want = append(want, "...")
			}
		}

		i, j := checked[r.IntN(len(checked))], checked[r.IntN(len(checked))]
		switch round % 5 {
		case 0:
			got[i] = outputOf(line())
		case 1:
			got[i] = strings.Replace(got[i], fmt.Sprint(r.IntN(3)), "8", 1)
		case 2:
			got = slices.Delete(got, i, i+1)
		case 3:
			got = slices.Insert(got, j, got[i])
		case 4:
			got[i], got[j] = got[j], got[i]
		}

		f := []goldenFunc{golden, snapshot}[round%2]
		old, output := f.marked(strings.Join(want, "\n")), strings.Join(got, "\n")
		syntax := []lines.Syntax{lines.Patterns, lines.Snapshot}[round%2]
		update := revise(syntax, old, output)
		if update.refusal != nil || update.text == old {
			continue
		}

		written++
		if !syntax.Texts(update.text, output).Fit() || syntax.Texts(update.text, specimenOf(want)).Fit() {
			t.Fatalf("%q is updated for %q to %q", old, output, update.text)
		}
	}

	if written < rounds/4 {
		t.Errorf("%d of %d updates are written: the generator is lopsided", written, rounds)
	}
}

// TestAnEditInAFixedPlaceIsWritten edits the line after one that fits only once.
func TestAnEditInAFixedPlaceIsWritten(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 5))
	for range 200 {
		var want, updated, got string
		sections := 1 + r.IntN(8)
		edited := r.IntN(sections)
		for i := range sections {
			const format = "section %d\n%d passed in *s\n...\n"
			before := r.IntN(3)
			after := before
			if i == edited {
				after += 10
			}

			want += fmt.Sprintf(format, i, before)
			updated += fmt.Sprintf(format, i, after)
			got += fmt.Sprintf("section %d\n%d passed in 5s\n", i, after) + numbered("%d passed in 1s", 20, 20+r.IntN(4))
		}

		if update := revise(lines.Patterns, want, got); update.text != updated || update.refusal != nil {
			t.Fatalf("%q is updated for %q to %q. %v", want, got, update.text, update.refusal)
		}
	}
}
