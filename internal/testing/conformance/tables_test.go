package conformance

import (
	"slices"
	"testing"

	. "github.com/tclstring/tclstring"

	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/testing/oracle"
	"github.com/tclstring/tclstring/internal/testing/tables"
)

// This file names what the other tests lack, after a row is added to one of the library's tables.

// dialects runs from the oldest to the newest.
var dialects = tables.Dialects()

func since(first Dialect) []Dialect { return dialects[slices.Index(dialects, first):] }

func between(first, last Dialect) []Dialect {
	return dialects[slices.Index(dialects, first) : slices.Index(dialects, last)+1]
}

// validCalls returns the generated calls that succeed in a dialect, with their answers.
func validCalls(t *testing.T, d Dialect) (cases []oracle.Case) {
	c := Command{Dialect: d}
	for _, args := range oracle.NewGenerator(1).Calls(3000) {
		if got := answer(t, &c, args); got.Want != nil {
			cases = append(cases, got)
		}
	}
	return cases
}

func TestEverySubcommandIsGeneratedAndTyped(t *testing.T) {
	for _, d := range dialects {
		generated, typed := map[string]bool{}, map[string]bool{}
		for _, c := range validCalls(t, d) {
			name := expand(c.Args[0], d.Subcommands())
			generated[name] = true
			typed[name] = typed[name] || len(typedAnswers(d, c)) > 0
		}

		for _, name := range d.Subcommands() {
			switch {
			case !generated[name]:
				t.Errorf("Tcl %v: oracle/calls.go generates no valid call of %s", d, name)
			case !typed[name]:
				t.Errorf("Tcl %v: typed_test.go has no case for %s", d, name)
			}
		}
	}
}

func TestEveryClassIsGenerated(t *testing.T) {
	generated := map[Class]bool{}
	for _, d := range dialects {
		for _, c := range validCalls(t, d) {
			if c.Args[0] == "is" {
				generated[classOf(d, c.Args[1])] = true
			}
		}
	}

	for i, class := range rules.Classes {
		if !generated[Class(i)] {
			t.Errorf("oracle/calls.go generates no valid call of is %s", class.Name)
		}
	}
}
