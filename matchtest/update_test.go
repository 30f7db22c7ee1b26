package matchtest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func numbered(format string, from, to int) string {
	var b strings.Builder
	for i := from; i < to; i++ {
		fmt.Fprintf(&b, format+"\n", i)
	}
	return b.String()
}

func TestUpdateQuotesAndKeepsTheStyle(t *testing.T) {
	for _, c := range []struct{ want, got, updated string }{
		{"took *\nold\n", "took 5\n[new] *\n...\n", "took *\n\\[new\\] \\*\n\\...\n"},
		{"\ufeffa*\r\nb\r\n", "ax\nc", "\ufeffa*\r\nc\r\n"},
		{"a", "b", "b"},
		{"[INFO] took *", "[INFO] took 5", `\[INFO\] took *`},
		{"exit [0-9] of 3", "exit 1 of 4 [x]", `exit [0-9] of 4 \[x\]`},
		{"", `C:\tmp`, `C:\\tmp`},
	} {
		if updated := Update(c.want, c.got); updated != c.updated {
			t.Errorf("Update(%q, %q) = %q, want %q", c.want, c.got, updated, c.updated)
		}
	}

	if Diff(`C:\\tmp`, `C:\tmp`)+Diff(`C:\\tmp`, `C:\\tmp`) != "" {
		t.Error("a quoted line does not fit what the comment of Update says")
	}
}

// TestAnUpdateKeepsItsChecks has the rules that Update, Golden and Snapshot share.
func TestAnUpdateKeepsItsChecks(t *testing.T) {
	t.Parallel()
	steps, times := numbered("step %d took *s", 0, 3000), numbered("step %d took 5s", 0, 3000)
	news := numbered("new %d", 0, 2100)
	fields := func(value string) string {
		return strings.ReplaceAll(numbered(`"t%d":"`+value+`",`, 0, 2000), "\n", "")
	}

	for name, c := range map[string]struct {
		want, got, updated string
		lost               string // a line that is logged
	}{
		"after an ellipsis":  {want: "...\n12 passed", got: "compiling\n13 passed", updated: "...\n13 passed"},
		"before an ellipsis": {want: "v 1.2\n...", got: "v 1.3\nv 7\nnotes", updated: "v 1.3\n..."},
		"two beside an ellipsis": {
			want: "...\n12 passed\n0 failed", got: "x\n13 passed\n1 failed", updated: "...\n13 passed\n1 failed",
		},
		"new lines within a block": {want: "...\na\nb\n...", got: "x\na\n1\n2\n3\nb\ny", updated: "...\na\n1\n2\n3\nb\n..."},

		"a moved line": {
			want: "built in *s\nfiles: 3\nwarnings: 0", got: "files: 3\nwarnings: 0\nbuilt in 0.42s",
			updated: "files: 3\nwarnings: 0\nbuilt in *s",
		},
		"moved to an ellipsis": {want: "in *s\na\nb\n...", got: "a\nb\nin 5s\nx", updated: "a\nb\nin *s\n..."},
		"moved past one":       {want: "in *s\na\n...\nb", got: "a\nx\nin 5s\nb", updated: "a\n...\nin *s\nb"},
		"moved, not copied":    {want: "in *s\na\nb", got: "a\nb\nin 1s\nin 2s", updated: "a\nb\nin *s\nin 2s"},

		"a bare star stays put": {want: "*\na\nb", got: "a\nb\ncrash", updated: "a\nb\ncrash", lost: "*"},
		"a move is not an edit": {
			want: "ok *\na\nb\nok 3 files", got: "a\nb\nok 4 files", updated: "a\nb\nok 4 files", lost: "ok *",
		},

		"an edited line": {want: "served 3 requests in *s", got: "served 4 requests in 0.21s", updated: "served 4 requests in *s"},
		"edited beside an ellipsis": {
			want: "...\n12 passed in *s", got: "x\n13 passed in 1s", updated: "...\n13 passed in *s",
		},
		"the text after it": {want: "id=* ok", got: "id=7 crashed", updated: "id=7 crashed", lost: "id=* ok"},
		"the text before it": {
			want: "status=ok time=*", got: "status=ok error=boom", updated: "status=ok error=boom", lost: "status=ok time=*",
		},
		"one of two stars": {
			want: "at * id=*, ok, done", got: "at 5 id=7, bad, done", updated: "at * id=7, bad, done", lost: "at * id=*, ok, done",
		},
		"a long line": {
			want: "a=1 " + fields("*") + " b=2", got: "a=7 " + fields("09:41") + " b=8", updated: "a=7 " + fields("*") + " b=8",
		},

		"many new lines": {want: steps + "old", got: news + times + "new", updated: news + steps + "new"},
		"many equal lines": {
			want: strings.Repeat("took *s\n", 3000) + "old", got: news + strings.Repeat("took 5s\n", 3000) + "new",
			updated: news + strings.Repeat("took *s\n", 3000) + "new",
		},
		"many moved lines": {want: steps, got: backward(times), updated: backward(steps)},
		"many edited lines": {
			want: numbered("step %d took *s", 0, 500), got: numbered("task %d took 5s", 0, 500),
			updated: numbered("task %d took *s", 0, 500),
		},
	} {
		t.Run(name, func(t *testing.T) {
			if updated := Update(c.want, c.got); updated != c.updated {
				t.Errorf("Update gives %.200q, want %.200q", updated, c.updated)
			}

			forBoth(t, func(t *testing.T, f goldenFunc) {
				path := save(t, f.marked(c.want))
				r := f.run(t, path, c.got, true)
				if updated := load(t, path); r.failure != "" || updated != f.marked(c.updated) {
					t.Errorf("the file has %.200q. %s", updated, r.failure)
				}
				if strings.Contains(r.log, "lost") != (c.lost != "") || !strings.Contains(r.log, c.lost) {
					t.Errorf("the log is %.200q, want the line %q", r.log, c.lost)
				}
			})
		})
	}
}

func backward(text string) string {
	lines := strings.SplitAfter(text, "\n")
	slices.Reverse(lines)
	return strings.Join(lines, "")
}

func TestALineWithNothingLikeItIsLeftToTheUser(t *testing.T) {
	for _, c := range []struct{ want, got, line, updated string }{
		{"...\n12 passed", "compiling\npanic: boom", "line 2: 12 passed", "...\npanic: boom"},
		{"a\nresult: * rows\n...", "a\nsegmentation fault", "line 2: result: * rows", "a\nsegmentation fault\n..."},
		{"...\nok\n...\nok\n...", "FAIL\nok", "line 2: ok", "...\n...\nok\n..."},
		{"...\nok\nok\nz\n...", "FAIL\nok\nz", "line 2: ok", "...\nFAIL\nok\nz\n..."},
		{"...\n" + numbered("%d", 0, 30), "x", "line 21: 19\nand 10 more", "...\nx\n"},
	} {
		if updated := Update(c.want, c.got); updated != c.updated {
			t.Errorf("Update(%q, %q) = %q, want %q", c.want, c.got, updated, c.updated)
		}

		forBoth(t, func(t *testing.T, f goldenFunc) {
			path := save(t, f.marked(c.want))
			failure := f.failure(t, path, c.got, true)
			if !strings.Contains(failure, c.line) || load(t, path) != f.marked(c.want) {
				t.Errorf("%q is updated to %q, with the failure %q", c.want, load(t, path), failure)
			}
		})
	}
}

// TestTheNextChangeIsStillCaught changes one checked line of a random log, updates the
// want, and changes that line again.
func TestTheNextChangeIsStillCaught(t *testing.T) {
	t.Parallel()
	formats := []string{"%d passed", "result: %d rows", "served %d requests in *s", "at ??:?? exit=%d", "id=* status %d"}
	noise := []string{"compiling", "", "GET /index.html", "linking the binary"}
	outputOf := strings.NewReplacer("*", "0.21", "?", "7").Replace

	r := rand.New(rand.NewPCG(4, 5))
	for round := range 1500 {
		size := 1 + r.IntN(8)
		if round%100 == 0 {
			size = 3000 // too long for one table
		}

		// Lines of one format are alike, and with few values they are often equal.
		var want, got []string
		changed, place, format := r.IntN(size), 0, ""
		skip := func() {
			if r.IntN(2) == 0 {
				want = append(want, "...")
				for range r.IntN(3) {
					got = append(got, noise[r.IntN(len(noise))])
				}
			}
		}
		for i := range size {
			skip()
			f := formats[r.IntN(len(formats))]
			if i == changed {
				place, format = len(got), f
			}
			want = append(want, fmt.Sprintf(f, r.IntN(size)))
			got = append(got, outputOf(want[len(want)-1]))
		}
		skip()

		with := func(line string) string {
			lines := slices.Clone(got)
			lines[place] = line
			return strings.Join(lines, "\n") + "\n"
		}
		old := strings.Join(want, "\n") + "\n"
		first := with(outputOf(fmt.Sprintf(format, size)))

		updated := Update(old, first)
		if Diff(updated, first) != "" || Update(updated, first) != updated {
			t.Fatalf("%.300q is updated for %.300q to %.300q, which does not fit", old, first, updated)
		}
		if strings.Count(updated, "*") != strings.Count(old, "*") || strings.Count(updated, "?") != strings.Count(old, "?") {
			t.Fatalf("%.300q is updated for %.300q to %.300q, which has other wildcards", old, first, updated)
		}
		for _, second := range []string{outputOf(fmt.Sprintf(format, size+1)), "panic: boom"} {
			if Diff(updated, with(second)) == "" {
				t.Fatalf("%.300q is updated for %.300q to %.300q, which accepts %q", old, first, updated, second)
			}
		}
	}
}

// BenchmarkEveryLineChanges should take about ten times as long for ten times the lines.
func BenchmarkEveryLineChanges(b *testing.B) {
	for _, lines := range []int{10_000, 100_000} {
		for name, job := range map[string]string{"distinct": "%d", "equal": "7", "ellipses": "%d"} {
			end := map[string]string{"ellipses": "\n..."}[name]
			want := repeated("* INFO job "+job+" done in *s"+end, lines)
			got := repeated("09:41 WARN job "+job+" done in 5s", lines)
			b.Run(fmt.Sprint(name, "/", lines), func(b *testing.B) {
				for range b.N {
					Update(want, got)
				}
			})
		}
	}
}

// repeated returns so many lines of a format, which may have a verb for their number.
func repeated(format string, lines int) string {
	if strings.Contains(format, "%") {
		return numbered(format, 0, lines)
	}
	return strings.Repeat(format+"\n", lines)
}
