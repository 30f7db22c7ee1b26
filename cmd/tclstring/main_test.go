package main

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/matchtest"
)

var update = flag.Bool("update", false, "mend the golden file")

// TestRun holds a transcript of some calls, their words split at |, to a golden file.
func TestRun(t *testing.T) {
	var transcript strings.Builder
	for _, call := range []string{
		"map|abc 1 ab 2 a 3 1 0|1abcaababcabababc",
		"match|-nocase|-H|-h",
		"is|integer|-failindex|at|12x",
		"-dialect|9.0|index|abcdefghijkl|010",
		"reverse|a\xff",
		"length",
		"-dialect|6|length|a",
		"-dialect|9.1|is|print|\U0001fae9",
		"-encoding|utf16-units|length|😀",
		"-encoding|Bytes|index|é|1",
		"-encoding|latin1|length|a",
		"-h",
	} {
		var stdout, stderr strings.Builder
		status := run(strings.Split(call, "|"), &stdout, &stderr)

		fmt.Fprintf(&transcript, "$ %+q\n", call)
		for _, line := range strings.SplitAfter(stdout.String(), "\n") {
			if strings.HasSuffix(line, "\n") {
				fmt.Fprintf(&transcript, "out %+q\n", strings.TrimSuffix(line, "\n"))
			}
		}
		if stderr.Len() > 0 {
			fmt.Fprintf(&transcript, "err %s", &stderr)
		}
		fmt.Fprintf(&transcript, "status %d\n\n", status)
	}
	matchtest.Golden(t, "testdata/run.golden", transcript.String(), *update)
}
