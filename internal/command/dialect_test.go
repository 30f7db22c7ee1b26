package command

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/rules"
)

func TestSignatures(t *testing.T) {
	for usage, want := range map[string][2]int{
		"string": {1, 1}, compareUsage: {2, 5}, "class " + isUsage: {2, 5}, caseUsage: {1, 3}, "?string ...?": {0, math.MaxInt},
	} {
		if s := newSignature("x", usage); s.fewest != want[0] || s.most != want[1] {
			t.Errorf("%s: %+v", usage, s)
		}
	}
}

// TestRowsNameWhatExists finds a misspelt name in the table of releases.
func TestRowsNameWhatExists(t *testing.T) {
	for row, r := range release.Table {
		d := dialectOf(row)
		names := d.subcommands.Names()
		if len(names)+len(strings.Fields(r.Lacks)) != len(subcommands) || !slices.IsSorted(names) ||
			len(d.classes.Names())+len(strings.Fields(r.LacksClasses)) != len(rules.Classes) {
			t.Errorf("Tcl %s lacks a name that no release has", r.Version())
		}
		for _, usage := range r.Usages {
			if name := strings.Fields(usage)[0]; name != r.Noun && !slices.Contains(names, name) {
				t.Errorf("Tcl %s has no subcommand for %q", r.Version(), usage)
			}
		}
	}
}
