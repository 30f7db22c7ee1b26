package matchtest

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var passes = numbered("--- PASS: TestOther%d (0.01s)", 0, 6)

func TestAnUpdateRefusesToGuess(t *testing.T) {
	for name, c := range map[string]struct {
		want, got string
		shown     []string // in the failure, in this order
		updated   string   // by Update
	}{
		"several skipped lines are alike": {
			"...\nshard 2: passed\n...", "shard 1: passed\nshard 2: FAILED\nshard 3: passed",
			[]string{"line 2: shard 2: passed", "shard 2: FAILED", "shard 1: passed", "shard 3: passed"},
			"...\nshard 2: FAILED\n...",
		},
		"just one is alike": {
			"...\nresult: 3 rows\n...", "start\nresult: 4 rows\nstop",
			[]string{"line 2: result: 3 rows", "result: 4 rows"}, "...\nresult: 4 rows\n...",
		},
		"just one in its section": {
			"...\nresult: 3 rows\n...\npart two\n...", "result: 4 rows\npart two\nresult: 5 rows",
			[]string{"line 2: result: 3 rows", "result: 4 rows"}, "...\nresult: 4 rows\n...\npart two\n...",
		},
		"one of two equal lines": {
			"...\n3 rows\n...\n3 rows\n...", "4 rows\n3 rows", []string{"line 2: 3 rows", "4 rows"}, "...\n4 rows\n...\n3 rows\n...",
		},
		"a rare word ranks first": {
			"...\n--- PASS: TestRun (*s)\n...", passes + "--- FAIL: TestRun (0.01s)",
			[]string{"line 2: --- PASS: TestRun (*s)", "--- FAIL: TestRun", "TestOther"},
			"...\n--- FAIL: TestRun (*s)\n...",
		},
		"only a rare word is left": {
			"...\njob 17 ok\n...", "job 16 ok\nthe worker lost job 17 to a timeout\njob 18 ok",
			[]string{"line 2: job 17 ok", "timeout"}, "...\nthe worker lost job 17 to a timeout\n...",
		},
		"the line beside it fits in several places": {
			"...\nshard 2: passed\ndone\n...", "shard 1: passed\ndone\nshard 2: FAILED\ndone\nshard 3: passed\ndone",
			[]string{"line 2: shard 2: passed", "shard 2: FAILED"}, "...\nshard 2: FAILED\ndone\n...",
		},
		"it could also be deleted": {
			"...\ndone\nok\ndone\n...", "done\ndone\nx\ny\ndone\nFAIL\ndone",
			[]string{"line 3: ok"}, "...\ndone\nFAIL\ndone\n...",
		},
		"the line in its place is not alike": {
			"...\n12 passed", "13 passed\npanic: boom",
			[]string{"line 2: 12 passed", "13 passed", "panic: boom"}, "...\n13 passed\npanic: boom",
		},
		"skipped lines to keep an empty one": {
			"panic: boom\n\n...\nexit 2", "panic: boom\ngoroutine 17\n\ngoroutine 1\nexit 2",
			[]string{`line 2: ""`, "goroutine 17"}, "panic: boom\ngoroutine 17\n\n...\nexit 2",
		},
		"skipped lines to keep a repeated one": {
			"...\nok\nend", "ok\nok\nFAIL\nend", []string{"line 2: ok", "FAIL"}, "...\nok\nFAIL\nend",
		},
	} {
		t.Run(name, func(t *testing.T) {
			if updated := Update(c.want, c.got); updated != c.updated {
				t.Errorf("Update gives %q, want %q", updated, c.updated)
			}

			forBoth(t, func(t *testing.T, f goldenFunc) {
				path := save(t, f.marked(c.want))
				failure := f.failure(t, path, c.got, true)
				if load(t, path) != f.marked(c.want) {
					t.Errorf("the file is updated to %q", load(t, path))
				}

				rest := failure
				for _, text := range append([]string{"nothing was written", "by hand"}, c.shown...) {
					var found bool
					if _, rest, found = strings.Cut(rest, text); !found {
						t.Fatalf("%q is missing from the failure, or out of order:\n%s", text, failure)
					}
				}
			})
		})
	}
}

func TestAnUpdateWritesWhatIsNoGuess(t *testing.T) {
	for name, c := range map[string]struct{ want, got, updated string }{
		"the end fixes its place": {"...\n12 passed", "12 passed (cached)\n13 passed", "...\n13 passed"},
		"a line fixes its place": {
			"...\nshard 2\n7 passed\n...", "shard 1\n7 passed\nshard 2\n6 passed\nshard 3\n8 passed",
			"...\nshard 2\n6 passed\n...",
		},
		"one line for another": {"title\nold\n\n...", "title\nnew\n\nx\n\ny", "title\nnew\n\n..."},
		"not under a star":     {"title\nok\n*\n...", "title\nFAIL\nx\ny", "title\nFAIL\n*\n..."},
	} {
		t.Run(name, func(t *testing.T) {
			forBoth(t, func(t *testing.T, f goldenFunc) {
				path := save(t, f.marked(c.want))
				r := f.run(t, path, c.got, true)
				if updated := load(t, path); r.failure != "" || strings.Contains(r.log, "lost") || updated != f.marked(c.updated) {
					t.Errorf("the file has %q. %s", updated, r.failure)
				}
			})
		})
	}
}

func TestAReportBlamesTheLineWithTheRareWord(t *testing.T) {
	report := Diff("...\n--- PASS: TestRun (*s)\n...", passes+"--- FAIL: TestRun (0.01s)\n"+passes)
	if !strings.Contains(report, "\n---- PASS: TestRun (*s)\n+--- FAIL: TestRun (0.01s)\n") {
		t.Errorf("the report is\n%s", report)
	}
}

// TestAChangedLineIsNeverHidden makes logs of many similar lines, checks some of them among
// ellipses, and changes one of those.
func TestAChangedLineIsNeverHidden(t *testing.T) {
	t.Parallel()
	kinds := []struct {
		good string
		bad  []string
	}{
		{"--- PASS: Test%d (*s)", []string{"--- FAIL: Test%d (*s)", "--- SKIP: Test%d (*s)", "panic: Test%d timed out after ten minutes"}},
		{"shard %d: passed", []string{"shard %d: FAILED", "shard %d: passed on retry"}},
		{"* INFO job %d done in *s", []string{"* WARN job %d done in *s", "* ERROR job %d failed"}},
	}
	outputOf := strings.NewReplacer("*", "0.5").Replace

	r := rand.New(rand.NewPCG(7, 5))
	path := filepath.Join(t.TempDir(), "log")
	written := 0
	const rounds = 600
	for range rounds {
		kind, size := kinds[r.IntN(len(kinds))], 6+r.IntN(60)
		changed, separator := r.IntN(size), []string{"", "", "\n", "done\n"}[r.IntN(4)]
		bad := outputOf(fmt.Sprintf(kind.bad[r.IntN(len(kind.bad))], 100+changed))

		var want, got []string
		checksOneIn := 2 + r.IntN(10)
		for i := range size {
			line := fmt.Sprintf(kind.good, 100+i)
			got = append(got, outputOf(line)+"\n"+separator)
			switch {
			case i != changed && r.IntN(checksOneIn) > 0:
				want = append(want, "...\n")
			case r.IntN(2) == 0:
				want = append(want, line+"\n"+separator)
			default:
				want = append(want, line+"\n", "...\n")
			}
		}
		got[changed] = bad + "\n" + separator
		old, output := strings.Join(slices.Compact(want), ""), strings.Join(got, "")

		if report := Diff(old, output); !strings.Contains(report, "\n+"+bad+"\n") {
			t.Fatalf("want\n%s\nthe report does not blame %q:\n%s", old, bad, report)
		}

		overwrite(t, path, old)
		if golden.failure(t, path, output, true) != "" {
			if load(t, path) != old {
				t.Fatalf("want\n%s\nis written, though the test fails", old)
			}
			continue
		}

		written++
		got[changed] = "something else\n" + separator
		if updated := load(t, path); Diff(updated, output) != "" || Diff(updated, strings.Join(got, "")) == "" {
			t.Fatalf("want\n%s\nis updated to\n%s\nwhich does not check %q", old, updated, bad)
		}
	}

	if written < rounds/10 || written > rounds*9/10 {
		t.Errorf("%d of %d updates are written: the generator is lopsided", written, rounds)
	}
}
