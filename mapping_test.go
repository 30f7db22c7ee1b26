package tclstring

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

func TestMapperOwnsItsMapping(t *testing.T) {
	mapping := Mapping{{"ab", "1"}}
	m := CompileMapping(mapping)
	mapping[0] = [2]string{"b", "2"}
	if got := m.Map("ab"); got != "1" {
		t.Errorf("got %q", got)
	}
}

func TestMapRefusesATerabyte(t *testing.T) {
	mega := strings.Repeat("a", 1<<20)
	mapping := Mapping{{"a", mega}}
	for _, call := range []func(){
		func() { Map(mapping, mega) },
		func() { CompileMapping(mapping).Map(mega) },
		func() { CompileMapping(mapping).Append(nil, []byte(mega)) },
	} {
		func() {
			defer func() {
				if err, _ := recover().(error); !errors.Is(err, ErrTooLarge) {
					t.Errorf("recovered %v", err)
				}
			}()
			call()
		}()
	}
}

func TestMatchesNameThePairAsItWasGiven(t *testing.T) {
	m := CompileMapping(Mapping{{"", "-"}, {"b", "1"}, {"k", "2"}, {"kb", "3"}, {"B", "4"}, {"ab", "5"}}, NoCase)
	want := []Occurrence{{2, 0, 3}, {1, 3, 4}, {5, 5, 7}}
	if got := slices.Collect(m.Matches("\u212aB aB")); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := slices.Collect(new(Mapper).Matches("ab")); got != nil {
		t.Errorf("the zero Mapper finds %v", got)
	}
	for range m.Matches(strings.Repeat("b", 1000)) {
		break // which must stop it
	}
}

func TestAMatchHidesOneThatOverlapsIt(t *testing.T) {
	mapper := CompileMapping(Mapping{{"a note", ""}, {"notebook", ""}})
	got := slices.Collect(mapper.Matches("buy a notebook"))

	want := []Occurrence{{Pair: 0, Start: len("buy "), End: len("buy a note")}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
