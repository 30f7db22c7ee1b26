package matchtest

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestReports(t *testing.T) {
	steps := numbered("step %d took 5ms", 1, 61)
	long := strings.Repeat("x", 1000)
	for name, c := range map[string]struct{ want, got, report string }{
		"one wrong line": {
			numbered("step %d took *", 1, 61), strings.Replace(steps, "30 took 5ms", "30 failed", 1),
			"@@ -27,7 +27,7 @@\n" + numbered(" step %d took 5ms", 27, 30) +
				"-step 30 took *\n+step 30 failed\n" + numbered(" step %d took 5ms", 31, 34),
		},
		"a stray line": {"a *\nb *", "a 1\nDATA RACE\nb 2", "@@ -1,2 +1,3 @@\n a 1\n+DATA RACE\n b 2\n"},
		"two hunks": {
			"x\n" + numbered("%d", 0, 7) + "y", numbered("%d", 0, 7),
			"@@ -1,4 +1,3 @@\n-x\n 0\n 1\n 2\n@@ -6,4 +5,3 @@\n 4\n 5\n 6\n-y\n",
		},
		"an empty line": {"a\n\n", "a\n", "@@ -1,2 +1,1 @@\n a\n-\"\"\n"},
		"an ellipsis":   {"a\n...\nz", "a\nb", "@@ -1,3 +1,2 @@\n a\n ...\n-z\n+b\n"},
		"a lone candidate": {
			"title\nok\n...", "title\nFAIL\nx\ny", "@@ -1,3 +1,4 @@\n title\n-ok\n+FAIL\n x\n y\n ...\n",
		},
		"a change beside an ellipsis": {
			"...\n12 passed", "compiling\n13 passed", "@@ -1,2 +1,2 @@\n compiling\n ...\n-12 passed\n+13 passed\n",
		},
		"invisible": {
			"a\nb c\nd\ne\né\n\"q\"", "a \nb\tc\nd\x1b\ne\xff\ne\u0301\nq\u00a0",
			"@@ -1,6 +1,6 @@\n-a\n-b c\n-d\n-e\n-é\n-\"\\\"q\\\"\"\n" +
				`+"a "` + "\n" + `+"b\tc"` + "\n" + `+"d\x1b"` + "\n" + `+"e\xff"` + "\n" + `+"e\u0301"` + "\n" + `+"q\u00a0"` + "\n",
		},
		"indented": {
			"\t<a> \n\t\t<b>1</b>\n\t</a>", "\t<a> \n\t\t<b>2</b>\n\t\t<c/>\n\t</a>",
			"@@ -1,3 +1,4 @@\n \t<a> \n-\t\t<b>1</b>\n+\t\t<b>2</b>\n+\t\t<c/>\n \t</a>\n",
		},
		"only white space differs": {
			"\ttook *s\nz", "\t\ttook 5s\nz\n\t",
			"@@ -1,2 +1,3 @@\n" + `-"\ttook *s"` + "\n" + `+"\t\ttook 5s"` + "\n z\n" + `+"\t"` + "\n",
		},
		"a bracket": {
			"[INFO] took *", "[INFO] took 5",
			"@@ -1,1 +1,1 @@\n-[INFO] took *\n+[INFO] took 5\n" + `\ line 1 of want would fit with its [ quoted: \[INFO] took *` + "\n",
		},
		"a backslash": {
			`C:\tmp\*`, `C:\tmp\a`,
			"@@ -1,1 +1,1 @@\n" + `-C:\tmp\*` + "\n" + `+C:\tmp\a` + "\n" + `\ line 1 of want would fit with its \ quoted: C:\\tmp\\*` + "\n",
		},
		"a long line": {
			long + "a", long + "b" + long,
			"@@ -1,1 +1,1 @@\n-(900 bytes left out) " + long[:100] + "a\n+(900 bytes left out) " +
				long[:100] + "b" + long[:299] + " (701 bytes left out)\n",
		},
		"a long change": {
			"a", "a\n" + numbered("%d", 0, 50),
			"@@ -1,1 +1,51 @@\n a\n" + numbered("+%d", 0, 10) + "\\ 30 more changed lines are left out\n" + numbered("+%d", 40, 50),
		},
	} {
		if diff := cmp.Diff("--- want\n+++ got\n"+c.report, Diff(c.want, c.got)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestALongReportSaysWhatItLeavesOut(t *testing.T) {
	report := Diff(numbered("%d\nsame", 0, 1000), strings.Repeat("same\n", 1000))
	shown := strings.Count(report, "\n-")
	if want := numbered(`\ %d more changed lines are left out`, 1000-shown, 1001-shown); !strings.HasSuffix(report, want) {
		t.Errorf("after %d lines, the report ends with %q", shown, report[len(report)-60:])
	}
}

func TestALongLineIsShownWhereItStopsFitting(t *testing.T) {
	fields := strings.ReplaceAll(numbered(`"field%d":"value",`, 0, 40), "\n", "")
	for _, time := range []string{"09:41", strings.Repeat("9", 1000)} {
		want := `{"time":"*",` + fields + `"status":200}`
		got := "new\n" + `{"time":"` + time + `",` + fields + `"status":500}`
		report := Diff(want, got)
		if !strings.Contains(report, `"status":200}`) || !strings.Contains(report, `"status":500}`) {
			t.Errorf("the report cuts the change:\n%s", report)
		}
	}
}

func TestAReportSaysThatASpaceVoidsTheMark(t *testing.T) {
	const remark = "line 1 of want is plain text"
	for line, isVoid := range map[string]bool{"took *s (glob) ": true, "... (glob)\t": true, "took *m (glob)": false, "took *s ": false} {
		if failure := snapshot.failure(t, save(t, line), "took 5s", false); strings.Contains(failure, remark) != isVoid {
			t.Errorf("%q: %s", line, failure)
		}
	}
}
