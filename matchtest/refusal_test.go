package matchtest

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// TestWhatTheUserIsTold has the whole failure or log of Snapshot, for a file named FILE.
func TestWhatTheUserIsTold(t *testing.T) {
	for name, c := range map[string]struct {
		file, got string
		update    bool
		message   string
	}{
		"a line is gone beside an ellipsis": {"start\nwarning: old\n... (glob)\n", "start\nnoise\n", true, `
golden file FILE: nothing was written, since an update could leave a change unchecked; edit the file by hand
gone from the output: line 2: warning: old
If the output is right, this keeps the change checked:
	replace line 2 with the output's line 2: noise
Do not just remove line 2: the file would accept the old output too.
--- want
+++ got
@@ -1,3 +1,2 @@
 start
-warning: old
+noise
 ... (glob)
`},
		"the same without an update": {"start\nwarning: old\n... (glob)\n", "start\nnoise\n", false, `
golden file FILE: the output does not fit, and the file cannot be updated, since an update could leave a change unchecked; edit the file by hand
gone from the output: line 2: warning: old
If the output is right, this keeps the change checked:
	replace line 2 with the output's line 2: noise
Do not just remove line 2: the file would accept the old output too.
--- want
+++ got
@@ -1,3 +1,2 @@
 start
-warning: old
+noise
 ... (glob)
`},
		"nothing is in its place": {"a\n... (glob)\nold\nz\n", "a\nz\n", true, `
golden file FILE: nothing was written, since an update could leave a change unchecked; edit the file by hand
gone from the output: line 3: old
If the output is right, this keeps the change checked:
	remove lines 2 to 3
Do not just remove line 3: the file would accept the old output too.
--- want
+++ got
@@ -1,4 +1,2 @@
 a
 ... (glob)
-old
 z
`},
		"a new line has come": {"Scanning\n\nTotal 5\n... (glob)\n", "Scanning\nWarning: risky\n\nTotal 7\ntable\n", true, `
golden file FILE: nothing was written, since an update could leave a change unchecked; edit the file by hand
new lines have come beside line 2: ""
	such as the output's line 2: Warning: risky
If the output is right, this keeps the change checked:
	add, as line 2, the output's line 2: Warning: risky
--- want
+++ got
@@ -1,4 +1,5 @@
 Scanning
+Warning: risky
 
-Total 5
+Total 7
 table
 ... (glob)
`},
		"no line is like it": {"... (glob)\nNAME: web\nRESOURCES:\n... (glob)\n", "NAME: web\nSTATUS: deployed\nREVISION: 1\n", true, `
golden file FILE: nothing was written, since an update could leave a change unchecked; edit the file by hand
gone from the output: line 3: RESOURCES:
If the output is right, this keeps the change checked:
	replace line 3 with the output's line 2: STATUS: deployed
Do not just remove line 3: the file would accept the old output too.
--- want
+++ got
@@ -1,4 +1,3 @@
 ... (glob)
 NAME: web
-RESOURCES:
+STATUS: deployed
 REVISION: 1
 ... (glob)
`},
		"a line is like it": {"... (glob)\nresult: 3 rows\n... (glob)\n", "start\nresult: 4 rows\nstop\n", true, `
golden file FILE: nothing was written, since an update could leave a change unchecked; edit the file by hand
gone from the output: line 2: result: 3 rows
	may have become the output's line 2: result: 4 rows
If the output is right, this keeps the change checked:
	replace lines 1 to 3 with the output's lines 1 to 3, or the line that is gone with what it has become
Do not just remove line 2: the file would accept the old output too.
--- want
+++ got
@@ -1,3 +1,3 @@
 start
 ... (glob)
-result: 3 rows
+result: 4 rows
 stop
 ... (glob)
`},
		"a mark is forgotten": {"took *s\n", "took 1s\n", false, `
golden file FILE: the output does not fit; if it is right, run the test with update set
--- want
+++ got
@@ -1,1 +1,1 @@
-took *s
+took 1s
\ line 1 of want would fit with a mark: took *s (glob)
`},
		"a forgotten mark is overwritten": {"took *s\n", "took 1s\n", true, `
golden file FILE: the update rewrote it
golden file FILE: the update lost a wildcard of line 1: took *s
`},
		"a mark with a space is overwritten": {"took *s (glob) \n", "failed\n", true, `
golden file FILE: the update rewrote it
golden file FILE: the update lost a wildcard of line 1: took *s (glob) 
`},
		"a line is rewritten": {"total: 3\n", "panic: nil map\n", true, `
golden file FILE: the update rewrote it
`},
	} {
		path := save(t, c.file)
		r := snapshot.run(t, path, c.got, c.update)
		if diff := cmp.Diff(c.message[1:], strings.ReplaceAll(r.failure+r.log, path, "FILE")); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestAnUpdateLogsOnlyWhatItHasWritten(t *testing.T) {
	forBoth(t, func(t *testing.T, f goldenFunc) {
		path := t.TempDir() + "/new"
		if r := f.run(t, path, "a\n", true); r.log != "golden file "+path+": the update created it\n" {
			t.Errorf("for a new file, the log is %q", r.log)
		}
		if r := f.run(t, path, "a\n", true); r.log != "" {
			t.Errorf("for a file that fits, the log is %q", r.log)
		}
		if r := f.run(t, path+"/below", "a\n", true); r.log != "" || r.failure == "" {
			t.Errorf("for a file that cannot be written, the log is %q", r.log)
		}
	})
}

// An edit replaces the lines of a file from first through last, which count from 1, with some of the output.
type edit struct{ first, last, gotFirst, gotLast int }

var editLine = regexp.MustCompile(`(?m)^\t(remove|replace|add, as) lines? (\d+)(?: to (\d+))?(?:(?:,| with) the output's lines? (\d+)(?: to (\d+))?)?`)

// follow makes the edits that a refusal advises, as a reader would. It leaves out an edit within another.
func follow(s lines.Syntax, refusal string, want, got []string) []string {
	var edits []edit
	for _, m := range editLine.FindAllStringSubmatch(refusal, -1) {
		number := func(group int) int { n, _ := strconv.Atoi(m[group]); return n }
		e := edit{number(2), max(number(2), number(3)), max(number(4), 1), max(number(4), number(5))}
		if m[1] == "add, as" {
			e.last = e.first - 1
		}
		edits = append(edits, e)
	}
	slices.SortFunc(edits, func(a, b edit) int { return (a.first-b.first)*1000 + b.last - a.last })

	var edited []string
	copied := 0
	for _, e := range edits {
		if e.first > copied {
			edited = append(edited, want[copied:e.first-1]...)
			for _, line := range got[e.gotFirst-1 : e.gotLast] {
				edited = append(edited, s.Record(line))
			}
			copied = e.last
		}
	}
	return append(edited, want[copied:]...)
}

// TestFollowingTheAdviceKeepsTheChangeChecked records a log with some lines skipped, and changes a line that is
// checked. It then does what each refusal says, until the file fits or an update is written.
func TestFollowingTheAdviceKeepsTheChangeChecked(t *testing.T) {
	t.Parallel()
	formats := []string{"--- PASS: Test%d (*s)", "warning: option %d is old", "step %d", "RESOURCES %d:", "", "done"}
	outputOf := strings.NewReplacer("*", "0.5").Replace
	text := func(lines []string) string { return strings.Join(lines, "\n") + "\n" }

	r := rand.New(rand.NewPCG(10, 5))
	refusals := 0
	for round := range 6000 {
		f, s := []goldenFunc{golden, snapshot}[round%2], []lines.Syntax{lines.Patterns, lines.Snapshot}[round%2]
		line := func(n int) string { return strings.ReplaceAll(formats[r.IntN(len(formats))], "%d", fmt.Sprint(n)) }

		var want, old []string
		var checked []int
		for i := range 3 + r.IntN(10) {
			next := line(i)
			old = append(old, outputOf(next))
			if i == 1 || next == "done" || r.IntN(3) > 0 { // no line with words is both checked and skipped
				want, checked = append(want, f.marked(next)), append(checked, i)
			} else if len(want) == 0 || want[len(want)-1] != f.marked("...") {
				want = append(want, f.marked("..."))
			}
		}

		got := slices.Clone(old)
		i, j := checked[r.IntN(len(checked))], checked[r.IntN(len(checked))]
		switch r.IntN(4) {
		case 0:
			got[i] = outputOf(line(99))
		case 1:
			got = slices.Delete(got, i, i+1)
		case 2:
			got = slices.Insert(got, i, outputOf(line(99)))
		case 3:
			got[i], got[j] = got[j], got[i]
		}

		update := revise(s, text(want), text(got))
		if update.refusal == nil {
			continue
		}
		refusals++
		first, edited := update.refusal.Error(), want
		for tries := 0; update.refusal != nil; tries++ {
			if tries == 3 {
				t.Fatalf("%q against %q: the advice leads nowhere:\n%v", edited, got, update.refusal)
			}
			edited = follow(s, update.refusal.Error(), edited, got)
			update = revise(s, text(edited), text(got))
		}
		if s.Texts(update.text, text(old)).Fit() {
			t.Fatalf("%q against %q becomes %q, which accepts %q. The advice was\n%s", want, got, update.text, old, first)
		}

		// Where it warns against removing some lines, that is true.
		for _, m := range regexp.MustCompile(`remove lines? (\d+)(?: to (\d+))?: the file would`).FindAllString(first, -1) {
			if without := follow(s, "\t"+m, want, got); !s.Texts(text(without), text(old)).Fit() {
				t.Fatalf("%q does not accept %q. The advice was\n%s", without, old, first)
			}
		}
	}

	if refusals < 500 {
		t.Errorf("only %d refusals: the generator is lopsided", refusals)
	}
}
