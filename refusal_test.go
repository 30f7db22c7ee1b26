//go:build !race

package tclstring

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file checks that a result which is too large is refused before its memory is taken.

func TestRefusalComesBeforeTheMemory(t *testing.T) {
	mega := strings.Repeat("a", 1<<20)
	parts := []string{"cat"}
	for range 3000 {
		parts = append(parts, mega)
	}
	for _, limit := range []int{0, 1<<20 + 5} {
		calls := [][]string{parts, {"repeat", mega, "4000"}, {"map", "a " + mega, mega}, {"map", "-nocase", "AA " + mega, mega}}
		if limit > 0 {
			calls = append(calls, []string{"replace", mega, "0", "0", mega}, []string{"insert", mega, "0", mega})
		}
		for _, args := range calls {
			c := Command{Dialect: Tcl90, MaxResult: limit}
			var err error
			if took := heap.Allocated(func() { _, err = c.Exec(args...) }); took > 2<<20 || !errors.Is(err, ErrTooLarge) {
				t.Errorf("%s, limit %d: took %d bytes, error %v", args[0], limit, took, err)
			}
		}
	}
}

// TestARefusalCopiesOnlyItsArguments has words that must be rewritten in canonical form, and a
// position that cuts an emoji in two.
func TestARefusalCopiesOnlyItsArguments(t *testing.T) {
	for _, unit := range []string{"a", "\x00", "😀", "\xed\xa0\xbd\xed\xb8\x80"} {
		word := strings.Repeat(unit, mib/len(unit))
		for _, args := range [][]string{
			append([]string{"cat"}, slices.Repeat([]string{word}, 100)...),
			{"insert", word, "1", word}, {"repeat", word, "100"},
			{"replace", word, "0", "0"}, {"replace", word, "1", "2", word},
		} {
			for e := range Bytes + 1 {
				c := Command{Dialect: Tcl90, Encoding: e, MaxResult: mib / 2}
				var err error
				took := heap.Allocated(func() { _, err = c.Exec(args...) })
				if took > 2*len(word)+64*kib || !errors.Is(err, ErrTooLarge) {
					t.Errorf("%v: %s of %+q takes %d bytes, error %v", e, args[0], unit, took, err)
				}
			}
		}
	}
}

func TestLateRefusalTakesLittle(t *testing.T) {
	s := strings.Repeat("a", 100_000) + strings.Repeat("-", 20*mib) + strings.Repeat("b", 3000)
	list := "a xyz b " + strings.Repeat("v", mib)
	var err error
	if took := heap.Allocated(func() { _, err = new(Command).Exec("map", list, s) }); took > 20*mib || !errors.Is(err, ErrTooLarge) {
		t.Errorf("took %d bytes, error %v", took, err)
	}
}

func TestAOneShotMapRefusesBeforeItBuilds(t *testing.T) {
	list := "a " + strings.Repeat("v", 500_000) + strings.Repeat(" b c", 100_000)
	for e := range Bytes + 1 {
		c := Command{Encoding: e, MaxResult: mib}
		var err error
		took := heap.Allocated(func() { _, err = c.Exec("map", list, strings.Repeat("a", 127)) })
		if took > 20*mib || !errors.Is(err, ErrTooLarge) {
			t.Errorf("%v: took %d bytes, error %v", e, took, err)
		}
	}
}
