package sweep

import (
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring"
)

func TestEverySubcommandHasARow(t *testing.T) {
	var covered []string
	for _, call := range calls {
		subcommand, _, _ := strings.Cut(call.words, "|")
		covered = append(covered, subcommand)
	}

	for _, subcommand := range slices.Concat(tclstring.Tcl86.Subcommands(), tclstring.Tcl91.Subcommands()) {
		if !slices.Contains(covered, subcommand) {
			t.Errorf("calls has no row for %s", subcommand)
		}
	}
}
