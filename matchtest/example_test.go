package matchtest_test

import (
	"flag"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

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
	fmt.Print(matchtest.Update("built in *s\n2 files\n", "built in 0.4s\n3 files (*.go)\n"))
	// Output:
	// built in *s
	// 3 files (\*.go)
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
