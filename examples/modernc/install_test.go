package main

import (
	"fmt"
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

// compare calls check with what a script prints with the built-in command, and
// with ours in each way of taking it over.
func compare(t *testing.T, args []string, check func(t *testing.T, builtin, ours string, all bool)) {
	output := func(flag string) string {
		cmd := exec.Command(os.Args[0], append([]string{flag}, args...)...)
		cmd.Env = append(os.Environ(), "AS_PROGRAM=1")
		cmd.Dir = t.TempDir()
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%s %q: %v\n%s", flag, args, err, out)
		}
		return string(out)
	}

	builtin := output("-builtin")
	for _, all := range []bool{false, true} {
		flag := fmt.Sprint("-all=", all)
		ours := output(flag)
		t.Run(flag, func(t *testing.T) { check(t, builtin, ours, all) })
	}
}

// wrapping are the tests that want an index to wrap around at 32 bits.
var wrapping = []string{"string-4.17", "string-4.20"}

func TestTclsOwnTests(t *testing.T) {
	dir, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "modernc.org/tcl").Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"string", "stringComp", "utf", "binary"} {
		t.Run(name, func(t *testing.T) {
			script := filepath.Join(strings.TrimSpace(string(dir)), "testdata", "tcl", name+".test")
			compare(t, []string{script, "-verbose", "pbe"}, checkSameTestsPass)
		})
	}
}

func checkSameTestsPass(t *testing.T, builtin, ours string, all bool) {
	passed := regexp.MustCompile(`(?m)^\+\+\+\+ (\S+) PASSED`).FindAllStringSubmatch(builtin, -1)
	if len(passed) < 100 {
		t.Fatalf("only %d tests pass with the built-in command:\n%.2000s", len(passed), builtin)
	}
	for _, test := range passed {
		shouldFail := all && slices.Contains(wrapping, test[1])
		if strings.Contains(ours, test[0]) == shouldFail {
			_, report, _ := strings.Cut(ours, "==== "+test[1]+" ")
			report, _, _ = strings.Cut(report, "==== "+test[1]+" ")
			t.Errorf("%s goes otherwise than expected: %s", test[1], report)
		}
	}
}

func TestTcllib(t *testing.T) {
	folders, _ := filepath.Glob("/usr/share/tcltk/tcllib*")
	if len(folders) == 0 {
		t.Skip("Debian's tcllib is not installed")
	}
	script, _ := filepath.Abs("testdata/tcllib.tcl")
	compare(t, []string{script, folders[0]}, func(t *testing.T, builtin, ours string, _ bool) {
		want, got := strings.Split(builtin, "\n"), strings.Split(ours, "\n")
		if len(got) != len(want) || strings.Count(builtin, " ok ") < 36 {
			t.Fatalf("%d results, and with the built-in command:\n%s", len(got), builtin)
		}
		for i := range want {
			if got[i] != want[i] {
				t.Errorf("got  %s\nwant %s", got[i], want[i])
			}
		}
	})
}
