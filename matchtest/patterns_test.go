package matchtest

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func TestPatterns(t *testing.T) {
	type ID string
	type record struct {
		ID    ID
		Log   []string
		Notes map[string]*string
	}
	text := func(s string) *string { return &s }
	want := record{ID: "job-*", Log: []string{"a?", "*", "[x]"}, Notes: map[string]*string{"k": text("1\n...")}}
	got := record{ID: "job-7", Log: []string{"ab", "", "[x]"}, Notes: map[string]*string{"k": text("1\n2\n3")}}
	if diff := cmp.Diff(want, got, Patterns()); diff != "" {
		t.Error(diff)
	}
	if cmp.Equal(got, want, Patterns()) {
		t.Error("a star in got is a wildcard")
	}

	for name, pair := range map[string][2]record{
		"an extra element": {{Log: []string{"*"}}, {Log: []string{"a", "b"}}},
		"a missing one":    {{Log: []string{"*", "*"}}, {Log: []string{"a"}}},
		"a key":            {{Notes: map[string]*string{"*": nil}}, {Notes: map[string]*string{"k": nil}}},
		"a line end":       {{ID: "*"}, {ID: "a\nb"}},
	} {
		if cmp.Equal(pair[0], pair[1], Patterns()) || cmp.Diff(pair[0], pair[1], Patterns()) == "" {
			t.Errorf("%s goes unnoticed", name)
		}
	}
}

func TestPatternsLetCmpNameTheRecord(t *testing.T) {
	type user struct {
		Name string
		Age  int
	}
	want := []user{{"alpha", 30}, {"beta", 40}}
	got := []user{{"alpha", 30}, {"beta", 41}}
	if diff := cmp.Diff(want, got, Patterns()); !strings.Contains(diff, "beta") {
		t.Errorf("the report does not name the record:\n%s", diff)
	}
}

func TestPatternsLetCmpRefuseAnUnexportedField(t *testing.T) {
	type secret struct{ text string }
	panics := func(got string) (did bool) {
		defer func() { did = recover() != nil }()
		return !cmp.Equal(secret{"a*"}, secret{got}, Patterns())
	}
	for _, got := range []string{"a*", "ab", "b"} {
		if !panics(got) {
			t.Errorf("cmp does not panic for %q", got)
		}
	}

	if !cmp.Equal(secret{"a*"}, secret{"ab"}, Patterns(), cmp.AllowUnexported(secret{})) {
		t.Error("a field that is allowed is not a pattern")
	}
}

// TestSortedKeysArePatterns holds the warning in the comment of Patterns to the truth.
func TestSortedKeysArePatterns(t *testing.T) {
	sorted := cmpopts.SortMaps(func(a, b string) bool { return a < b })
	if !cmp.Equal(map[string]int{"k*": 1}, map[string]int{"key": 1}, Patterns(), sorted) {
		t.Error("the key is not a pattern")
	}
}
