package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// TestMain lets the test binary serve as the program, so that each script has a
// process of its own.
func TestMain(m *testing.M) {
	if os.Getenv("AS_PROGRAM") != "" {
		main()
		return
	}
	os.Exit(m.Run())
}

// both returns what a script prints with the built-in command, and with ours.
func both(t *testing.T, args ...string) (builtin, ours string) {
	output := func(flag string) string {
		cmd := exec.Command(os.Args[0], append([]string{flag}, args...)...)
		cmd.Env, cmd.Dir = append(os.Environ(), "AS_PROGRAM=1"), t.TempDir()
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%s %q: %v\n%s", flag, args, err, out)
		}
		return string(out)
	}
	return output("-builtin=true"), output("-builtin=false")
}

// wrapping are the tests that want an index to wrap around at 32 bits.
var wrapping = []string{"string-4.17", "string-4.20"}

func TestTclsOwnTests(t *testing.T) {
	dir, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "modernc.org/tcl").Output()
	if err != nil {
		t.Fatal(err)
	}
	passed := regexp.MustCompile(`(?m)^\+\+\+\+ (\S+) PASSED`)
	for _, name := range []string{"string", "stringComp", "utf", "binary"} {
		t.Run(name, func(t *testing.T) {
			builtin, ours := both(t, filepath.Join(strings.TrimSpace(string(dir)), "testdata", "tcl", name+".test"), "-verbose", "pbe")
			tests := passed.FindAllStringSubmatch(builtin, -1)
			if len(tests) < 100 {
				t.Fatalf("only %d tests pass with the built-in command:\n%.2000s", len(tests), builtin)
			}
			for _, test := range tests {
				if strings.Contains(ours, test[0]) == slices.Contains(wrapping, test[1]) {
					_, report, _ := strings.Cut(ours, "==== "+test[1]+" ")
					report, _, _ = strings.Cut(report, "==== "+test[1]+" ")
					t.Errorf("%s goes otherwise than expected: %s", test[1], report)
				}
			}
			t.Logf("%d tests pass with the built-in command, and %d with ours", len(tests), len(passed.FindAllString(ours, -1)))
		})
	}
}

func TestTcllib(t *testing.T) {
	folders, _ := filepath.Glob("/usr/share/tcltk/tcllib*")
	if len(folders) == 0 {
		t.Skip("Debian's tcllib is not installed")
	}
	script, _ := filepath.Abs("testdata/tcllib.tcl")
	builtin, ours := both(t, script, folders[0])
	want, got := strings.Split(builtin, "\n"), strings.Split(ours, "\n")
	if len(got) != len(want) || strings.Count(builtin, " ok ") < 36 {
		t.Fatalf("%d results, and with the built-in command:\n%s", len(got), builtin)
	}
	for i := range want {
		if got[i] != want[i] {
			t.Errorf("got  %s\nwant %s", got[i], want[i])
		}
	}
}
