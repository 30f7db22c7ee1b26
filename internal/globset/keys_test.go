package globset

import (
	"fmt"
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

	for i, k := range chooseKeys(patterns) {
		if !strings.HasSuffix(k.text, want[i]) || want[i] == "" && k.text != "" {
			t.Errorf("%s: got %q, want %q", patterns[i], k.text, want[i])
		}
	}
}

func TestAWordOfItsOwnBeatsASharedHead(t *testing.T) {
	var patterns []string
	for i := range 100 {
		patterns = append(patterns, fmt.Sprintf("POST /api/v1/*w%03d*", i), fmt.Sprintf("*status %d*%c*", i%4, 'A'+i/4))
	}

	keys := chooseKeys(patterns)
	if keys[0].text != "w000" || keys[1].text != "status 0" {
		t.Errorf("the keys are %q and %q", keys[0].text, keys[1].text)
	}
}

func TestWhereAKeyIsLookedFor(t *testing.T) {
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
		{"head*", numbered("*inner%d*", 15), inside},
		{"head*", numbered("*inner%d*", 16), atStart},
		{"h*", numbered("*inner%d*", 15), atStart},
	} {
		if got := chooseKeys(append([]string{c.pattern}, c.others...))[0].place; got != c.want {
			t.Errorf("%s beside %d others: place %d, want %d", c.pattern, len(c.others), got, c.want)
		}
	}
}
