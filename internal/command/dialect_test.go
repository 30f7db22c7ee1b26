package command

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/release"
)

func TestSignatures(t *testing.T) {
	for usage, want := range map[string][2]int{
		"string": {1, 1}, compareUsage: {2, 5}, "class " + isUsage: {2, 5}, caseUsage: {1, 3}, "?string ...?": {0, math.MaxInt},
	} {
		if s := newSignature("x", usage, nil); s.fewest != want[0] || s.most != want[1] {
			t.Errorf("%s: %+v", usage, s)
		}
	}
}

// TestRowsNameWhatExists finds a misspelt name in the table of releases.
func TestRowsNameWhatExists(t *testing.T) {
	for row, r := range release.Table {
		names := Subcommands(row)
		if !slices.IsSorted(names) {
			t.Errorf("the subcommands of Tcl %s are not sorted", r.Version())
		}
		for _, usage := range r.Usages {
			if name := strings.Fields(usage)[0]; name != r.Noun && !slices.Contains(names, name) {
				t.Errorf("Tcl %s has no subcommand for %q", r.Version(), usage)
			}
		}
	}
}

func TestASubcommandMayTakeAnyNumberOfWords(t *testing.T) {
	lastWord := func(c *call) (outcome, error) { return text(c.words[8]), nil }
	d := &dialect{signatures: []signature{newSignature("trial", "a b c d e f g h i", lastWord)}}
	d.subcommands.Add("trial", 0)

	c := Runner{dialect: d}
	if got, err := c.Exec(strings.Fields("trial 1 2 3 4 5 6 7 8 9")); got != "9" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}
