package sweep

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// subcommandsOf returns those that have a row, sorted.
func subcommandsOf(rows []row) (names []string) {
	for _, r := range rows {
		name, _, _ := strings.Cut(r.words, "|")
		names = append(names, name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func TestEverySubcommandHasARow(t *testing.T) {
	covered := subcommandsOf(slices.Concat(constantCalls, linearCalls))
	for name := range newestWith {
		if !slices.Contains(covered, name) {
			t.Errorf("calls.go has no row for %s", name)
		}
	}
}

func TestTheDocsNameTheConstantCalls(t *testing.T) {
	page, err := os.ReadFile("../../../docs/limits.md")
	if err != nil {
		t.Fatal(err)
	}

	var named []string
	_, table, _ := strings.Cut(string(page), "| Subcommand |")
	table, _, _ = strings.Cut(table, "##")
	for _, cell := range regexp.MustCompile(`(?m)^\|[^|]*`).FindAllString(table, -1) {
		for _, name := range regexp.MustCompile("`([a-z]+)`").FindAllStringSubmatch(cell, -1) {
			named = append(named, name[1])
		}
	}

	slices.Sort(named)
	if diff := cmp.Diff(subcommandsOf(constantCalls), named); diff != "" {
		t.Errorf("(-constantCalls +docs):\n%s", diff)
	}
}

func TestRowsThatCutAreFedBack(t *testing.T) {
	var fedBack []row
	for _, r := range slices.Concat(constantCalls, linearCalls) {
		if r.cuts() {
			fedBack = append(fedBack, r)
		}
	}

	got := subcommandsOf(fedBack)
	if !slices.Contains(got, "range") || !slices.Contains(got, "replace") || slices.Contains(got, "length") {
		t.Errorf("the results of %q are fed back", got)
	}
}
