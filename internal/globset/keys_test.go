package globset

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestTheMostSelectiveKey(t *testing.T) {
	const site = "https://www.example.com/a/rather/long/path/that/every/pattern/shares/"
	var patterns, want []string
	for i := range 300 {
		patterns = append(patterns, fmt.Sprintf("n%03d.*.example.org", i), fmt.Sprintf("%s%03d*", site, i), "*?[ab]", "x[xa-]long]")
		want = append(want, fmt.Sprintf("n%03d.", i), fmt.Sprintf("/%03d", i), "", "x")
	}

	var worse []string
	for i, k := range chooseKeys(patterns) {
		got := k.text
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

func TestWhereAKeyIsLookedFor(t *testing.T) {
	many := slices.Repeat([]string{"*inner*"}, 300)
	for _, c := range []struct {
		pattern string
		others  []string
		want    place
	}{
		{"head*", nil, atStart},
		{"*tail", nil, atEnd},
		{"?head*", nil, inside},
		{"*?", nil, nowhere},
		{"ab*cde*", nil, atStart}, // an end counts for more than a byte
		{"a*longer*", nil, inside},
		{"whole", []string{"head*"}, atStart},
		{"whole", []string{"*tail"}, atEnd},
		{"head*", many[:10], inside},
		{"h*", many[:10], atStart},
		{"head*", many, atStart},
	} {
		if got := chooseKeys(append([]string{c.pattern}, c.others...))[0].place; got != c.want {
			t.Errorf("%s beside %d others: place %d, want %d", c.pattern, len(c.others), got, c.want)
		}
	}
}
