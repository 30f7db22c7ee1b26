package conformance

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"

	. "github.com/tclstring/tclstring"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// answer puts a call to c, and returns the outcome as a case.
func answer(t *testing.T, c *Command, args []string) oracle.Case {
	var failIndex *int
	c.SetVar = func(name, value string) error {
		at, err := strconv.Atoi(value)
		if name == "v" {
			failIndex = &at
		}
		return err
	}
	result, err := c.Exec(args...)
	got := outcome(t, args, result, err)
	got.FailIndex = failIndex
	return got
}

func outcome(t *testing.T, args []string, result string, err error) oracle.Case {
	if err == nil {
		return oracle.Case{Args: args, Want: &result}
	}
	var e *Error
	if !errors.As(err, &e) {
		t.Fatalf("%q: error %v is no *Error", args, err)
	}
	return oracle.Case{Args: args, Error: &e.Message, Code: e.Code}
}

// replay holds Exec, and the typed API, to the answers of a real Tcl.
func replay(t *testing.T, d Dialect, cases []oracle.Case) {
	t.Helper()
	if len(cases) == 0 {
		t.Fatal("no cases")
	}
	c, failures := Command{Dialect: d}, 0
	for _, want := range cases {
		got := answer(t, &c, want.Args)
		if want.Error != nil && *want.Error == "" && got.Error != nil {
			continue
		}
		if want.Code == nil { // some recordings have none
			want.Code = got.Code
		}
		for form, got := range append([]oracle.Case{got}, typedAnswers(d, want)...) {
			if !same(want, got) {
				t.Errorf("%+q, form %d (-want +got):\n%s", want.Args, form, cmp.Diff(want, got))
				failures++
				break
			}
		}
		if failures >= 12 {
			t.FailNow()
		}
	}
}

// same is cmp.Equal, but quick enough for millions of cases.
func same(a, b oracle.Case) bool {
	return samePointee(a.Want, b.Want) && samePointee(a.Error, b.Error) &&
		samePointee(a.FailIndex, b.FailIndex) && slices.Equal(a.Code, b.Code)
}

func samePointee[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

// replayFolder replays each NAME-VERSION.jsonl or tclVERSION.jsonl in a folder.
func replayFolder(t *testing.T, folder string, replay func(*testing.T, Dialect, []oracle.Case)) {
	paths, _ := filepath.Glob(filepath.Join(folder, "*.jsonl"))
	if len(paths) == 0 {
		t.Fatalf("no cases in %s", folder)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			d, err := ParseDialect(regexp.MustCompile(`\d\.\d`).FindString(filepath.Base(path)))
			if err != nil {
				t.Fatal(err)
			}
			cases, err := oracle.Read(path)
			if err != nil {
				t.Fatal(err)
			}
			replay(t, d, cases)
		})
	}
}

func TestRecordedCases(t *testing.T) { replayFolder(t, "../../../testdata", replay) }

func TestFurtherCases(t *testing.T) {
	folder := os.Getenv("TCLSTRING_CASES")
	if folder == "" {
		t.Skip("TCLSTRING_CASES names no folder of further cases")
	}
	replayFolder(t, folder, replay)
}
