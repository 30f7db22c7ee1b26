package matchtest_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/matchtest"
)

func ExampleDiff() {
	want := "listening on 127.0.0.1:*\n...\nserved 3 requests in *s\n[INFO] stopped"
	got := "listening on 127.0.0.1:4071\nGET /\nserved 3 requests in 0.2s\nDATA RACE\n[INFO] stopped"
	fmt.Print(matchtest.Diff(want, got))
	// Output:
	// --- want
	// +++ got
	// @@ -2,3 +2,4 @@
	//  GET /
	//  ...
	//  served 3 requests in 0.2s
	// +DATA RACE
	//  [INFO] stopped
}

func ExampleUpdate() {
	fmt.Print(matchtest.Update("2 files in *s\n...\n12 passed\n", "3 files in 0.4s\nlinking\n13 passed\nsee *.log\n"))
	// Output:
	// 3 files in *s
	// ...
	// 13 passed
	// see \*.log
}

func ExamplePatterns() {
	type job struct {
		ID  string
		Log []string
	}
	want := job{ID: "job-*", Log: []string{"started at ??:??", "done"}}
	got := job{ID: "job-81f3", Log: []string{"started at 09:41", "done"}}
	fmt.Println(cmp.Equal(want, got, matchtest.Patterns()))
	// Output: true
}

var update = flag.Bool("update", false, "mend the golden files")

func serve() string { return "listening on 127.0.0.1:4071\n[INFO] stopped\n" }

func TestServer(t *testing.T) {
	if diff := matchtest.Diff("listening on *\n...", serve()); diff != "" {
		t.Error(diff)
	}
	matchtest.Golden(t, "testdata/server.golden", serve(), *update)
}

// build prints its folder as a compiler might, with symbolic links resolved.
func build(folder string) string {
	folder, _ = filepath.EvalSymlinks(folder)
	now := time.Now().Format(time.TimeOnly)
	return fmt.Sprintf("%s wrote %s in %s\ntoken: ***\ntook 0.4s\n", now, filepath.Join(folder, "a.o"), folder)
}

func TestBuild(t *testing.T) {
	folder, err := filepath.EvalSymlinks(t.TempDir()) // on macOS it is behind a symbolic link
	if err != nil {
		t.Fatal(err)
	}
	got := build(folder)

	got = tclstring.Map(tclstring.Mapping{{folder + string(filepath.Separator), "$TMP/"}, {folder, "$TMP"}}, got)
	got = regexp.MustCompile(`\d\d:\d\d:\d\d`).ReplaceAllLiteralString(got, "HH:MM:SS")

	matchtest.Snapshot(t, "testdata/build.txt", got, *update)
}

// TestBuildBehindALink has the temporary folder behind a symbolic link, as it is on macOS.
func TestBuildBehindALink(t *testing.T) {
	link := filepath.Join(t.TempDir(), "var")
	if err := os.Symlink(t.TempDir(), link); err != nil {
		t.Skip("cannot make a symbolic link:", err)
	}

	t.Setenv("TMPDIR", link)
	t.Setenv("GOTMPDIR", link)
	t.Run("build", TestBuild)
}

// printer stands in for a test's t.
type printer struct{ testing.TB }

func (printer) Helper()                           {}
func (printer) Errorf(format string, args ...any) { fmt.Printf(format, args...) }

func ExampleGolden() {
	var t printer
	matchtest.Golden(t, "testdata/server.golden", "listening on [::1]:80\n[INFO] stopped\n", false)
	// Output:
	// golden file testdata/server.golden: the output does not fit; if it is right, run the test with update set
	// --- want
	// +++ got
	// @@ -1,2 +1,2 @@
	// -listening on 127.0.0.1:*
	// +listening on [::1]:80
	//  [INFO] stopped
}

func ExampleSnapshot() {
	var t printer
	matchtest.Snapshot(t, "testdata/build.txt", "HH:MM:SS wrote $TMP/a.o in $TMP\ntoken: hunter2\ntook 12s\n", false)
	// Output:
	// golden file testdata/build.txt: the output does not fit; if it is right, run the test with update set
	// --- want
	// +++ got
	// @@ -1,3 +1,3 @@
	//  HH:MM:SS wrote $TMP/a.o in $TMP
	// -token: ***
	// +token: hunter2
	//  took 12s
}
