package glob

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

func TestTheMostSelectiveLiteral(t *testing.T) {
	const site = "https://www.example.com/a/rather/long/path/that/every/pattern/shares/"
	var patterns, want []string
	for i := range 300 {
		patterns = append(patterns, fmt.Sprintf("n%03d.*.example.org", i), fmt.Sprintf("%s%03d*", site, i), "*?[ab]", "x[xa-]long]")
		want = append(want, fmt.Sprintf("n%03d.", i), fmt.Sprintf("/%03d", i), "", "x")
	}
	l := CompileList(patterns, chars.Exact)

	var worse []string
	for i, choice := range chooseLiterals(l.programs) {
		got := choice.text
		if !strings.HasSuffix(got, want[i]) || want[i] == "" && got != "" {
			worse = append(worse, fmt.Sprintf("%s: got %q, want %q", patterns[i], got, want[i]))
		}
	}

	// The sketch has a random seed, and now and then counts a rare literal as a common one.
	const mostCollisions = 3
	if len(worse) > mostCollisions {
		t.Error(strings.Join(worse, "\n"))
	}
}
